import type { Experiment } from "@signed-cascade/results";
import { chunks, distinctSorted, groupBy, itemAt, sum } from "../collections.js";
import type { NetworkSpec } from "../engine/task.js";
import { canonicalJson } from "../hash.js";
import { linksOf } from "./cost.js";
import type { Job, PlannedPoint } from "./job.js";

export interface IndexedPoint extends PlannedPoint {
  readonly index: number;
}

const SURROGATE_DRAWS = 10;
const MAX_GROUP_POINTS = 2000;
const MAX_FAMILY_BYTES = 2 ** 28;

export function indexedPoints({ points }: Job): IndexedPoint[] {
  return points.map((point, index) => ({ ...point, index }));
}

export function isRandom({ model, surrogate }: NetworkSpec): boolean {
  return model !== "loaded" || (surrogate !== "none" && surrogate !== "positive-only");
}

export function countsActivations({ measure }: Experiment): boolean {
  return measure.includes("frequency") || measure.includes("nodes");
}

/** How many networks share a point's runs, or "each" where every run has its own. */
export function networksFor(experiment: Experiment, network: NetworkSpec): number | "each" {
  const { networks, runs } = experiment;
  if (!isRandom(network)) return 1;
  if (countsActivations(experiment)) return networks ?? 1;
  if (networks !== undefined) return networks === runs && runs > 1 ? "each" : networks;
  return network.model === "loaded" ? Math.min(runs, SURROGATE_DRAWS) : "each";
}

/** How many networks a point's structure is measured on. */
export function structureDraws(
  { networks = SURROGATE_DRAWS }: Experiment,
  network: NetworkSpec,
): number {
  return isRandom(network) ? networks : 1;
}

/** The runs that fall to one of several networks. */
export function runsOnNetwork(runs: number, networks: number | "each", draw: number): number {
  return networks === "each" ? runs : Math.ceil((runs - draw) / networks);
}

/** Points on one and the same network. */
export function byNetwork(points: readonly IndexedPoint[]): IndexedPoint[][] {
  return [
    ...groupBy(points, ({ network, member }) =>
      canonicalJson([network, member.zp, member.zn]),
    ).values(),
  ];
}

/**
 * Points whose runs share drawn links. Within a run, Erdős–Rényi points share layers across both
 * degrees, and scale-free points across z_n. Runs at one point never share anything, so each
 * standard error stands, but estimates at different points are correlated.
 */
export function simulationGroups(job: Job): IndexedPoint[][] {
  const points = indexedPoints(job);
  if (countsActivations(job.experiment)) return points.map((point) => [point]);
  return [...groupBy(points, ({ network }) => canonicalJson(network)).values()]
    .flatMap((group) => {
      const { network } = group[0];
      if (networksFor(job.experiment, network) !== "each" || network.surrogate !== "none")
        return byNetwork(group);
      return network.model === "scale-free"
        ? [...groupBy(group, ({ member }) => member.zp).values()]
        : [group];
    })
    .flatMap(splitToFit)
    .flatMap((group) => chunks(group, MAX_GROUP_POINTS));
}

/** Halves a family until its layers fit in memory, and its largest degrees fit the pairs together. */
function splitToFit(group: IndexedPoint[]): IndexedPoint[][] {
  const { network } = itemAt(group, 0);
  const zps = distinctSorted(group.map(({ member }) => member.zp));
  const zns = distinctSorted(group.map(({ member }) => member.zn));
  const bytes = 4 * network.nodes * (sum(zps) + sum(zns) + zps.length + zns.length);
  const links = linksOf(network, { zp: zps.at(-1) ?? 0, zn: zns.at(-1) ?? 0 });
  const fits = bytes <= MAX_FAMILY_BYTES && links <= (network.nodes * (network.nodes - 1)) / 2;
  if (fits || zps.length + zns.length === 2) return [group];
  const [axis, values] = zps.length >= zns.length ? (["zp", zps] as const) : (["zn", zns] as const);
  const middle = itemAt(values, values.length >> 1);
  return [...groupBy(group, ({ member }) => member[axis] < middle).values()].flatMap(splitToFit);
}
