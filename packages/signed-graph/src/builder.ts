import type { SignedGraph } from "./graph.js";
import { createLayer } from "./layer.js";
import { type ConflictRule, conflictRules, type LinkTally, mergeLinks } from "./merge-links.js";

export type { ConflictRule, LinkTally };

export interface GraphBuilderOptions {
  /** What a pair that is given both signs becomes. The default is "negative". */
  readonly conflict?: ConflictRule;
}

export interface BuiltGraph {
  readonly graph: SignedGraph;
  readonly tally: LinkTally;
}

export interface GraphBuilder {
  /** The number of nodes so far. */
  readonly nodes: number;
  /** Adds a node unless its label is known, and returns its index. */
  addNode(label: string | number): number;
  /** Adds a link and its ends. Only the sign of `weight` counts; direction does not. */
  addLink(source: string | number, target: string | number, weight: number): void;
  build(): BuiltGraph;
}

/**
 * Collects labelled nodes and links. Nodes are numbered in order of first mention. Loops are
 * dropped but their nodes count, and a pair given more than once is linked once.
 */
export function createGraphBuilder({
  conflict = "negative",
}: GraphBuilderOptions = {}): GraphBuilder {
  if (!Object.hasOwn(conflictRules, conflict)) {
    const known = Object.keys(conflictRules).join(", ");
    throw new RangeError(`createGraphBuilder: conflict must be one of ${known}, not ${conflict}`);
  }
  const indices = new Map<string, number>();
  let triples: Int32Array = new Int32Array(3 * 64);
  let size = 0;

  function addNode(label: string | number): number {
    const key = String(label);
    const known = indices.get(key);
    if (known !== undefined) return known;
    indices.set(key, indices.size);
    return indices.size - 1;
  }

  function addLink(source: string | number, target: string | number, weight: number): void {
    if (!(weight > 0 || weight < 0)) {
      throw new RangeError(
        `addLink: the link ${source}–${target} needs a non-zero weight, not ${weight}`,
      );
    }
    if (size === triples.length) {
      const grown = new Int32Array(2 * size);
      grown.set(triples);
      triples = grown;
    }
    triples[size++] = addNode(source);
    triples[size++] = addNode(target);
    triples[size++] = Math.sign(weight);
  }

  function build(): BuiltGraph {
    const nodes = indices.size;
    const { positive, negative, tally } = mergeLinks(nodes, triples.subarray(0, size), conflict);
    const graph = {
      nodes,
      positive: createLayer(nodes, positive),
      negative: createLayer(nodes, negative),
      labels: [...indices.keys()],
    };
    return { graph, tally };
  }

  return {
    get nodes() {
      return indices.size;
    },
    addNode,
    addLink,
    build,
  };
}

/** A graph from `[source, target, weight]` triples, by the rules of `createGraphBuilder`. */
export function fromLinks(
  links: Iterable<readonly [source: string | number, target: string | number, weight: number]>,
  options: GraphBuilderOptions = {},
): SignedGraph {
  const builder = createGraphBuilder(options);
  for (const [source, target, weight] of links) builder.addLink(source, target, weight);
  return builder.build().graph;
}
