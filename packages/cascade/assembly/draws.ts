import { fillBits, nextBits } from "../../random/assembly/xoshiro";
import { ready } from "./layout";
import { enemies, enemyOffsets, friendOffsets, friends, stride } from "./rows";
import { isReady } from "./states";

/** As many as an integer has bits, so that one can stand for a set of draws. */
export const BATCH = 32;
/** For each draw: four random bytes for the clock, and the address of a place in the ready list. */
export const DRAWS = memory.data(8 * BATCH, 8);
/** For each draw: the node that is now in its place, and later where that node's two rows start. */
const AHEAD = memory.data(8 * BATCH, 8);
const SINK = memory.data(4, 4);

/** Draws the places of a batch below `bound`. It gives what `below` would, one draw at a time. */
export function drawBatch(bound: u32): void {
  fillBits(DRAWS, BATCH);
  const list = ready;
  const biased = u32(-bound) % bound;
  for (let draw: usize = 0; draw < 8 * BATCH; draw += 8) {
    let product = u64(load<u32>(draw, DRAWS + 4)) * u64(bound);
    while (u32(product) < biased) product = u64(takeBitsAfter(draw)) * u64(bound);
    const place = list + (usize(product >> 32) << 2);
    store<usize>(draw, place, DRAWS + 4);
    store<i32>(draw, load<i32>(place), AHEAD);
  }
}

/** Takes the next draw's bits for a place. The draws after it move up, and the last gets new bits. */
function takeBitsAfter(draw: usize): u32 {
  const next = DRAWS + draw + 8;
  const last = DRAWS + 8 * (BATCH - 1);
  if (next > last) return u32(nextBits() >> 32);
  const bits = load<u32>(next, 4);
  memory.copy(next, next + 8, last - next);
  store<u64>(last, nextBits());
  return bits;
}

/**
 * Reads what the nodes of a batch will need, so that their cache misses overlap. The sum is stored
 * only so that the reads are kept.
 */
export function readAhead<T>(hasEnemies: bool): void {
  const step = stride;
  const firstOffsets = friendOffsets;
  const secondOffsets = hasEnemies ? enemyOffsets : friendOffsets;
  for (let draw: usize = 0; draw < 8 * BATCH; draw += 8) {
    const node = load<i32>(draw, AHEAD);
    // A node that is no longer ready needs nothing, so node 0 stands in for it.
    const at = select<usize>(node, 0, inline.always(isReady<T>(node))) * step;
    store<i32>(draw, load<i32>(firstOffsets + at), AHEAD);
    store<i32>(draw, load<i32>(secondOffsets + at), AHEAD + 4);
  }
  const firstRows = friends;
  const secondRows = hasEnemies ? enemies : friends;
  let sum = 0;
  for (let draw: usize = 0; draw < 8 * BATCH; draw += 8) {
    sum ^= load<i32>(firstRows + 4 * load<usize>(draw, AHEAD));
    sum ^= load<i32>(secondRows + 4 * load<usize>(draw, AHEAD + 4), 12);
  }
  store<i32>(SINK, sum);
}
