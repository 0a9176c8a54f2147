import type { ModelParameters } from "@signed-cascade/results";
import type { Command } from "commander";
import { itemAt } from "../collections.js";
import { numberedNetwork } from "../engine/networks.js";
import { prepareJob } from "../plan/job.js";
import { resolveExperiment } from "../plan/resolve.js";
import { mainTasks } from "../plan/tasks.js";
import {
  addDataOptions,
  addReadOptions,
  type DataOptions,
  type ReadFlags,
  readFrom,
  sourcesFrom,
} from "./flags/input.js";
import {
  addParameterOptions,
  addRngSeedOption,
  parametersFrom,
  type SamplingOptions,
} from "./flags/model.js";

export type NetworkOptions = ModelParameters & ReadFlags & DataOptions & SamplingOptions;

export function addNetworkOptions(command: Command): void {
  addRngSeedOption(command);
  addParameterOptions(command, ["nodes", "zp", "zn", "gamma", "surrogate", "sigma"]);
  addReadOptions(command);
  addDataOptions(command);
}

/** The network that `simulate --fixed-network` runs on with the same flags, and how its file was read. */
export async function networkFrom(network: string, options: NetworkOptions) {
  const parameters = { network, ...parametersFrom(options), seedCount: 0 };
  const experiment = resolveExperiment(
    { id: "simulate", parameters, read: readFrom(options), runs: 1 },
    options,
  );
  const sources = sourcesFrom(options);
  const job = await prepareJob(
    { study: "experiment", experiment, folder: ".", command: "" },
    sources,
  );
  const { task } = itemAt([...mainTasks(job, [1])], 0);
  const source = task.network.model === "loaded" ? sources.get(task.network.source) : undefined;
  return {
    graph: numberedNetwork(task, itemAt(job.points, 0).member, 0, source?.graph),
    summary: job.networks[0],
  };
}
