import type { Command } from "commander";
import { itemAt } from "../collections.js";
import { numberedNetwork } from "../engine/networks.js";
import { sourceOf } from "../plan/sources.js";
import { mainTasks } from "../plan/tasks.js";
import { addDataOptions, addReadOptions } from "./flags/input.js";
import { addParameterOptions, addRngSeedOption } from "./flags/model.js";
import { type PointOptions, preparePoint } from "./single-point.js";

export function addNetworkOptions(command: Command): void {
  addRngSeedOption(command);
  addParameterOptions(command, ["nodes", "zp", "zn", "gamma", "surrogate", "sigma"]);
  addReadOptions(command);
  addDataOptions(command);
}

/** The network that `simulate --fixed-network` runs on with the same flags, and how its file was read. */
export async function networkFrom(network: string, options: PointOptions) {
  const { job, sources } = await preparePoint(network, options, {
    parameters: { seedCount: 0 },
    runs: 1,
  });
  const { task } = itemAt([...mainTasks(job, [1])], 0);
  const source = sourceOf(task, sources);
  return {
    graph: numberedNetwork(task, itemAt(job.points, 0).member, 0, source?.graph),
    summary: job.networks[0],
  };
}
