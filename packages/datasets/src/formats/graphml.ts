import type { Collector } from "../collector.js";
import { FormatError, quote } from "../error.js";
import { type Candidate, chooseSigns, plainName } from "../sign-column.js";
import { type GraphmlDocument, parseGraphml } from "./graphml-document.js";

/** GraphML, with signs from the edge attribute given, or else from the one whose name says so. */
export function readGraphml(
  text: string,
  attribute: string | number | undefined,
  collector: Collector,
): void {
  const document = parseGraphml(text, collector.limits);
  const labels = nodeLabels(document);
  const labelOf = (id: string) => labels.get(id) ?? id;
  const signs = signAttribute(document, attribute);
  // Gephi leaves out a weight of 1.
  const absent = signs && signs.name !== "weight" ? "" : undefined;
  for (const { id, line } of document.nodes) collector.addNode(labelOf(id), line);
  for (const [i, { source, target, line }] of document.edges.entries()) {
    collector.addLink(labelOf(source), labelOf(target), signs?.byEdge[i] ?? absent, line);
  }
}

/** igraph and Gephi number their nodes and keep names as data, which serve if each node has its own. */
function nodeLabels({ keys, nodes, edges }: GraphmlDocument): Map<string, string> {
  const ids = new Set(nodes.map(({ id }) => id));
  if (!edges.every(({ source, target }) => ids.has(source) && ids.has(target))) return new Map();
  for (const name of ["name", "label"]) {
    const key = keys.find((key) => key.domain !== "edge" && plainName(key.name) === name);
    const labels = new Map(nodes.map(({ id, data }) => [id, data.get(key?.id ?? "") || id]));
    if (key && new Set(labels.values()).size === ids.size) return labels;
  }
  return new Map();
}

interface Attribute extends Candidate {
  readonly byEdge: readonly (string | undefined)[];
}

function signAttribute(
  { keys, edges }: GraphmlDocument,
  given: string | number | undefined,
): Attribute | undefined {
  const edgeKeys = keys.filter(({ domain }) => domain === "edge" || domain === "all");
  // NetworkX writes a key for each type of value, so one attribute may have several.
  const attributes = Array.from(new Set(edgeKeys.map(({ name }) => plainName(name))), (name) => {
    const own = edgeKeys.filter((key) => plainName(key.name) === name);
    const fallback = own.find((key) => key.fallback !== undefined)?.fallback;
    const byEdge = edges.map(
      ({ data }) => data.get(own.find(({ id }) => data.has(id))?.id ?? "") ?? fallback,
    );
    return { name, byEdge, values: byEdge.flatMap((value) => value || []) };
  });
  if (given === undefined) return chooseSigns(attributes.filter(({ values }) => values.length > 0));
  const named = attributes.find(({ name }) => name === plainName(String(given)));
  if (named) return named;
  throw new FormatError(`no edge attribute is named ${quote(String(given))}`);
}
