import type { Random } from "@signed-cascade/random";
import { createLayer, linkEnds, type SignedGraph } from "@signed-cascade/signed-graph";
import { createPairSet } from "./pair-set.js";
import { canSwap, swapEnds } from "./swap.js";

export interface RewireOptions {
  /** Swaps attempted for each link. At the default of 5, a link is drawn ten times on average. */
  readonly swapsPerLink?: number;
}

/**
 * Swaps ends between links of the same sign (Maslov and Sneppen, Science 296, 2002). Each node
 * keeps both of its degrees, while triads and their balance are randomised. No swap makes a loop,
 * or links a pair that is linked in either layer.
 */
export function rewire(
  graph: SignedGraph,
  { swapsPerLink = 5 }: RewireOptions,
  random: Random,
): SignedGraph {
  if (!Number.isFinite(swapsPerLink) || swapsPerLink < 0) {
    throw new RangeError(`rewire: swapsPerLink must be at least 0, not ${swapsPerLink}`);
  }
  const positive = linkEnds(graph.positive);
  const negative = linkEnds(graph.negative);
  const pairs = createPairSet(positive, negative);
  const total = positive.length + negative.length;
  for (let left = Math.round((swapsPerLink * total) / 2); left > 0; left--) {
    const drawn = random.below(total);
    const ends = drawn < positive.length ? positive : negative;
    const i = drawn < positive.length ? drawn : drawn - positive.length;
    const j = random.below(ends.length);
    if (canSwap(ends, i, j, pairs)) swapEnds(ends, i, j, pairs);
  }
  return {
    ...graph,
    positive: createLayer(graph.nodes, positive),
    negative: createLayer(graph.nodes, negative),
  };
}
