import { get } from "../../random/assembly/array";
import { fourCoins } from "./coins";
import { noteBlock } from "./host";
import { nodes, order, ready } from "./layout";
import { enemies, enemyOffsets, friendOffsets, friends, rowLength, rowStart, within } from "./rows";
import { isReady, markListed, oppose, settle, support } from "./states";

// What an activation does to a node's neighbours, under every rule and order of updates.

/** The ways in which an activation acts on enemies, as bits: β = 1, 0 < β < 1 and w > 0. */
export const BLOCKS = 1;
export const MAY_BLOCK = 2;
export const OPPOSES = 4;
/** JavaScript hears of each block that was a matter of chance. */
export const NOTES = 8;

export function actOnEnemies<T>(node: i32, ways: i32): void {
  if (ways === 0) return;
  let block = inline.always(rowStart(enemyOffsets, enemies, node));
  let left = inline.always(rowLength(enemyOffsets, node));
  for (; left > 4; left -= 4, block += 16) inline.always(actOnBlock<T>(block, 4, node, ways));
  inline.always(actOnBlock<T>(block, left, node, ways));
}

function actOnBlock<T>(block: usize, left: i32, node: i32, ways: i32): void {
  const heads = ways & MAY_BLOCK ? inline.always(fourCoins()) : 15;
  inline.always(actOn<T>(load<i32>(block, 0), 0, left, node, ways, heads));
  inline.always(actOn<T>(load<i32>(block, 4), 1, left, node, ways, heads));
  inline.always(actOn<T>(load<i32>(block, 8), 2, left, node, ways, heads));
  inline.always(actOn<T>(load<i32>(block, 12), 3, left, node, ways, heads));
}

/** `heads` has a bit for each lane, which is set where the enemy is blocked. */
function actOn<T>(entry: i32, lane: i32, left: i32, node: i32, ways: i32, heads: i32): void {
  const enemy = inline.always(within(entry, lane, left, node));
  if (sizeof<T>() > 1) if (ways & OPPOSES) inline.always(oppose<T>(enemy));
  if (!(ways & (BLOCKS | MAY_BLOCK))) return;
  const blocked = select<i32>(enemy, node, heads & (1 << lane));
  inline.always(settle<T>(blocked));
  if (ways & NOTES) if (blocked !== node) noteBlock(blocked, node);
}

/** Takes the address at which the ready list ends, and returns the new one. */
export function tellFriends<T>(node: i32, end: usize): usize {
  let block = inline.always(rowStart(friendOffsets, friends, node));
  let left = inline.always(rowLength(friendOffsets, node));
  for (; left > 4; left -= 4, block += 16) end = inline.always(tellBlock<T>(block, 4, node, end));
  return inline.always(tellBlock<T>(block, left, node, end));
}

function tellBlock<T>(block: usize, left: i32, node: i32, end: usize): usize {
  end = inline.always(support<T>(inline.always(within(load<i32>(block, 0), 0, left, node)), end));
  end = inline.always(support<T>(inline.always(within(load<i32>(block, 4), 1, left, node)), end));
  end = inline.always(support<T>(inline.always(within(load<i32>(block, 8), 2, left, node)), end));
  return inline.always(support<T>(inline.always(within(load<i32>(block, 12), 3, left, node)), end));
}

/** Activates the first `seeds` nodes in `order`, and returns the address at which the ready list ends. */
export function activateSeedNodes<T>(seeds: i32, inclusive: bool, ways: i32): usize {
  let end = ready;
  // Only an inclusive threshold of zero is met without an active friend.
  for (let node = 0; inclusive && node < nodes; node++) {
    if (!inline.always(isReady<T>(node))) continue;
    markListed<T>(node, true);
    store<i32>(end, node);
    end += 4;
  }
  for (let i = 0; i < seeds; i++) {
    const node = get(order, i);
    settle<T>(node);
    actOnEnemies<T>(node, ways);
    end = tellFriends<T>(node, end);
  }
  return end;
}
