import { existsSync } from "node:fs";
import { isDatasetName } from "@signed-cascade/datasets";
import {
  defaultParameters,
  type Experiment,
  type ModelParameters,
  type NetworkSummary,
  type Result,
} from "@signed-cascade/results";
import { linkCount } from "@signed-cascade/signed-graph";
import { itemAt } from "../collections.js";
import type { Member, NetworkSpec } from "../engine/task.js";
import { UsageError } from "../errors.js";
import { checkExperiment, checkNetwork, warnOfIdleParameters, warnOfRounding } from "./check.js";
import { expandSweep } from "./grid.js";
import { createMemberResolver } from "./member.js";
import { isGenerated, referenceTo, type Source, type Sources, STANDARD_INPUT } from "./sources.js";
import { portrait, summarise } from "./summary.js";

export interface PlannedPoint {
  /** The parameters that its row shows. */
  readonly swept: ModelParameters;
  readonly network: NetworkSpec;
  readonly member: Member;
}

export interface JobRequest extends Pick<Result, "study" | "profile" | "experiment"> {
  /** Where the experiment's relative paths start. */
  readonly folder: string;
  /** The command that runs this experiment alone. */
  readonly command: string;
}

/** An experiment with all that it refers to looked up. It is plain data, and needs no file again. */
export interface Job extends Omit<JobRequest, "folder"> {
  readonly points: readonly PlannedPoint[];
  readonly networks: readonly NetworkSummary[];
  readonly thresholdChecksums: Readonly<Record<string, string>>;
  /** By source key, when the experiment lists nodes. */
  readonly labels: Readonly<Record<string, readonly string[]>>;
}

/** Loads an experiment's inputs and checks every point, so that nothing impossible is ever started. */
export async function prepareJob(
  { folder, ...request }: JobRequest,
  sources: Sources,
): Promise<Job> {
  const { experiment } = request;
  const sweep = expandSweep(experiment.sweep);
  const named = sweep.map((swept) => ({ ...experiment.parameters, ...swept }));
  const loaded = await loadNetworks(named, experiment, folder, sources);
  const members = createMemberResolver(folder, experiment.read?.encoding);

  const points: PlannedPoint[] = [];
  for (const [i, swept] of sweep.entries()) {
    const point = { ...defaultParameters, ...named[i] };
    const source = loaded.get(point.network);
    const network = networkSpec(point, experiment, source);
    const member = await members.resolve(itemAt(named, i), network, source?.graph);
    checkNetwork(network, member);
    points.push({ swept, network, member });
  }
  checkExperiment(experiment, points);
  warnOfIdleParameters(named);
  for (const [i, { network }] of points.entries()) warnOfRounding(itemAt(named, i), network.nodes);

  const listsNodes = experiment.measure.includes("nodes");
  return {
    ...request,
    points,
    networks: [...loaded].map(([name, source]) => ({
      ...summarise(name, source),
      ...(listsNodes && portrait(source.graph)),
    })),
    thresholdChecksums: members.checksums,
    labels: Object.fromEntries(
      listsNodes ? [...loaded.values()].map(({ key, graph }) => [key, graph.labels ?? []]) : [],
    ),
  };
}

async function loadNetworks(
  points: readonly ModelParameters[],
  experiment: Experiment,
  folder: string,
  sources: Sources,
): Promise<Map<string, Source>> {
  const loaded = new Map<string, Source>();
  for (const name of new Set(points.map(({ network = defaultParameters.network }) => network))) {
    if (!isGenerated(name))
      loaded.set(name, await loadNamed(name, folder, experiment.read, sources));
  }
  return loaded;
}

/** Loads the dataset or file that a user named. */
export function loadNamed(
  name: string,
  folder: string,
  read: Experiment["read"],
  sources: Sources,
): Promise<Source> {
  const reference = referenceTo(name, folder, read);
  if (!isDatasetName(name) && name !== STANDARD_INPUT && !existsSync(reference.location)) {
    throw new UsageError(
      `the network "${name}" is no file, and none of er, scale-free, configuration, epinions, slashdot, bitcoin-otc and bitcoin-alpha`,
    );
  }
  return sources.load(reference);
}

function networkSpec(
  point: Required<Pick<ModelParameters, "network" | "nodes" | "gamma" | "surrogate" | "sigma">>,
  { degrees }: Experiment,
  source: Source | undefined,
): NetworkSpec {
  // No exchanges of sign leave the network as it is, with nothing to draw.
  const surrogate =
    point.surrogate === "sign-shuffle" && point.sigma === 0 ? "none" : point.surrogate;
  const shared = {
    nodes: point.nodes,
    surrogate,
    sigma: surrogate === "sign-shuffle" ? point.sigma : 0,
  };
  if (source) {
    const { nodes, positive, negative } = source.graph;
    const links = linkCount(positive) + linkCount(negative);
    return { ...shared, nodes, model: "loaded", source: source.key, links };
  }
  if (point.network === "er") return { ...shared, model: "er" };
  if (point.network === "scale-free") return { ...shared, model: "scale-free", gamma: point.gamma };
  if (!degrees)
    throw new UsageError('a configuration network needs "degrees", which an experiment file gives');
  return { ...shared, model: "configuration", degrees };
}
