import type { SignedGraph } from "./graph.js";
import type { Layer } from "./layer.js";

/** The same graph in shared memory, so that posting it to a worker does not copy its links. */
export function shareGraph(graph: SignedGraph): SignedGraph {
  return { ...graph, positive: shareLayer(graph.positive), negative: shareLayer(graph.negative) };
}

function shareLayer({ offsets, neighbors }: Layer): Layer {
  return { offsets: shareArray(offsets), neighbors: shareArray(neighbors) };
}

function shareArray(array: Int32Array): Int32Array {
  if (array.buffer instanceof SharedArrayBuffer) return array;
  const shared = new Int32Array(new SharedArrayBuffer(array.byteLength));
  shared.set(array);
  return shared;
}
