import sax from "sax";
import { FormatError, quote } from "../error.js";
import { checkLimit, type Limits } from "../limits.js";

interface Element {
  readonly line: number;
  /** By the id of their key. */
  readonly data: Map<string, string>;
}

export interface Key {
  readonly id: string;
  readonly name: string;
  /** "node", "edge" or "all". */
  readonly domain: string;
  fallback?: string;
}

export interface GraphmlDocument {
  readonly keys: Key[];
  readonly nodes: (Element & { readonly id: string })[];
  readonly edges: (Element & { readonly source: string; readonly target: string })[];
}

/** The keys, nodes and edges of a GraphML file. Entities that a DOCTYPE defines are never expanded. */
export function parseGraphml(text: string, limits: Limits): GraphmlDocument {
  const document: GraphmlDocument = { keys: [], nodes: [], edges: [] };
  const parser = sax.parser(true);
  /** For each open tag: the node or edge that it is, and what to do with its text. */
  const open: { element?: Element; close?: (text: string) => void }[] = [];
  let content = "";

  parser.onerror = ({ message }) => {
    throw new FormatError(
      `this is not well-formed XML (${message.split("\n")[0]?.toLowerCase()})`,
      parser.line + 1,
    );
  };
  parser.ontext = parser.oncdata = (piece) => {
    content += piece;
  };
  parser.onclosetag = () => open.pop()?.close?.(content.trim());
  parser.onopentag = (tag) => {
    const line = parser.line + 1;
    const name = tag.name.replace(/^.*:/, "");
    const attributes = tag.attributes as Record<string, string | undefined>;
    const required = (attribute: string) => {
      if (attributes[attribute]) return attributes[attribute];
      throw new FormatError(`expected the attribute ${attribute} on <${name}>`, line);
    };
    if (open.length === 0 && name !== "graphml") {
      throw new FormatError(`expected GraphML, but the XML root is ${quote(name)}`, line);
    }
    if (name === "hyperedge")
      throw new FormatError("expected edges with two ends, but found a hyperedge", line);

    const parent = open.at(-1)?.element;
    const entry: (typeof open)[number] = {};
    open.push(entry);
    content = "";
    if (name === "key") {
      const id = required("id");
      document.keys.push({
        id,
        name: attributes["attr.name"] ?? id,
        domain: attributes.for ?? "all",
      });
    } else if (name === "default") {
      const key = document.keys.at(-1);
      if (key) entry.close = (value) => Object.assign(key, { fallback: value });
    } else if (name === "node") {
      const node = { line, data: new Map(), id: required("id") };
      checkLimit(limits, "nodes", document.nodes.push(node), line);
      entry.element = node;
    } else if (name === "edge") {
      const edge = {
        line,
        data: new Map(),
        source: required("source"),
        target: required("target"),
      };
      checkLimit(limits, "links", document.edges.push(edge), line);
      entry.element = edge;
    } else if (name === "data" && parent) {
      const id = required("key");
      if (!document.keys.some((key) => key.id === id))
        document.keys.push({ id, name: id, domain: "all" });
      entry.close = (value) => parent.data.set(id, value);
    }
  };
  parser.write(text).close();
  return document;
}
