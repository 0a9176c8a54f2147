import type { SignedGraph } from "@signed-cascade/signed-graph";

/**
 * The sizes of the connected components, largest first. Cascades spread only along positive
 * links, so `links: "positive"` gives the parts that they can reach.
 */
export function componentSizes(
  graph: SignedGraph,
  { links = "all" }: { readonly links?: "all" | "positive" } = {},
): number[] {
  const layers = links === "positive" ? [graph.positive] : [graph.positive, graph.negative];
  const seen = new Uint8Array(graph.nodes);
  const queue = new Int32Array(graph.nodes);
  const sizes: number[] = [];
  for (let root = 0; root < graph.nodes; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    queue[0] = root;
    let size = 1;
    for (let head = 0; head < size; head++) {
      for (const { offsets, neighbors } of layers) {
        for (let i = offsets[queue[head]]; i < offsets[queue[head] + 1]; i++) {
          if (seen[neighbors[i]]) continue;
          seen[neighbors[i]] = 1;
          queue[size++] = neighbors[i];
        }
      }
    }
    sizes.push(size);
  }
  return sizes.sort((a, b) => b - a);
}
