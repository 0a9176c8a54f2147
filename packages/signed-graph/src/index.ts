export {
  type BuiltGraph,
  type ConflictRule,
  createGraphBuilder,
  fromLinks,
  type GraphBuilder,
  type GraphBuilderOptions,
  type LinkTally,
} from "./builder.js";
export { forEachLink, type Sign, type SignedGraph } from "./graph.js";
export { findNodes, labelOf } from "./labels.js";
export { createLayer, degree, type Layer, linkCount, linkEnds, neighbors } from "./layer.js";
export { shareGraph } from "./share.js";
