import { type Random, shuffle } from "@signed-cascade/random";
import { createLayer, linkEnds, type SignedGraph } from "@signed-cascade/signed-graph";

/**
 * Permutes the nodes of the negative layer. Each layer keeps its shape, and a node's two degrees
 * become independent. A pair may end up with both signs.
 */
export function decoupleDegrees(graph: SignedGraph, random: Random): SignedGraph {
  const identity = new Int32Array(graph.nodes).map((_, node) => node);
  const permutation = shuffle(identity, random);
  const ends = linkEnds(graph.negative).map((node) => permutation[node]);
  return { ...graph, negative: createLayer(graph.nodes, ends) };
}
