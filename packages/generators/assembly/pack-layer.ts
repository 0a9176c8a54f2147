import { get, set } from "../../random/assembly/array";

/** What `createLayer` of signed-graph does, without its checks. */
export function packLayer(
  nodes: i32,
  links: i32,
  ends: usize,
  offsets: usize,
  neighbors: usize,
): void {
  memory.fill(offsets, 0, 4 * (nodes + 1));
  for (let i = 0; i < 2 * links; i += 2) {
    add(offsets, get(ends, i), 1);
    add(offsets, get(ends, i + 1), 1);
  }
  for (let node = 0, total = 0; node <= nodes; node++) total = add(offsets, node, total);
  for (let i = 2 * links - 2; i >= 0; i -= 2) {
    const source = get(ends, i);
    const target = get(ends, i + 1);
    set(neighbors, add(offsets, source, -1), target);
    set(neighbors, add(offsets, target, -1), source);
  }
}

function add(array: usize, index: i32, amount: i32): i32 {
  const sum = get(array, index) + amount;
  set(array, index, sum);
  return sum;
}
