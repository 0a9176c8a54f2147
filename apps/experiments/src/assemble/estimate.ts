import { type Moments, standardError } from "@signed-cascade/metrics";
import type { Estimate } from "@signed-cascade/results";

/** Digits beyond these are noise, and would only make files and diffs longer. */
export function rounded(value: number, digits = 7): number {
  return Number(value.toPrecision(digits));
}

export function estimate(mean: number, se: number, runs: number, networks?: number): Estimate {
  return {
    mean: rounded(mean),
    se: Number.isFinite(se) ? rounded(se, 4) : null,
    runs,
    ...(networks && { networks }),
  };
}

export function estimateOf(moments: Moments): Estimate {
  return estimate(moments.mean, standardError(moments), moments.count);
}
