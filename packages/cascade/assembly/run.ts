import { activateSeedNodes, BLOCKS, MAY_BLOCK, NOTES, OPPOSES } from "./activation";
import { setUpCoins } from "./coins";
import { times } from "./layout";
import { updateSequentially } from "./sequential";
import { setWeights } from "./states";
import { updateInRounds } from "./synchronous";

/**
 * Runs from the `seeds` nodes in `order`, on states of `bytes` each, and returns the size.
 * `blocking` is β, and the weights are the support that a friend gives and an enemy takes.
 */
export function run(
  bytes: i32,
  seeds: i32,
  blocking: f64,
  friendWeight: f64,
  enemyWeight: f64,
  inclusive: bool,
  synchronous: bool,
  trace: bool,
  notesBlocks: bool,
): i32 {
  let ways = enemyWeight > 0 ? OPPOSES : 0;
  if (blocking === 1) ways |= BLOCKS;
  else if (blocking > 0) ways |= notesBlocks ? MAY_BLOCK | NOTES : MAY_BLOCK;
  setUpCoins(blocking);
  setWeights(bytes, friendWeight, enemyWeight);
  if (trace) memory.fill(times, 0, 8 * seeds);
  if (bytes === 1) return runOn<u8>(seeds, ways, inclusive, synchronous, trace);
  return bytes === 4
    ? runOn<i32>(seeds, ways, inclusive, synchronous, trace)
    : runOn<i64>(seeds, ways, inclusive, synchronous, trace);
}

function runOn<T>(seeds: i32, ways: i32, inclusive: bool, synchronous: bool, trace: bool): i32 {
  const end = activateSeedNodes<T>(seeds, inclusive, ways);
  return synchronous
    ? updateInRounds<T>(seeds, end, ways, trace)
    : updateSequentially<T>(seeds, end, ways, trace);
}
