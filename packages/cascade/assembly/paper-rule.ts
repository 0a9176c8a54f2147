import { get, set } from "../../random/assembly/array";
import { below, nextBits } from "../../random/assembly/xoshiro";
import { attemptsUntilHit } from "./clock";

/** A count of missing friends that no degree can bring down to zero. */
const NEVER = 1 << 30;

const BATCH = 32;
/** For each draw of a batch: a place in the ready list, and random bits for the clock. */
const DRAWS = memory.data(8 * BATCH, 8);
const SINK = memory.data(4, 4);

let attemptOfLastActivation: f64 = 0;

export function lastAttempt(): f64 {
  return attemptOfLastActivation;
}

/**
 * The paper's dynamics: hard blocking, and random sequential updates without the idle attempts.
 * It starts with `seeds` nodes in `order` and `listed` nodes in `ready`, and returns the number
 * of active nodes. `times` is 0 when no trace is wanted.
 *
 * A node joins the ready list when its last missing friend activates. One that is blocked while
 * it waits stays listed, and its draw is simply an attempt that fails.
 *
 * Places in the list are drawn in batches, below a bound a little above its length. A place past
 * the end is skipped, and a batch is dropped once the list outgrows its bound, so each draw is
 * still uniform. Knowing the next nodes early lets their cache misses overlap.
 */
export function runPaperRule(
  nodes: i32,
  seeds: i32,
  listed: i32,
  friendOffsets: usize,
  friends: usize,
  enemyOffsets: usize,
  enemies: usize,
  missing: usize,
  ready: usize,
  order: usize,
  active: usize,
  scales: usize,
  times: usize,
): i32 {
  let waiting = listed;
  let size = 0;
  let attempts: f64 = 0;
  let bound = 0;
  let next = 0;
  attemptOfLastActivation = 0;
  while (size < seeds || waiting > 0) {
    let node: i32;
    if (size < seeds) {
      node = get(order, size);
    } else {
      if (waiting > bound || next === BATCH) {
        bound = min(waiting + min(waiting, 24) + (waiting >> 8), nodes);
        next = 0;
        drawBatch(bound);
        prefetch(ready, missing, friendOffsets, friends, enemyOffsets, enemies);
      }
      const slot = get(DRAWS, 2 * next);
      const bits = get(DRAWS, 2 * next + 1);
      next++;
      if (slot >= waiting) continue;
      node = get(ready, slot);
      attempts += inline.always(attemptsUntilHit(scales, waiting, nodes, bits));
      set(ready, slot, get(ready, --waiting));
      if (get(missing, node) > 0) continue;
    }

    if (times !== 0) store<f64>(times + (usize(size) << 3), attempts / f64(nodes));
    attemptOfLastActivation = attempts;
    set(order, size++, node);
    store<u8>(active + node, 1);
    set(missing, node, NEVER);
    for (let i = get(enemyOffsets, node), end = get(enemyOffsets, node + 1); i < end; i++) {
      set(missing, get(enemies, i), NEVER);
    }
    for (let i = get(friendOffsets, node), end = get(friendOffsets, node + 1); i < end; i++) {
      const friend = get(friends, i);
      const left = get(missing, friend) - 1;
      set(missing, friend, left);
      // Always write, and keep the entry only if it is ready: a branch would be unpredictable.
      set(ready, waiting, friend);
      waiting += i32(left === 0);
    }
  }
  return size;
}

function drawBatch(bound: i32): void {
  for (let i = 0; i < BATCH; i++) {
    const bits = inline.always(nextBits());
    set(DRAWS, 2 * i, inline.always(below(u32(bits >> 32), bound)));
    set(DRAWS, 2 * i + 1, i32(bits));
  }
}

/** Reads what the drawn nodes will need. The sum is stored only so that the reads are kept. */
function prefetch(
  ready: usize,
  missing: usize,
  friendOffsets: usize,
  friends: usize,
  enemyOffsets: usize,
  enemies: usize,
): void {
  let sum = 0;
  for (let i = 0; i < BATCH; i++) {
    const drawn = get(ready, get(DRAWS, 2 * i));
    // A blocked node needs nothing, so node 0 stands in for it.
    const node = drawn & ((get(missing, drawn) - 1) >> 31);
    sum ^= get(friends, get(friendOffsets, node)) ^ get(enemies, get(enemyOffsets, node));
  }
  store<i32>(SINK, sum);
}
