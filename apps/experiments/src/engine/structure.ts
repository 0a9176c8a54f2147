import { balance, degreeCorrelation, triadCensus } from "@signed-cascade/metrics";
import { degree, type Layer, linkCount, type SignedGraph } from "@signed-cascade/signed-graph";
import { numberedNetwork } from "./networks.js";
import type { Structure, StructureTask } from "./task.js";

export function measureStructure(task: StructureTask, loaded: SignedGraph | undefined): Structure {
  const graph = numberedNetwork(task, task.member, task.draw, loaded);
  if (task.listDegrees) {
    const list = (layer: Layer) =>
      Array.from({ length: graph.nodes }, (_, node) => degree(layer, node));
    return {
      values: {},
      degrees: { positive: list(graph.positive), negative: list(graph.negative) },
    };
  }
  const values = {
    positiveDegree: (2 * linkCount(graph.positive)) / graph.nodes,
    negativeDegree: (2 * linkCount(graph.negative)) / graph.nodes,
    balance: balance(triadCensus(graph)),
    degreeCorrelation: degreeCorrelation(graph),
  };
  return {
    values: Object.fromEntries(
      Object.entries(values).filter(([, value]) => Number.isFinite(value)),
    ),
  };
}
