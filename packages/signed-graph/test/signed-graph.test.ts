import fc from "fast-check";
import { DirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { anyGraph, linksOf } from "../../../test/graphs.js";
import { fromGraphology, toGraphology } from "../src/graphology/index.js";
import {
  createGraphBuilder,
  createLayer,
  degree,
  findNodes,
  fromLinks,
  labelOf,
  linkCount,
  linkEnds,
  neighbors,
  shareGraph,
} from "../src/index.js";

test("a loop is dropped but its node counts, and a repeat is linked once", () => {
  const builder = createGraphBuilder();
  builder.addLink("a", "a", 1);
  builder.addLink("b", "c", 2);
  builder.addLink("c", "b", 0.5);
  const { graph, tally } = builder.build();
  expect(graph.labels).toEqual(["a", "b", "c"]);
  expect(linksOf(graph)).toEqual(["b+c"]);
  expect(tally).toEqual({ loops: 1, repeats: 1, conflicts: 0, overruled: 0 });
});

test.each([
  [undefined, ["a-b", "c-d"]],
  ["positive", ["a+b", "c+d"]],
  ["majority", ["a+b", "c-d"]],
  ["drop", []],
  ["both", ["a+b", "a-b", "c+d", "c-d"]],
])("the conflict rule %s gives %j", (conflict, expected) => {
  const links = [
    ["a", "b", 1],
    ["b", "a", -1],
    ["a", "b", 1],
    ["c", "d", 1],
    ["c", "d", -1],
  ];
  expect(linksOf(fromLinks(links, { conflict }))).toEqual(expected);
});

test("the builder agrees with plain sets, and accounts for every link", () => {
  const link = fc.tuple(fc.nat(8), fc.nat(8), fc.constantFrom(1, -1));
  fc.assert(
    fc.property(fc.array(link, { maxLength: 200, size: "max" }), (links) => {
      const builder = createGraphBuilder();
      const signs = new Map();
      for (const [a, b, sign] of links) {
        builder.addLink(a, b, sign);
        const pair = [a, b].sort().join();
        if (a !== b) signs.set(pair, Math.min(sign, signs.get(pair) ?? 1));
      }
      const { graph, tally } = builder.build();
      const expected = [...signs].map(([pair, sign]) => pair.replace(",", sign > 0 ? "+" : "-"));
      expect(linksOf(graph)).toEqual(expected.sort());
      expect(signs.size + tally.loops + tally.repeats + tally.overruled).toBe(links.length);
    }),
  );
});

test("a layer is symmetric, and linkEnds undoes createLayer", () => {
  fc.assert(
    fc.property(anyGraph, ({ nodes, positive }) => {
      let ends = 0;
      for (let node = 0; node < nodes; node++) {
        ends += degree(positive, node);
        for (const other of neighbors(positive, node))
          expect(neighbors(positive, other)).toContain(node);
      }
      expect(ends).toBe(2 * linkCount(positive));
      expect(createLayer(nodes, linkEnds(positive))).toEqual(positive);
    }),
  );
});

test("labels find their nodes, and indices stand in where there are none", () => {
  const graph = fromLinks([["x", "__proto__", 1]]);
  expect([...findNodes(graph, ["__proto__", "x"])]).toEqual([1, 0]);
  expect(labelOf({ ...graph, labels: undefined }, 1)).toBe("1");
  expect(() => findNodes(graph, ["y"])).toThrow('no node is labelled "y"');
});

test("a shared graph has the same links in shared memory", () => {
  const graph = fromLinks([
    ["a", "b", 1],
    ["b", "c", -1],
  ]);
  const shared = shareGraph(graph);
  expect(shared.negative.neighbors.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(linksOf(shared)).toEqual(linksOf(graph));
});

test("impossible links are refused", () => {
  expect(() => fromLinks([["a", "b", 0]])).toThrow(/a–b needs a non-zero weight/);
  expect(() => fromLinks([], { conflict: "toString" })).toThrow(/conflict must be one of/);
  expect(() => createLayer(2, Int32Array.of(0, 2))).toThrow(/node 2 is outside/);
});

test("a graph survives a round trip through graphology", () => {
  fc.assert(
    fc.property(anyGraph, (graph) => {
      expect(fromGraphology(toGraphology(graph), { conflict: "both" }).graph).toEqual(graph);
    }),
  );
});

test("fromGraphology folds directions, and names an edge without a sign", () => {
  const source = new DirectedGraph();
  source.mergeEdge("a", "b", { weight: 3, trust: 1 });
  source.mergeEdge("b", "a", { weight: -1, trust: 1 });
  expect(linksOf(fromGraphology(source).graph)).toEqual(["a-b"]);
  expect(linksOf(fromGraphology(source, { attribute: "trust" }).graph)).toEqual(["a+b"]);
  source.mergeEdge("b", "c");
  expect(() => fromGraphology(source)).toThrow(/edge b–c needs a non-zero number/);
});
