import { normal, type Random } from "@signed-cascade/random";
import type { SignedGraph } from "@signed-cascade/signed-graph";

export interface ThresholdSpread {
  readonly mean: number;
  /** The half-width of uniform thresholds, or the standard deviation of normal ones. */
  readonly spread: number;
}

/** A threshold for each node, uniform within `spread` of `mean`, then clipped to [0, 1]. */
export function uniformThresholds(
  graph: SignedGraph,
  options: ThresholdSpread,
  random: Random,
): Float64Array {
  return draw("uniformThresholds", graph.nodes, options, () => 2 * random.float() - 1);
}

/** A normally distributed threshold for each node, clipped to [0, 1]. */
export function normalThresholds(
  graph: SignedGraph,
  options: ThresholdSpread,
  random: Random,
): Float64Array {
  return draw("normalThresholds", graph.nodes, options, () => normal(random));
}

function draw(
  caller: string,
  nodes: number,
  { mean, spread }: ThresholdSpread,
  deviate: () => number,
): Float64Array {
  if (!(mean >= 0 && mean <= 1))
    throw new RangeError(`${caller}: mean must be in [0, 1], not ${mean}`);
  if (!Number.isFinite(spread) || spread < 0) {
    throw new RangeError(`${caller}: spread must be at least 0, not ${spread}`);
  }
  const thresholds = new Float64Array(nodes);
  for (let node = 0; node < nodes; node++) {
    thresholds[node] = Math.min(1, Math.max(0, mean + spread * deviate()));
  }
  return thresholds;
}
