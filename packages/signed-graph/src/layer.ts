/**
 * The undirected links of one sign, as compressed adjacency. Node i's neighbours fill
 * `neighbors` over [offsets[i], offsets[i + 1]), so each link appears once from either end.
 * Treat the arrays as read-only: graphs share layers, and simulators cache by their identity.
 */
export interface Layer {
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
}

/**
 * Packs links, given as consecutive pairs of nodes in [0, nodes), into a layer.
 * It trusts that there are no loops or repeats; `createGraphBuilder` removes them.
 */
export function createLayer(nodes: number, ends: Int32Array): Layer {
  if (!Number.isInteger(nodes) || nodes < 0 || nodes >= 2 ** 31) {
    throw new RangeError(`createLayer: nodes must be a whole number below 2^31, not ${nodes}`);
  }
  if (ends.length % 2 !== 0) {
    throw new RangeError(`createLayer: ends must hold pairs, but its length is ${ends.length}`);
  }
  const offsets = new Int32Array(nodes + 1);
  const neighbors = new Int32Array(ends.length);
  for (let i = 0; i < ends.length; i++) {
    if (!(ends[i] >= 0 && ends[i] < nodes)) {
      throw new RangeError(`createLayer: the node ${ends[i]} is outside [0, ${nodes})`);
    }
    offsets[ends[i]]++;
  }
  for (let node = 1; node <= nodes; node++) offsets[node] += offsets[node - 1];
  // Filling each row from its end leaves its offset at its start, with no second array.
  for (let i = ends.length - 1; i >= 0; i--) neighbors[--offsets[ends[i]]] = ends[i ^ 1];
  return { offsets, neighbors };
}

/** The number of a node's neighbours in a layer. */
export function degree(layer: Layer, node: number): number {
  return layer.offsets[node + 1] - layer.offsets[node];
}

/** A node's neighbours in a layer, as a view that shares its memory. */
export function neighbors(layer: Layer, node: number): Int32Array {
  return layer.neighbors.subarray(layer.offsets[node], layer.offsets[node + 1]);
}

/** The number of links in a layer. */
export function linkCount(layer: Layer): number {
  return layer.neighbors.length / 2;
}

/** Each link once, as consecutive pairs with the lower node first: what `createLayer` takes. */
export function linkEnds({ offsets, neighbors }: Layer): Int32Array {
  const ends = new Int32Array(neighbors.length);
  for (let node = 0, size = 0; node < offsets.length - 1; node++) {
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      if (neighbors[i] < node) continue;
      ends[size++] = node;
      ends[size++] = neighbors[i];
    }
  }
  return ends;
}
