import type { ModelParameters, NetworkSummary, Result } from "@signed-cascade/results";
import type { SignedGraph } from "@signed-cascade/signed-graph";
import { itemAt } from "../collections.js";
import type { PointSpec, Task } from "../engine/task.js";
import { type Host, warningsTo } from "../host/host.js";
import { measuresOf } from "../measures/index.js";
import type { NetworkSpec } from "../networks/index.js";
import { checkExperiment, checkPoint } from "./check.js";
import { expandSweep } from "./grid.js";
import { createInputs } from "./inputs.js";
import { resolvePoint } from "./point.js";
import { checkSize } from "./size.js";
import { portrait, summarise } from "./summary.js";
import { warningsAbout } from "./warnings.js";

export interface PlannedPoint {
  /** The parameters that its row shows. */
  readonly swept: ModelParameters;
  readonly network: NetworkSpec;
  readonly spec: PointSpec;
}

/** An experiment, and the fields that its result will carry. */
export type JobRequest = Pick<Result, "study" | "profile" | "experiment">;

/** An experiment with all that it refers to looked up, so that it needs no file again. */
export interface Job extends JobRequest {
  readonly points: readonly PlannedPoint[];
  readonly networks: readonly NetworkSummary[];
  readonly thresholdChecksums: Readonly<Record<string, string>>;
  /** By source key, when the result names nodes. */
  readonly labels: Readonly<Record<string, readonly string[]>>;
  /** By source key. A restored job has none. */
  readonly graphs: ReadonlyMap<string, SignedGraph>;
  /** Of the engine that made its outputs, where they are stored ones. */
  readonly engineVersion?: number;
}

/** Loads an experiment's inputs and checks every point, so that nothing impossible is ever started. */
export async function prepareJob(request: JobRequest, host: Host = {}): Promise<Job> {
  const { study, profile, experiment } = request;
  const inputs = createInputs(experiment, host);
  const sweep = expandSweep(experiment.sweep);
  const given = sweep.map((swept) => ({ ...experiment.parameters, ...swept }));

  const points: PlannedPoint[] = [];
  for (const [i, swept] of sweep.entries()) {
    const point = { swept, ...(await resolvePoint(itemAt(given, i), experiment, inputs)) };
    checkPoint(point);
    points.push(point);
  }
  checkExperiment(experiment, points);
  const warn = warningsTo(host);
  for (const warning of warningsAbout(experiment, given, points)) warn(warning);

  const listsNodes = experiment.measure.includes("nodes");
  const measures = measuresOf(
    experiment,
    points.map(({ network }) => network),
  );
  const namesNodes = [...measures.values()].some((measure) => measure.namesNodes);
  const sources = [...inputs.sources.values()];
  const job = {
    study,
    profile,
    experiment,
    points,
    networks: Array.from(inputs.sources, ([name, source]) => ({
      // The paper's datasets can be read in only one way.
      ...summarise(name, source, study !== "paper"),
      ...(listsNodes && portrait(source.graph)),
    })),
    thresholdChecksums: inputs.thresholdChecksums,
    labels: Object.fromEntries(
      namesNodes ? sources.map(({ key, graph }) => [key, graph.labels ?? []]) : [],
    ),
    graphs: new Map(sources.map(({ key, graph }) => [key, graph])),
  };
  checkSize(job);
  return job;
}

/** The graph that a network was loaded as; nothing for a generated one. */
export function graphFor(job: Job, { network }: Pick<Task, "network">): SignedGraph | undefined {
  return network.model === "loaded" ? job.graphs.get(network.source) : undefined;
}
