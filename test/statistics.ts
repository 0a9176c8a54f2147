import { expect } from "vitest";

/** Calls `draw` many times, and counts each outcome. */
export function countOutcomes(draws, draw) {
  const counts = new Map();
  for (let i = 0; i < draws; i++) {
    const outcome = draw();
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  }
  return counts;
}

/** A χ² test against exact probabilities, at about four standard deviations (Wilson–Hilferty). */
export function expectDistribution(counts, probabilities) {
  expect([...counts.keys()].filter((outcome) => !probabilities.has(outcome))).toEqual([]);
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  let chiSquared = 0;
  for (const [outcome, p] of probabilities) {
    chiSquared += ((counts.get(outcome) ?? 0) - total * p) ** 2 / (total * p);
  }
  const freedom = Math.max(1, probabilities.size - 1);
  const spread = 2 / (9 * freedom);
  expect(chiSquared).toBeLessThan(freedom * (1 - spread + 4 * Math.sqrt(spread)) ** 3);
}

export function uniformOver(outcomes) {
  return new Map(outcomes.map((outcome) => [outcome, 1 / outcomes.length]));
}

export function meanOf(values) {
  const mean = values.reduce((sum, x) => sum + x, 0) / values.length;
  const squares = values.reduce((sum, x) => sum + (x - mean) ** 2, 0);
  return { mean, se: Math.sqrt(squares / (values.length - 1) / values.length) };
}

/** An estimate lies within four combined standard errors of a value. */
export function expectWithinError({ mean, se }, value, valueSe = 0) {
  expect(Math.abs(mean - value), `${mean} ± ${se} against ${value}`).toBeLessThanOrEqual(
    4 * Math.hypot(se, valueSe) + 1e-12,
  );
}
