import {
  type ActivationTally,
  activityClasses,
  frequencyHistogram,
  type Moments,
  mergeMoments,
  mergeTallies,
  momentsOf,
  overlap,
  standardError,
} from "@signed-cascade/metrics";
import { itemAt } from "../collections.js";
import type { RunStatistics } from "../engine/task.js";

export const HISTOGRAM_BINS = 50;
const CUTOFF = 0.01;

/** The runs of one point on one network, or all its runs where each has its own network. */
export interface Batch extends Omit<RunStatistics, "counts"> {
  readonly tally?: ActivationTally | undefined;
}

export interface Measurement {
  readonly mean: number;
  /** NaN where the batch cannot give one. */
  readonly se: number;
}

export function extendBatch(batch: Batch | undefined, { counts, ...next }: RunStatistics): Batch {
  const tally = counts && { runs: next.rho.count, counts: Uint32Array.from(counts) };
  if (!batch) return { ...next, tally };
  return {
    rho: mergeMoments(batch.rho, next.rho),
    duration: mergeMoments(batch.duration, next.duration),
    globalShare: mergeMoments(batch.globalShare, next.globalShare),
    timeCourse: batch.timeCourse.map((moments, i) =>
      mergeMoments(moments, itemAt(next.timeCourse, i)),
    ),
    pairs: batch.pairs && next.pairs && mergeMoments(batch.pairs, next.pairs),
    tally: batch.tally && tally && mergeTallies(batch.tally, tally),
  };
}

/** Every number that a batch gives, by name. */
export function measureBatch(batch: Batch): Map<string, Measurement> {
  const of = (moments: Moments) => ({ mean: moments.mean, se: standardError(moments) });
  const measurements = new Map<string, Measurement>([
    ["rho", of(batch.rho)],
    ["duration", of(batch.duration)],
    ["globalShare", of(batch.globalShare)],
    ...batch.timeCourse.map((moments, i) => [`time ${i}`, of(moments)] as const),
  ]);
  const { tally, pairs = momentsOf() } = batch;
  if (!tally) return measurements;

  // The mean over disjoint pairs varies at least as much as that over all pairs, and as much to
  // first order, so its error is a safe one for Q.
  measurements.set("overlap", { mean: overlap(tally), se: standardError(pairs) });
  // A share of nodes has the error of a sample of nodes.
  const share = (mean: number) => ({
    mean,
    se: Math.sqrt((mean * (1 - mean)) / tally.counts.length),
  });
  for (const [bin, value] of frequencyHistogram(tally, HISTOGRAM_BINS).entries())
    measurements.set(`bin ${bin}`, share(value));
  for (const [reading, cutoff] of [
    ["literal", 0],
    ["cutoff", CUTOFF],
  ] as const) {
    for (const [name, value] of Object.entries(activityClasses(tally, { cutoff }))) {
      measurements.set(`${reading} ${name}`, share(value));
    }
  }
  return measurements;
}
