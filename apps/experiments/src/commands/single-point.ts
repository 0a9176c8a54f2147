import type { ExperimentFile, ModelParameters } from "@signed-cascade/results";
import { prepareJob } from "../plan/job.js";
import { resolveExperiment } from "../plan/resolve.js";
import { type DataOptions, type ReadFlags, readFrom, sourcesFrom } from "./flags/input.js";
import { parametersFrom, type SamplingOptions } from "./flags/model.js";

export type PointOptions = ModelParameters & ReadFlags & DataOptions & SamplingOptions;

type Settings = Omit<ExperimentFile, "id" | "read">;

/** The job for the point that the flags name. One id serves all commands, so they draw the same networks. */
export async function preparePoint(network: string, options: PointOptions, settings: Settings) {
  const parameters = { network, ...parametersFrom(options), ...settings.parameters };
  const experiment = resolveExperiment(
    { ...settings, id: "simulate", parameters, read: readFrom(options) },
    options,
  );
  const sources = sourcesFrom(options);
  const job = await prepareJob(
    { study: "experiment", experiment, folder: ".", command: "" },
    sources,
  );
  return { job, sources };
}
