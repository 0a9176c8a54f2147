import { join } from "node:path";
import { readResultsFolder } from "@signed-cascade/results/node";
import { expect, test } from "vitest";
import { root, scratchFolders } from "../../../test/scratch.js";
import { judge } from "../src/claims/judge.js";
import { compareResults } from "../src/compare/compare.js";
import { fisherTest, studentQuantile } from "../src/statistics.js";
import { cli, succeed, writeExperiment } from "./cli.js";
import { resultOf } from "./in-process.js";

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
  expect(comparison).toMatchObject({ compared: 2, differences: [] });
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
