import { balance, componentSizes, degreeCorrelation, triadCensus } from "@signed-cascade/metrics";
import type { NetworkSummary } from "@signed-cascade/results";
import {
  degree,
  forEachLink,
  type Layer,
  linkCount,
  type SignedGraph,
} from "@signed-cascade/signed-graph";
import type { Source } from "./sources.js";

const MAX_DRAWN_NODES = 250;
const MAX_DRAWN_LINKS = 1500;

const summaries = new WeakMap<Source, Omit<NetworkSummary, "name">>();

/** What was read, and the network's structure. */
export function summarise(name: string, source: Source): NetworkSummary {
  const summary = summaries.get(source) ?? measure(source);
  summaries.set(source, summary);
  return { name, ...summary };
}

function measure({ graph, checksum, reading }: Source): Omit<NetworkSummary, "name"> {
  return {
    checksum,
    ...structureOf(graph),
    reading: { ...reading, warnings: [...reading.warnings] },
  };
}

export function structureOf(
  graph: SignedGraph,
): Omit<NetworkSummary, "name" | "checksum" | "reading"> {
  const triads = triadCensus(graph);
  const components = componentSizes(graph);
  const orNull = (value: number) => (Number.isFinite(value) ? value : null);
  return {
    nodes: graph.nodes,
    positiveLinks: linkCount(graph.positive),
    negativeLinks: linkCount(graph.negative),
    triads,
    balance: orNull(balance(triads)),
    degreeCorrelation: orNull(degreeCorrelation(graph)),
    components: components.length,
    largestComponent: components[0] ?? 0,
  };
}

/** The degree distributions and, for a small network, its links. */
export function portrait(graph: SignedGraph): Pick<NetworkSummary, "degrees" | "drawing"> {
  const degrees = {
    positive: degreeCounts(graph.nodes, graph.positive),
    negative: degreeCounts(graph.nodes, graph.negative),
  };
  const size = linkCount(graph.positive) + linkCount(graph.negative);
  if (graph.nodes > MAX_DRAWN_NODES || size > MAX_DRAWN_LINKS) return { degrees };
  const links: [number, number, 1 | -1][] = [];
  forEachLink(graph, (...link) => links.push(link));
  return { degrees, drawing: { labels: [...(graph.labels ?? [])], links } };
}

function degreeCounts(nodes: number, layer: Layer): [number, number][] {
  const counts = new Map<number, number>();
  for (let node = 0; node < nodes; node++)
    counts.set(degree(layer, node), (counts.get(degree(layer, node)) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a - b);
}
