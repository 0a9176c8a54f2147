import { activateSeedNodes, BLOCKS, MAY_BLOCK, NOTES, OPPOSES } from "./activation";
import { setUpCoins } from "./coins";
import { times } from "./layout";
import { updateSequentially } from "./sequential";
import { setWeights } from "./states";
import { updateInRounds } from "./synchronous";

let ways = 0;
let friendWeight: f64 = 1;
let enemyWeight: f64 = 0;
let isInclusive = false;
let isSynchronous = false;

/** `blocking` is β. The weights are the support that a friend gives and an enemy takes. */
export function setRule(
  blocking: f64,
  friend: f64,
  enemy: f64,
  inclusive: bool,
  synchronous: bool,
  notesBlocks: bool,
): void {
  ways = enemy > 0 ? OPPOSES : 0;
  if (blocking === 1) ways |= BLOCKS;
  else if (blocking > 0) ways |= notesBlocks ? MAY_BLOCK | NOTES : MAY_BLOCK;
  setUpCoins(blocking);
  friendWeight = friend;
  enemyWeight = enemy;
  isInclusive = inclusive;
  isSynchronous = synchronous;
}

/** Runs from the `seeds` nodes in `order`, on states of `bytes` each, and returns the size. */
export function run(bytes: i32, seeds: i32, trace: bool): i32 {
  if (trace) memory.fill(times, 0, 8 * seeds);
  if (bytes === 1) return runOn<u8>(seeds, trace);
  return bytes === 4 ? runOn<i32>(seeds, trace) : runOn<i64>(seeds, trace);
}

function runOn<T>(seeds: i32, trace: bool): i32 {
  setWeights<T>(friendWeight, enemyWeight);
  const end = activateSeedNodes<T>(seeds, isInclusive, ways);
  return isSynchronous
    ? updateInRounds<T>(seeds, end, ways, trace)
    : updateSequentially<T>(seeds, end, ways, trace);
}
