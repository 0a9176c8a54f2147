import type { Collector } from "../collector.js";
import { FormatError, quote } from "../error.js";
import { plainName, signNames } from "../sign.js";
import { mostlySigns, plainlySigns } from "../table/layout.js";
import { type GraphmlDocument, type Key, parseGraphml } from "./graphml-document.js";

/** GraphML, with signs from the edge attribute given, or else from the one whose name says so. */
export function readGraphml(
  text: string,
  attribute: string | number | undefined,
  collector: Collector,
): void {
  const document = parseGraphml(text, collector.limits);
  const labels = nodeLabels(document);
  const labelOf = (id: string) => labels.get(id) ?? id;
  const key = signKey(document, attribute);
  for (const { id, line } of document.nodes) collector.addNode(labelOf(id), line);
  for (const { source, target, data, line } of document.edges) {
    // Gephi leaves out a weight of 1.
    const absent = key?.fallback ?? (plainName(key?.name ?? "") === "weight" ? undefined : "");
    collector.addLink(labelOf(source), labelOf(target), key && (data.get(key.id) ?? absent), line);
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

function signKey(
  { keys, edges }: GraphmlDocument,
  attribute: string | number | undefined,
): Key | undefined {
  const candidates = keys.filter(({ domain }) => domain === "edge" || domain === "all");
  const named = (name: string) =>
    candidates.filter((key) => plainName(key.name) === plainName(name));
  if (attribute !== undefined) {
    const [key] = named(String(attribute));
    if (key) return key;
    throw new FormatError(`no edge attribute is named ${quote(String(attribute))}`);
  }
  const valuesOf = (key: Key) =>
    edges.map(({ data }) => data.get(key.id) ?? key.fallback ?? "").filter(Boolean);
  return (
    named("sign")[0] ??
    signNames.flatMap(named).find((key) => mostlySigns(valuesOf(key))) ??
    candidates.find((key) => plainlySigns(valuesOf(key)))
  );
}
