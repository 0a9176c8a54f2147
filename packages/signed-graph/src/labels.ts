import type { SignedGraph } from "./graph.js";

/** A node's label, or its index as text when the graph has no labels. */
export function labelOf(graph: SignedGraph, node: number): string {
  return graph.labels?.[node] ?? String(node);
}

/** The nodes with these labels, in the same order. Throws a RangeError for an unknown label. */
export function findNodes(graph: SignedGraph, labels: readonly string[]): Int32Array {
  const found = new Map(labels.map((label) => [label, -1]));
  for (let node = 0; node < graph.nodes; node++) {
    const label = labelOf(graph, node);
    if (found.has(label)) found.set(label, node);
  }
  return Int32Array.from(labels, (label) => {
    const node = found.get(label) ?? -1;
    if (node < 0) throw new RangeError(`findNodes: no node is labelled ${JSON.stringify(label)}`);
    return node;
  });
}
