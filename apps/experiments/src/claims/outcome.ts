import type { Check } from "@signed-cascade/results";
import { type Interval, marginOf } from "./interval.js";

export type Outcome = Check["outcome"];

/** Passes when all of the interval lies strictly between the bounds, and fails when none of it does. */
export function between({ low, high }: Interval, from: number, to: number): Outcome {
  if (low > from && high < to) return "pass";
  return high <= from || low >= to ? "fail" : "undecided";
}

export const above = (interval: Interval, bound: number): Outcome =>
  between(interval, bound, Infinity);
export const below = (interval: Interval, bound: number): Outcome =>
  between(interval, -Infinity, bound);

export function near(interval: Interval, target: number, tolerance: number): Outcome {
  return between(interval, target - tolerance, target + tolerance);
}

export function all(outcomes: readonly Outcome[]): Outcome {
  if (outcomes.includes("fail")) return "fail";
  return outcomes.length > 0 && outcomes.every((outcome) => outcome === "pass")
    ? "pass"
    : "undecided";
}

/**
 * For many differences at once: none may exceed the tolerance plus its sampling error. Noise alone
 * would pass that, so a pass also needs the typical sampling error to be below `precision`.
 */
export function agree(
  differences: readonly Interval[],
  tolerance: number,
  precision = tolerance,
): Outcome {
  if (differences.some((difference) => near(difference, 0, tolerance) === "fail")) return "fail";
  return median(differences.map(marginOf)) < precision ? "pass" : "undecided";
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const [lower = Number.NaN, upper = Number.NaN] = [
    sorted[(sorted.length - 1) >> 1],
    sorted[sorted.length >> 1],
  ];
  return (lower + upper) / 2;
}

export function largest(differences: readonly Interval[]): number {
  return differences.length > 0
    ? Math.max(...differences.map(({ value }) => Math.abs(value)))
    : Number.NaN;
}
