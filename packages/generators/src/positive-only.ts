import { createLayer, type SignedGraph } from "@signed-cascade/signed-graph";

/** The same network without its negative links. */
export function positiveOnly(graph: SignedGraph): SignedGraph {
  return { ...graph, negative: createLayer(graph.nodes, new Int32Array(0)) };
}
