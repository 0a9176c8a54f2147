import { join } from "node:path";
import { readResultsFolder } from "@signed-cascade/results/node";
import { compareResults, fisherTest, studentQuantile } from "@signed-cascade/runner/compare";
import { expect, test } from "vitest";
import { sharesDiffer } from "../../../packages/runner/src/compare/differs.js";
import { resultOf } from "../../../test/experiments.js";
import { root, scratchFolders } from "../../../test/scratch.js";
import { judge } from "../src/claims/judge.js";
import { cli, succeed, writeExperiment } from "./cli.js";

const newFolder = scratchFolders();
const plane = {
  parameters: { nodes: 10_000, seedFraction: 0.002 },
  sweep: { zp: [0.8, 1.2, 3, 4.4, 5], zn: [0, 2] },
  runs: 40,
};
const folderOf = async (file) => ({ results: new Map([["test", await resultOf(file)]]) });

test.each([
  [0.05, 1, 12.706],
  [0.01, 2, 9.925],
  [0.01, 7, 3.499],
  [0.001, 30, 3.646],
])("Student's quantile at risk %s and %i degrees of freedom is %s", (risk, freedom, quantile) => {
  expect(studentQuantile(risk, freedom)).toBeCloseTo(quantile, 3);
});

test("Fisher's test gives the exact tails", () => {
  expect(fisherTest(4, 4, 0, 4)).toBeCloseTo(2 / 70, 12);
  expect(fisherTest(3, 4, 1, 4)).toBeCloseTo(34 / 70, 12);
  expect(fisherTest(0, 10, 0, 1000)).toBe(1);
});

test("other RNG seeds pass, with few runs against many and across both transitions", async () => {
  const many = await folderOf({ ...plane, runs: 400 });
  for (let rngSeed = 2; rngSeed < 42; rngSeed++) {
    const { compared, differences } = compareResults(
      many,
      await folderOf({ ...plane, runs: 8, rngSeed }),
    );
    expect([compared >= 20, differences]).toEqual([true, []]);
  }
});

// On large Erdős–Rényi networks, updating in rounds moves ρ by under 0.001. It shows in T.
test.each([
  ["T", { parameters: { nodes: 10_000, zp: 6, zn: 2, theta: 0 }, runs: 40 }],
  ["ρ", { parameters: { network: "examples/harbour.csv", seedNodes: ["Ada"] }, runs: 2000 }],
])("a wrong update order fails on %s", async (quantity, file) => {
  const wrong = { ...file, parameters: { ...file.parameters, update: "synchronous" } };
  const { differences } = compareResults(await folderOf(file), await folderOf(wrong));
  expect(differences).toContainEqual(expect.objectContaining({ quantity }));
});

test("engines 1 and 2 share their networks, and their runs only under the paper's rule", async () => {
  const comparedWith = async (engineVersion, blocking) => {
    const parameters = { nodes: 500, zn: 2, seedCount: 5, blocking };
    const own = await folderOf({ parameters, runs: 40, networks: 1, measure: ["frequency"] });
    const other = { results: new Map([["test", { ...own.results.get("test"), engineVersion }]]) };
    return compareResults(own, other).compared;
  };
  expect(await comparedWith(1, 1)).toBe(await comparedWith(2, 1));
  // The six classes of nodes can be compared only between repeats of the same runs.
  expect(await comparedWith(1, 0.5)).toBe((await comparedWith(2, 0.5)) - 6);
  expect(await comparedWith(99, 1)).toBe(0);
});

test("a change in the size of global cascades shows where a few runs die out", async () => {
  const withEnemies = (zn) =>
    folderOf({ parameters: { nodes: 2000, zn, seedCount: 1, theta: 0.15 } });
  const { differences } = compareResults(await withEnemies(0), await withEnemies(1));
  expect(differences.map(({ quantity }) => quantity)).toEqual(["ρ"]);
});

test("theory on a drawn network may differ between RNG seeds, even beside a file", async () => {
  const file = {
    parameters: { nodes: 1000 },
    sweep: { network: ["scale-free", "examples/harbour.csv"] },
    runs: 0,
    measure: ["theory"],
  };
  const comparison = compareResults(await folderOf(file), await folderOf({ ...file, rngSeed: 2 }));
  expect(comparison).toMatchObject({ differences: [] });
  expect(comparison.compared).toBeGreaterThanOrEqual(2);
});

test("the command passes two RNG seeds, fails a >= rule, and refuses to compare nothing", async () => {
  const cwd = writeExperiment(newFolder(), plane);
  await succeed("run e.json --no-site --out a", { cwd });
  await succeed("run e.json --no-site --out b --rng-seed 2", { cwd });
  expect((await succeed("compare a/results b/results", { cwd })).stdout).toMatch(
    /^None of \d+ estimates differs/,
  );

  writeExperiment(cwd, { ...plane, parameters: { ...plane.parameters, comparison: "inclusive" } });
  await succeed("run e.json --no-site --out c", { cwd });
  const { code, stdout } = await cli("compare a c --markdown", { cwd });
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /^## Results differ[\s\S]*\| e \| zp = 5, zn = 0 \| global share \|[\s\S]*different values of comparison/,
  );

  writeExperiment(cwd, { parameters: plane.parameters, sweep: { zp: [7] } });
  await succeed("run e.json --no-site --out d", { cwd });
  expect((await cli("compare a d", { cwd })).code).toBe(2);
});

test("a verdict that moved is named, and a borrowed result proves nothing", async () => {
  const standard = await readResultsFolder(join(root, "results", "standard"));
  const results = structuredClone(standard.results);
  for (const row of results.get("fig6a").rows) row.rho.mean = row.zn / 5;
  const unavailable = { "fig7-epinions": { borrowed: true } };
  const comparison = compareResults(standard, {
    results,
    claims: judge(results),
    manifest: { unavailable },
  });
  expect(comparison.verdicts).toEqual([
    { claim: 12, a: standard.claims.claims[11].verdict, b: "not reproduced" },
  ]);
  expect(new Set(comparison.differences.map(({ experiment }) => experiment))).toEqual(
    new Set(["fig6a"]),
  );
  expect(comparison.notes).toEqual([expect.stringMatching(/^fig7-epinions is left out/)]);
});

const everyTable = {
  parameters: { network: "examples/harbour.csv", seedCount: 3 },
  sweep: { theta: [0.1, 0.6] },
  runs: 2000,
  measure: ["theory", "frequency", "time-course", "structure", "nodes"],
  transitionsAlong: "theta",
  globalSize: 0.4,
  times: { to: 4, step: 1 },
};
const original = await folderOf(everyTable);

test("no table differs between RNG seeds", async () => {
  for (let rngSeed = 2; rngSeed < 22; rngSeed++) {
    const other = await folderOf({ ...everyTable, runs: 20 + 100 * (rngSeed % 2), rngSeed });
    expect(compareResults(original, other).differences).toEqual([]);
  }
});

const halve = (holder, key = "mean") => Object.assign(holder, { [key]: holder[key] / 2 });

test.each([
  [/^ρ$/, ({ rows }) => halve(rows[0].rho)],
  [/^T$/, ({ rows }) => halve(rows[0].duration)],
  [/^global share$/, ({ rows }) => halve(rows[0].globalShare)],
  [/^Q$/, ({ rows }) => halve(rows[0].overlap)],
  [/^P\(m\)/, ({ rows }) => rows[1].frequency.histogram.reverse()],
  [/^hm, cutoff$/, ({ rows }) => halve(rows[0].frequency.cutoff.hm)],
  [/^mean negative degree$/, ({ rows }) => halve(rows[0].structure.negativeDegree)],
  [/^balance$/, ({ rows }) => halve(rows[0].structure.balance)],
  [/^paper theory$/, ({ rows }) => halve(rows[0].paper, "rho")],
  [/^cavity theory$/, ({ rows }) => halve(rows[0].cavity, "rho")],
  [/^ρ\(2\)$/, ({ timeCourse }) => halve(timeCourse[2].rho)],
  [/^cavity theory's ρ\(3\)$/, ({ timeCourse }) => halve(timeCourse[3], "cavity")],
  [/^theta where the paper window closes$/, ({ transitions }) => halve(transitions[0], "at")],
  [/^number of paper transitions$/, ({ transitions }) => transitions.shift()],
  [/^probability of "Ada"$/, ({ nodeTable }) => halve(nodeTable[0].probability)],
  [/^friends of "Ada"$/, ({ nodeTable }) => halve(nodeTable[0], "positiveDegree")],
  [/^negative links$/, ({ networks }) => halve(networks[0], "negativeLinks")],
])("a change in %s is found, and nothing else", (quantity, change) => {
  const changed = structuredClone(original);
  change(changed.results.get("test"));
  expect(compareResults(original, changed).differences.map((each) => each.quantity)).toEqual([
    expect.stringMatching(quantity),
  ]);
});

/** The differences found where the first of some points has moved by this many standard errors. */
function differencesAfter(errors, points, sampling) {
  const result = original.results.get("test");
  const folder = (shift) => {
    const rows = Array.from({ length: points }, (_, i) => ({
      theta: i / points,
      rho: { mean: 0.5 + (i === 0 ? shift : 0), se: 0.001 / Math.SQRT2, ...sampling },
    }));
    const tables = { networks: [], transitions: [], timeCourse: [], nodeTable: [] };
    const experiment = { ...result.experiment, transitionsAlong: undefined };
    return { results: new Map([["test", { ...result, ...tables, experiment, rows }]]) };
  };
  return compareResults(folder(0), folder(errors * 0.001)).differences.length;
}

test("the risk is shared among all tests, so one of many needs to move further", () => {
  const found = (errors, points) => differencesAfter(errors, points, { runs: 1000 });
  // The normal law's two-sided quantiles are 3.29 at 10⁻³, and 4.89 at 10⁻⁶.
  expect([found(3.2, 1), found(3.4, 1), found(4.8, 1000), found(5.1, 1000)]).toEqual([0, 1, 0, 1]);
});

test("where runs shared a few networks, the networks are the samples", () => {
  const found = (errors) => differencesAfter(errors, 1, { runs: 1000, networks: 4 });
  // Student's quantile for three degrees of freedom is 12.92.
  expect([found(12.8), found(13.1)]).toEqual([0, 1]);
  const shares = (sampling) => [0.25, 0.75].map((mean) => ({ mean, se: 0.2, ...sampling }));
  expect(sharesDiffer(...shares({ runs: 1000 }), 0.001)).toBe(true);
  expect(sharesDiffer(...shares({ runs: 1000, networks: 4 }), 0.001)).toBe(false);
});

test("the laws of sizes and the factions' gap pass other RNG seeds, and fail other seed nodes", async () => {
  const folder = (seedChoice, rngSeed) =>
    folderOf({
      parameters: { network: "factions", nodes: 1000, zn: 2, seedCount: 20, seedChoice },
      runs: 300,
      measure: ["theory", "sizes", "time-course"],
      times: { to: 10, step: 10 },
      rngSeed,
    });
  const random = await folder("random", 1);
  expect(compareResults(random, await folder("random", 2)).differences).toEqual([]);
  const { differences } = compareResults(random, await folder("first-faction", 1));
  expect(differences.map(({ quantity }) => quantity)).toEqual(
    expect.arrayContaining([
      "gap",
      "gap(10)",
      "cavity theory's gap",
      "cavity theory's gap(10)",
      "ρ of global runs",
      "distribution of ρ",
      "distribution of the second faction's ρ",
    ]),
  );
});
