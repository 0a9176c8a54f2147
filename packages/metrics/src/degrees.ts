import { degree, linkCount, type SignedGraph } from "@signed-cascade/signed-graph";

/** The share of nodes that have one pair of degrees. */
export interface DegreeClass {
  readonly positive: number;
  readonly negative: number;
  readonly share: number;
}

/** P(k_p, k_n), in ascending order of k_p and then k_n. */
export function jointDegrees(graph: SignedGraph): DegreeClass[] {
  const counts = new Map<number, number>();
  const base = graph.nodes;
  for (let node = 0; node < graph.nodes; node++) {
    const key = degree(graph.positive, node) * base + degree(graph.negative, node);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return [...counts]
    .sort(([a], [b]) => a - b)
    .map(([key, count]) => ({
      positive: Math.floor(key / base),
      negative: key % base,
      share: count / graph.nodes,
    }));
}

/** Pearson's correlation between a node's two degrees; NaN when either does not vary. */
export function degreeCorrelation({ nodes, positive, negative }: SignedGraph): number {
  const meanPositive = (2 * linkCount(positive)) / nodes;
  const meanNegative = (2 * linkCount(negative)) / nodes;
  let products = 0;
  let positiveSquares = 0;
  let negativeSquares = 0;
  for (let node = 0; node < nodes; node++) {
    const x = degree(positive, node) - meanPositive;
    const y = degree(negative, node) - meanNegative;
    products += x * y;
    positiveSquares += x * x;
    negativeSquares += y * y;
  }
  return products / Math.sqrt(positiveSquares * negativeSquares);
}
