import { get, set } from "../../random/assembly/array";
import { nodes } from "./layout";
import {
  enemies,
  enemyOffsets,
  friendOffsets,
  friends,
  heads,
  rowLength,
  rowStart,
  useHeads,
  within,
} from "./rows";

// A copy of layers that are used again and again. It needs no offsets, and its blocks are already
// filled up as by `within`.
//
// Each node has two heads in one cache line: the first block of its friends, and that of its
// enemies. Where a row is longer, its head's last entry is ~(the address of its tail), which is
// negative. The tail holds the address at which it ends, that last entry, and the other blocks.

export const HEAD_BYTES: usize = 16;

/** The head of the node's friends. That of its enemies follows. */
export function headOf(node: i32): usize {
  return heads + 2 * HEAD_BYTES * usize(node);
}

/** The tails follow the heads, and take at most 5 bytes for each entry of a row. */
export function writeHeads(address: usize): void {
  useHeads(address);
  let tail = headOf(nodes);
  for (let node = 0; node < nodes; node++) {
    const head = inline.always(headOf(node));
    tail = inline.always(copyRow(head, tail, friendOffsets, friends, node));
    tail = inline.always(copyRow(head + HEAD_BYTES, tail, enemyOffsets, enemies, node));
  }
}

/** Returns where the next tail goes. */
function copyRow(head: usize, tail: usize, offsets: usize, neighbors: usize, node: i32): usize {
  const row = inline.always(rowStart(offsets, neighbors, node));
  const length = inline.always(rowLength(offsets, node));
  inline.always(copyBlock(head, row, length, node));
  if (length <= 4) return tail;
  set(head, 3, ~i32(tail));
  set(tail, 1, get(row, 3));
  let end = tail + 8;
  for (let done = 4; done < length; done += 4, end += 16)
    inline.always(copyBlock(end, row + 4 * done, length - done, node));
  store<usize>(tail, end);
  return end;
}

function copyBlock(to: usize, from: usize, left: i32, node: i32): void {
  set(to, 0, inline.always(within(get(from, 0), 0, left, node)));
  set(to, 1, inline.always(within(get(from, 1), 1, left, node)));
  set(to, 2, inline.always(within(get(from, 2), 2, left, node)));
  set(to, 3, inline.always(within(get(from, 3), 3, left, node)));
}
