import { get } from "../../random/assembly/array";

// A node's row of friends or enemies runs between two adjacent offsets.

export let friendOffsets: usize = 0;
export let friends: usize = 0;
export let enemyOffsets: usize = 0;
export let enemies: usize = 0;
/** Where the copy that heads.ts makes of these layers lies, or 0 while there is none. */
export let heads: usize = 0;

export function useLayers(
  friendOffsetsAt: usize,
  friendsAt: usize,
  enemyOffsetsAt: usize,
  enemiesAt: usize,
): void {
  friendOffsets = friendOffsetsAt;
  friends = friendsAt;
  enemyOffsets = enemyOffsetsAt;
  enemies = enemiesAt;
  heads = 0;
}

export function useHeads(address: usize): void {
  heads = address;
}

/** The address of the first entry of a node's row. */
export function rowStart(offsets: usize, neighbors: usize, node: i32): usize {
  return neighbors + (usize(get(offsets, node)) << 2);
}

export function rowLength(offsets: usize, node: i32): i32 {
  const address = offsets + (usize(node) << 2);
  return load<i32>(address, 4) - load<i32>(address);
}

/**
 * A loop over a short row ends at a point that the processor cannot predict, and that costs more
 * than the row itself. So rows are read in blocks of four, and a place past the `left` that
 * remain stands for the row's own node. That one is active, so nothing done to it has any effect.
 */
export function within(neighbor: i32, lane: i32, left: i32, owner: i32): i32 {
  return select<i32>(neighbor, owner, left > lane);
}
