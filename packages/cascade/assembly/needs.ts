import { get } from "../../random/assembly/array";
import { nodes, setState } from "./layout";

/** JavaScript hands over thresholds, and the running sum of in-degrees, for this many nodes at a time. */
export const CHUNK = 4096;
export const chunkOffsets = memory.data(4 * (CHUNK + 1), 8);
export const chunkThresholds = memory.data(8 * CHUNK, 8);

/** The states for the degrees below this are tabulated. Without weights they all fit a byte. */
const TABLE_LENGTH = 250;
const TABLE = memory.data(8 * TABLE_LENGTH, 8);

let unit: f64 = 1;
let isInclusive = false;
let common: f64 = 0;
let factor: i64 = 1;
let shift: i64 = 0;
let tabulated = 0;

/** The least support that passes a threshold, where each friend gives `unit`. See src/rule.ts. */
function supportNeeded(degree: i32, threshold: f64): i64 {
  const full = f64(degree) * unit;
  let needed = max(0, floor(threshold * full) - 1);
  while (
    needed <= full &&
    !(isInclusive ? needed / full >= threshold : needed / full > threshold)
  ) {
    needed++;
  }
  return i64(needed);
}

/** `threshold` is that of all nodes, or −1 where each has its own. */
export function prepareNeeds(threshold: f64, inclusive: bool, friendWeight: f64, bytes: i32): void {
  unit = friendWeight;
  isInclusive = inclusive;
  common = threshold;
  // The two forms of states.ts.
  factor = bytes === 1 ? 1 : 2;
  shift = bytes === 1 ? 1 : -2;
  tabulated = threshold < 0 ? 0 : min(nodes, TABLE_LENGTH);
  for (let degree = 0; degree < tabulated; degree++) {
    store<i64>(TABLE + 8 * degree, factor * supportNeeded(degree, threshold) + shift);
  }
}

/**
 * Sets the states of a chunk of nodes, and tells whether they all fit. Their in-degrees are the
 * steps of `offsets`, which starts at the first of them.
 */
export function startChunk(bytes: i32, first: i32, count: i32, offsets: usize): bool {
  if (bytes === 1) return startStates<u8>(first, count, offsets);
  return bytes === 4
    ? startStates<i32>(first, count, offsets)
    : startStates<i64>(first, count, offsets);
}

function startStates<T>(first: i32, count: i32, offsets: usize): bool {
  const end = first + count;
  for (let node = first; node < end; node++) {
    node = lookUpStates<T>(node, end, offsets + 4 * (node - first));
    if (node === end) break;
    const degree = get(offsets, node - first + 1) - get(offsets, node - first);
    const threshold = common < 0 ? load<f64>(chunkThresholds + 8 * (node - first)) : common;
    const state = factor * inline.always(supportNeeded(degree, threshold)) + shift;
    if (i64(state as T) !== state) return false;
    setState<T>(node, state as T);
  }
  return true;
}

/** Takes states from the table, and returns the first node that it is too short for, or `end`. */
function lookUpStates<T>(node: i32, end: i32, offset: usize): i32 {
  const known = tabulated;
  for (; node < end; node++, offset += 4) {
    const degree = load<i32>(offset, 4) - load<i32>(offset);
    if (degree >= known) break;
    setState<T>(node, load<T>(8 * degree, TABLE));
  }
  return node;
}
