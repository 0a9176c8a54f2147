import { createGraphBuilder, forEachLink, labelOf } from "@signed-cascade/signed-graph";
import fc from "fast-check";

/** A graph on the nodes 0 to `nodes` − 1, in which a pair may have both signs. */
export function graphOf(nodes, links) {
  const builder = createGraphBuilder({ conflict: "both" });
  for (let node = 0; node < nodes; node++) builder.addNode(node);
  for (const [source, target, sign] of links) builder.addLink(source, target, sign);
  return builder.build().graph;
}

export const anyGraph = fc.integer({ min: 1, max: 14 }).chain((nodes) => {
  const node = fc.nat(nodes - 1);
  return fc
    .array(fc.tuple(node, node, fc.constantFrom(1, 1, -1)), { maxLength: 40, size: "max" })
    .map((links) => graphOf(nodes, links));
});

/** Each link as "a+b" or "a-b" by label, in an order that does not depend on node numbers. */
export function linksOf(graph) {
  const links = [];
  forEachLink(graph, (source, target, sign) => {
    links.push([labelOf(graph, source), labelOf(graph, target)].sort().join(sign > 0 ? "+" : "-"));
  });
  return links.sort();
}
