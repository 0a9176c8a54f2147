import { degree, neighbors, type SignedGraph } from "@signed-cascade/signed-graph";
import { passes, type Rule, resolveRule, thresholdOf } from "./rule.js";

/** An inactive node is blocked by an active enemy, else ready with enough active friends, else idle. */
export type NodeState = "active" | "blocked" | "ready" | "idle";

/** Each node's state under the paper's rule, when exactly `activeNodes` are active. */
export function nodeStates(
  graph: SignedGraph,
  options: Pick<Rule, "threshold" | "comparison"> & { readonly activeNodes: Iterable<number> },
): NodeState[] {
  const rule = resolveRule("nodeStates", graph.nodes, options);
  const active = new Set(options.activeNodes);
  const isActive = (node: number) => active.has(node);
  return Array.from({ length: graph.nodes }, (_, node) => {
    if (isActive(node)) return "active";
    if (neighbors(graph.negative, node).some(isActive)) return "blocked";
    const support = neighbors(graph.positive, node).filter(isActive).length;
    const inclusive = rule.comparison === "inclusive";
    const friends = degree(graph.positive, node);
    return passes(support, friends, thresholdOf(rule, node), inclusive) ? "ready" : "idle";
  });
}
