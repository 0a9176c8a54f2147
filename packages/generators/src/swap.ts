import type { PairSet } from "./pair-set.js";

/** Turns the links a–b and c–d into a–d and c–b, where b and d are the ends at `i` and `j`. */
export function swapEnds(ends: Int32Array, i: number, j: number, pairs: PairSet): void {
  const end = ends[i];
  pairs.remove(ends[i ^ 1], ends[i]);
  pairs.remove(ends[j ^ 1], ends[j]);
  ends[i] = ends[j];
  ends[j] = end;
  pairs.add(ends[i ^ 1], ends[i]);
  pairs.add(ends[j ^ 1], ends[j]);
}

/** Whether that swap makes no loop, and links no pair that is already linked. */
export function canSwap(ends: Int32Array, i: number, j: number, pairs: PairSet): boolean {
  const a = ends[i ^ 1];
  const b = ends[i];
  const c = ends[j ^ 1];
  const d = ends[j];
  return a !== d && c !== b && !pairs.has(a, d) && !pairs.has(c, b);
}
