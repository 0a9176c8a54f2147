import { type Random, sampleIndices } from "@signed-cascade/random";
import { degree, type SignedGraph } from "@signed-cascade/signed-graph";

/** The share ρ0 of all nodes, or an exact count. */
export type SeedAmount = number | { readonly count: number };

/** How many seed nodes an amount means: round(ρ0·N), but one where a positive share rounds to none. */
export function seedCount(nodes: number, amount: SeedAmount): number {
  if (typeof amount === "number") {
    if (!(amount >= 0 && amount <= 1)) {
      throw new RangeError(`seedCount: the share of seed nodes must be in [0, 1], not ${amount}`);
    }
    // Fifteen digits, so that 0.145 × 100 rounds as 14.5 and not as 14.499999999999998.
    const rounded = Math.round(Number((amount * nodes).toPrecision(15)));
    return amount > 0 && nodes > 0 ? Math.max(1, rounded) : 0;
  }
  const { count } = amount;
  if (!Number.isInteger(count) || count < 0 || count > nodes) {
    throw new RangeError(`seedCount: cannot choose ${count} seed nodes among ${nodes} nodes`);
  }
  return count;
}

/** Distinct seed nodes, uniformly drawn. */
export function randomSeedNodes(
  graph: SignedGraph,
  amount: SeedAmount,
  random: Random,
): Int32Array {
  return sampleIndices(graph.nodes, seedCount(graph.nodes, amount), random);
}

/** The nodes with the most friends. Among equals, the lower index comes first. */
export function highestDegreeSeedNodes(graph: SignedGraph, amount: SeedAmount): Int32Array {
  const count = seedCount(graph.nodes, amount);
  return new Int32Array(graph.nodes)
    .map((_, node) => node)
    .sort((a, b) => degree(graph.positive, b) - degree(graph.positive, a) || a - b)
    .slice(0, count);
}
