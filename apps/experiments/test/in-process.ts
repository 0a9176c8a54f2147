import { parseExperimentFile } from "@signed-cascade/results";
import { vi } from "vitest";
import { dataFolder } from "../../../test/needs.js";
import { root } from "../../../test/scratch.js";
import { perform } from "../src/engine/perform.js";
import { runJobs } from "../src/execute/pipeline.js";
import { prepareJob } from "../src/plan/job.js";
import { resolveExperiment } from "../src/plan/resolve.js";
import { createSources } from "../src/plan/sources.js";

vi.mock("../src/execute/progress.js", () => ({
  startProgress: () => ({ advance() {}, stop() {} }),
}));

const sources = createSources({ dataDir: dataFolder, offline: true });

export function jobFor(file, { folder = root, ...overrides } = {}) {
  const experiment = resolveExperiment(parseExperimentFile({ id: "test", ...file }), overrides);
  return prepareJob({ study: "experiment", experiment, folder, command: "" }, sources);
}

/** An experiment's result, computed on this thread. */
export async function resultOf(file, options) {
  const execute = async (task) => perform(task, sources.get(task.network.source)?.shared);
  let result;
  await runJobs([await jobFor(file, options)], { executor: { window: 1, execute } }, (finished) => {
    result = finished;
  });
  return result;
}

export const rowOf = async (file, options) => (await resultOf(file, options)).rows[0];
