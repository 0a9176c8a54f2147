import type { Estimate } from "@signed-cascade/results";
import { samplesOf, studentQuantile } from "../statistics.js";

/**
 * A value with its 99% confidence limits. Limits are combined by interval arithmetic, never in
 * quadrature. That holds whatever the correlation, and points of a sweep share their networks.
 */
export interface Interval {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

export const RISK = 0.01;
/** Fewer runs than this say nothing, however well they happen to agree. */
export const MIN_RUNS = 8;

export const UNKNOWN: Interval = { value: Number.NaN, low: -Infinity, high: Infinity };

export function around(value: number, margin = 0): Interval {
  return { value, low: value - margin, high: value + margin };
}

/** Student's limits for an estimate from runs. Where one of many comparisons would do, the risk is shared among them. */
export function limits(estimate: Estimate | undefined, comparisons = 1): Interval {
  if (!estimate) return UNKNOWN;
  return estimate.runs < MIN_RUNS
    ? around(estimate.mean, Infinity)
    : drawnLimits(estimate, comparisons);
}

/** The same for a structural quantity, which a single network gives exactly. */
export function drawnLimits(estimate: Estimate | undefined, comparisons = 1): Interval {
  if (!estimate) return UNKNOWN;
  const { mean, se } = estimate;
  if (se === 0) return around(mean);
  return around(
    mean,
    se === null ? Infinity : se * studentQuantile(RISK / comparisons, samplesOf(estimate) - 1),
  );
}

export function marginOf({ low, high }: Interval): number {
  return (high - low) / 2;
}

export function minus(a: Interval, b: Interval): Interval {
  return { value: a.value - b.value, low: a.low - b.high, high: a.high - b.low };
}

/** For a rising function. */
export function through({ value, low, high }: Interval, f: (x: number) => number): Interval {
  return { value: f(value), low: f(low), high: f(high) };
}

export function squared(share: Interval): Interval {
  return through(share, (x) => Math.max(0, x) ** 2);
}

/** For a divisor that is surely positive; otherwise nothing is known. */
export function ratio(a: Interval, b: Interval): Interval {
  const value = a.value / b.value;
  if (!(b.low > 0 && b.high < Infinity)) return { ...UNKNOWN, value };
  const ends = [a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high];
  return { value, low: Math.min(...ends), high: Math.max(...ends) };
}

/** The least-squares slope of ln y against ln x. */
export function logSlope(points: readonly (readonly [x: number, y: Interval])[]): Interval {
  if (points.length < 2) return UNKNOWN;
  const centre = points.reduce((sum, [x]) => sum + Math.log(x), 0) / points.length;
  const spread = points.reduce((sum, [x]) => sum + (Math.log(x) - centre) ** 2, 0);
  const slope = { value: 0, low: 0, high: 0 };
  for (const [x, y] of points) {
    const weight = (Math.log(x) - centre) / spread;
    slope.value += weight * Math.log(y.value);
    slope.low += weight * Math.log(weight > 0 ? y.low : y.high);
    slope.high += weight * Math.log(weight > 0 ? y.high : y.low);
  }
  return points.every(([, y]) => y.low > 0 && y.high < Infinity)
    ? slope
    : { ...UNKNOWN, value: slope.value };
}
