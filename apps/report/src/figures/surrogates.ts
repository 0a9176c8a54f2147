import type { Plot } from "../charts/panel";
import { ink, nthSeries, type Series } from "../charts/theme";
import type { FullRow } from "../data/results";
import { axisOf, type Grouping, measured, sizeAxis } from "./parts";

/** A network and its surrogates look the same in every figure. */
export const variants = {
  original: { ...nthSeries("original", 0), colour: ink.text },
  "positive-only": nthSeries("positive links only", 1),
  "sign-shuffle 0.1": nthSeries("shuffled, σ = 0.1", 3),
  "sign-shuffle 0.9": nthSeries("shuffled, σ = 0.9", 4),
  decoupled: nthSeries("degrees decoupled", 2),
  rewired: { ...nthSeries("rewired", 5), colour: nthSeries("", 0).colour },
} satisfies Record<string, Series>;

export type Variant = keyof typeof variants;

function variantOf({ surrogate, sigma }: FullRow): string {
  return surrogate === "none"
    ? "original"
    : surrogate === "sign-shuffle"
      ? `${surrogate} ${sigma}`
      : surrogate;
}

export function byVariant(...shown: Variant[]): Grouping {
  return {
    series: shown.map((name) => variants[name]),
    of(row) {
      const name = shown.find((each) => each === variantOf(row));
      return name && variants[name];
    },
  };
}

/** ρ against θ on a network and some of its surrogates. */
export function surrogatePlot(
  rows: readonly FullRow[],
  ...others: Variant[]
): Omit<Plot, "id" | "title"> {
  return {
    ...measured(rows, byVariant("original", ...others), "theta", "rho"),
    joined: true,
    x: axisOf("theta"),
    y: sizeAxis,
  };
}
