import { type Layer, neighbors } from "./layer.js";

/** 1 between friends, −1 between enemies. */
export type Sign = 1 | -1;

/**
 * An undirected signed network on the nodes 0 to `nodes` − 1. It is plain data, so it can be
 * posted to a worker. A pair may be linked in both layers.
 */
export interface SignedGraph {
  readonly nodes: number;
  readonly positive: Layer;
  readonly negative: Layer;
  /** One distinct label for each node. Without them, a node's label is its index. */
  readonly labels?: readonly string[];
}

/** Visits each link once, with `source` < `target`, in order of `source`. */
export function forEachLink(
  graph: SignedGraph,
  visit: (source: number, target: number, sign: Sign) => void,
): void {
  for (let node = 0; node < graph.nodes; node++) {
    for (const other of neighbors(graph.positive, node)) if (other > node) visit(node, other, 1);
    for (const other of neighbors(graph.negative, node)) if (other > node) visit(node, other, -1);
  }
}
