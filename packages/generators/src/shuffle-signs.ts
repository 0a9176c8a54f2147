import type { Random } from "@signed-cascade/random";
import { createLayer, linkEnds, type SignedGraph } from "@signed-cascade/signed-graph";
import { createPairSet, type PairSet } from "./pair-set.js";

/**
 * Exchanges the signs of two uniformly drawn links, round(σ·L) times, where L counts all links.
 * The links, and the number with each sign, stay the same. A pair that has both signs keeps them.
 */
export function shuffleSigns(
  graph: SignedGraph,
  { exchangesPerLink }: { readonly exchangesPerLink: number },
  random: Random,
): SignedGraph {
  if (!Number.isFinite(exchangesPerLink) || exchangesPerLink < 0) {
    throw new RangeError(
      `shuffleSigns: exchangesPerLink must be at least 0, not ${exchangesPerLink}`,
    );
  }
  const positive = linkEnds(graph.positive);
  const negative = linkEnds(graph.negative);
  // A link's sign is its place in this list, so exchanging two links exchanges their signs.
  const ends = new Int32Array(positive.length + negative.length);
  ends.set(positive);
  ends.set(negative, positive.length);
  const pinned = pairsWithBothSigns(positive, negative);
  const links = ends.length / 2;

  for (let left = Math.round(exchangesPerLink * links); left > 0; left--) {
    const i = 2 * random.below(links);
    const j = 2 * random.below(links);
    const source = ends[i];
    const target = ends[i + 1];
    if (pinned.has(source, target) || pinned.has(ends[j], ends[j + 1])) continue;
    ends[i] = ends[j];
    ends[i + 1] = ends[j + 1];
    ends[j] = source;
    ends[j + 1] = target;
  }
  return {
    ...graph,
    positive: createLayer(graph.nodes, ends.subarray(0, positive.length)),
    negative: createLayer(graph.nodes, ends.subarray(positive.length)),
  };
}

function pairsWithBothSigns(positive: Int32Array, negative: Int32Array): PairSet {
  const enemies = createPairSet(negative);
  const both: number[] = [];
  for (let i = 0; i < positive.length; i += 2) {
    if (enemies.has(positive[i], positive[i + 1])) both.push(positive[i], positive[i + 1]);
  }
  return createPairSet(Int32Array.from(both));
}
