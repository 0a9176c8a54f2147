import { get, set } from "../../random/assembly/array";

/**
 * Gives each node the entry of `table` for its degree. Returns the first degree that the table
 * is too short for, or 0 when every node has its entry.
 */
export function lookUpNeeds(
  nodes: i32,
  offsets: usize,
  table: usize,
  length: i32,
  needs: usize,
): i32 {
  for (let node = 0; node < nodes; node++) {
    const degree = get(offsets, node + 1) - get(offsets, node);
    if (degree >= length) return degree;
    set(needs, node, get(table, degree));
  }
  return 0;
}
