import fc from "fast-check";
import { expect, test } from "vitest";
import { erdosRenyi } from "../../../test/reference.js";
import { cascadeCondition, cavityTheory, findTransitions, paperTheory } from "../src/index.js";
import { createResponse } from "../src/response.js";

const paper = { threshold: 0.2, seedFraction: 0.001 };
const poisson = (positiveDegree, negativeDegree) => ({ positiveDegree, negativeDegree });
const theories = [paperTheory, cavityTheory];

test.each(erdosRenyi)("both theories give the reference values at z_p = $zp, z_n = $zn", (row) => {
  for (const theory of theories) {
    const { activeFraction, converged } = theory(poisson(row.zp, row.zn), paper);
    expect(Math.abs(activeFraction - row[theory.name])).toBeLessThan(1e-5);
    expect(converged).toBe(true);
  }
});

test("both theories give the reference values for correlated degrees", () => {
  const degrees = [
    { positive: 2, negative: 0, share: 7 },
    { positive: 4, negative: 3, share: 7 },
  ];
  expect(paperTheory(degrees, paper).activeFraction).toBeCloseTo(0.3958, 4);
  expect(cavityTheory(degrees, paper).activeFraction).toBeCloseTo(0.4024, 4);
});

test.each(theories)("%o gives the same for Poisson degrees listed one by one", (theory) => {
  const pmf = (z, k) => (k === 0 ? Math.exp(-z) : (pmf(z, k - 1) * z) / k);
  const range = [...Array(30).keys()];
  const classes = range.flatMap((positive) =>
    range.map((negative) => ({ positive, negative, share: pmf(3, positive) * pmf(2, negative) })),
  );
  expect(theory(classes, paper).activeFraction).toBeCloseTo(
    theory(poisson(3, 2), paper).activeFraction,
    7,
  );
});

test("without negative links the theories agree, and both stay within [ρ0, 1]", () => {
  const tenths = (max) => fc.nat(10 * max).map((n) => n / 10);
  const comparison = fc.constantFrom("strict", "inclusive");
  fc.assert(
    fc.property(
      tenths(9),
      tenths(30),
      tenths(1),
      fc.constantFrom(0, 0.01, 0.3, 1),
      comparison,
      (zp, zn, threshold, seedFraction, comparison) => {
        const options = { threshold, seedFraction, comparison };
        const [a, b] = theories.map((theory) => theory(poisson(zp, 0), options).activeFraction);
        expect(a).toBeCloseTo(b, 4);
        for (const theory of theories) {
          const { activeFraction, converged } = theory(poisson(zp, zn), options);
          expect(activeFraction).toBeGreaterThanOrEqual(seedFraction);
          expect(activeFraction).toBeLessThanOrEqual(1);
          expect(converged).toBe(true);
        }
      },
    ),
  );
});

test("ρ(t) on isolated pairs follows its closed form", () => {
  const times = [0, 0.25, 0.25, 1, 3, 500];
  const { timeCourse } = cavityTheory([{ positive: 1, negative: 0, share: 1 }], {
    threshold: 0.5,
    seedFraction: 0.2,
    times,
  });
  for (const [i, time] of times.entries())
    expect(timeCourse[i]).toBeCloseTo(0.2 + 0.16 * (1 - Math.exp(-time)), 7);
});

test("on Poisson degrees, β acts as z_n → β·z_n", () => {
  const soft = cavityTheory(poisson(3, 4), { ...paper, blocking: 0.25 });
  expect(soft.activeFraction).toBeCloseTo(cavityTheory(poisson(3, 1), paper).activeFraction, 7);
});

test.each(theories)("%o tells the strict rule from the inclusive one at z_p = 5", (theory) => {
  expect(theory(poisson(5, 0), paper).activeFraction).toBeCloseTo(0.005, 3);
  expect(theory(poisson(5, 0), { ...paper, comparison: "inclusive" }).activeFraction).toBeCloseTo(
    0.99,
    2,
  );
});

test("the response equals a plain convolution, at degrees in the thousands too", () => {
  for (const q of [1e-9, 0.01, 0.2, 0.21, 0.9]) {
    let pmf = [1];
    for (let k = 1; k <= 2500; k++) {
      const before = pmf;
      pmf = [...before, 0].map((p, r) => p * (1 - q) + (before[r - 1] ?? 0) * q);
      if (k > 12 && k % 500 !== 0) continue;
      const tail = (terms) => terms.reduce((sum, p, r) => (5 * r > k ? sum + p : sum), 0);
      const { ofAll, ofOthers } = createResponse([k], paper)(q);
      expect(ofAll[0]).toBeCloseTo(tail(pmf), 10);
      expect(ofOthers[0]).toBeCloseTo(tail(before), 10);
    }
  }
});

test("the cavity theory meets its closed form when everyone is ready at once", () => {
  // Then dρ/dA = (1 − ρ0)·exp(−z_n·ρ), and A runs from 0 to 1.
  const [zn, seedFraction] = [2000, 0.001];
  const exact = Math.log(Math.exp(zn * seedFraction) + zn * (1 - seedFraction)) / zn;
  const { activeFraction } = cavityTheory(poisson(5000, zn), {
    threshold: 0,
    seedFraction,
    comparison: "inclusive",
  });
  expect(activeFraction / exact).toBeCloseTo(1, 5);
});

test("the paper's theory says so when it stalls at a transition", () => {
  // At θ = 0 and z_p = 1 the approach slows without bound as ρ0 → 0.
  expect(paperTheory(poisson(1, 0), { threshold: 0, seedFraction: 1e-12 }).converged).toBe(false);
});

test("the finder locates the roots of Eq. 4 and the jump of Eqs. 1–3", () => {
  const search = { from: 0, to: 6 };
  const roots = findTransitions((zp) => cascadeCondition(poisson(zp, 0), paper) > 1, search);
  expect(roots).toEqual([
    { at: expect.closeTo(1.116, 3), direction: "opens" },
    { at: expect.closeTo(3.86, 3), direction: "closes" },
  ]);
  const jumps = findTransitions(
    (zp) => paperTheory(poisson(zp, 0), paper).activeFraction > 0.05,
    search,
  );
  expect(jumps[1].at).toBeCloseTo(4.325, 3);
});

test("impossible input is refused", () => {
  expect(() => paperTheory(poisson(-1, 0), paper)).toThrow(/paperTheory: positiveDegree/);
  expect(() => cavityTheory(poisson(3, 0), { ...paper, threshold: 2 })).toThrow(/threshold/);
  expect(() => cavityTheory(poisson(3, 0), { ...paper, times: [2, 1] })).toThrow(/ascend/);
  expect(() => cavityTheory([], paper)).toThrow(/positive sum/);
  expect(() => paperTheory([{ positive: 1.5, negative: 0, share: 1 }], paper)).toThrow(/class 0/);
  expect(() => findTransitions(() => true, { from: 1, to: 0 })).toThrow(/from ≤ to/);
});
