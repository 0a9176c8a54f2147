import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, readJson, root, scratchFolders } from "../../../test/scratch.js";
import { jsonSchema, parseExperimentFile, parseResult, stringify, toCsv } from "../src/index.js";
import { migrate } from "../src/migrate.js";
import { readExperimentFile, readResultsFolder } from "../src/node/index.js";

const newFolder = scratchFolders();
/** Written by the first release. They must open whole for ever, so never change them. */
const version1 = join(import.meta.dirname, "samples", "v1");

function copyOfResults() {
  const folder = newFolder();
  cpSync(join(version1, "results"), folder, { recursive: true });
  return folder;
}

test("version 1 results, claims and manifests open whole", async () => {
  const folder = join(version1, "results");
  const { results, claims, manifest, ignored } = await readResultsFolder(folder);
  const opened = new Map([...results, ["claims", claims], ["manifest", manifest]]);
  expect([[...opened.keys()].map((name) => `${name}.json`).sort(), ignored]).toEqual([
    filesUnder(folder),
    [],
  ]);
  for (const [name, file] of opened) {
    const { schemaVersion: _, ...stored } = readJson(folder, `${name}.json`);
    expect(file).toMatchObject(stored);
    expect(JSON.parse(stringify(file))).toEqual(file);
  }
});

test("version 1 experiment files open whole", async () => {
  for (const name of ["generated.json", "loaded.json"]) {
    const { schemaVersion: _, ...stored } = readJson(version1, name);
    expect(await readExperimentFile(join(version1, name))).toMatchObject(stored);
  }
});

test("migrations run in turn from a file's own version, and a newer file is refused", () => {
  const steps = [({ a, ...rest }) => ({ ...rest, b: a }), ({ b, ...rest }) => ({ ...rest, c: b })];
  expect(migrate({ a: 7 }, steps, "f")).toEqual({ schemaVersion: 3, c: 7 });
  expect(migrate({ schemaVersion: 2, b: 7 }, steps, "f")).toEqual({ schemaVersion: 3, c: 7 });
  expect(() => parseResult({ schemaVersion: 99 }, "f")).toThrow(
    /^f: schemaVersion is 99, .*Update signed-cascade/,
  );
});

test.each([
  [{ run: 5 }, "run is not a known key"],
  [{ parameters: { theta: "abc" } }, 'parameters.theta must be a number, not "abc"'],
  [{ parameters: { gamma: 2 } }, "parameters.gamma must be above 2, not 2"],
  [{ sweep: { zn: [0, -1] } }, "sweep.zn[1] must be at least 0, not -1"],
  [{ sweep: { thetta: [1] } }, "sweep.thetta is not a known key"],
  [{ sweep: [{ zp: { from: 0, to: 1, step: 0 } }] }, "sweep[0].zp.step must be above 0, not 0"],
  [{ sweep: { zp: { from: 0, to: 1, stp: 1 } } }, "sweep.zp.stp is not a known key"],
  [{ profiles: { quick: { runs: 1.5 } } }, "profiles.quick.runs must be a whole number, not 1.5"],
  [{ id: "../up" }, 'id must be letters, digits, hyphens and underscores, not "../up"'],
  [{ id: undefined }, "id is missing"],
])("%j is refused in one line", (fields, message) => {
  expect(() => parseExperimentFile({ id: "x", ...fields }, "f")).toThrow(`f: ${message}`);
});

test("an experiment file may have comments and be UTF-16, and bad JSON is placed", async () => {
  const path = join(newFolder(), "e.json");
  writeFileSync(path, Buffer.from('\ufeff{\r\n// why\r\n"id": "x",\r\n}', "utf16le"));
  expect(await readExperimentFile(path)).toEqual({ id: "x" });
  writeFileSync(path, '{\n  "id": "x"\n  "runs": 1\n}');
  await expect(readExperimentFile(path)).rejects.toThrow(
    /e.json, line 3, column 3: .*comma expected/,
  );
});

test("a folder's invalid result is named with its field, and the user's own files are passed over", async () => {
  const folder = copyOfResults();
  writeFileSync(join(folder, "notes.json"), "not even JSON");
  expect((await readResultsFolder(folder)).ignored).toEqual(["notes.json"]);
  const path = join(folder, "generated.json");
  writeFileSync(
    path,
    readFileSync(path, "utf8").replace(/"rho":\{"mean":[\d.]+/, '"rho":{"mean":"high"'),
  );
  await expect(readResultsFolder(folder)).rejects.toThrow(
    /generated.json: rows\[0\].rho.mean must be a number/,
  );
  writeFileSync(path, "{");
  await expect(readResultsFolder(folder)).rejects.toThrow(/generated.json, line 1/);
  rmSync(path);
  expect((await readResultsFolder(folder)).results.has("generated")).toBe(false);
});

test("a result is written a row a line", () => {
  const result = parseResult(readJson(version1, "results", "generated.json"));
  const lines = stringify(result)
    .split("\n")
    .map((line) => line.trim().replace(/,$/, ""));
  for (const row of result.rows) expect(lines).toContain(JSON.stringify(row));
});

test("CSV flattens fields, and keeps text from running as a formula", () => {
  const rows = [
    { label: "=SUM(A1)", p: { mean: -1, se: null } },
    { label: 'a,"b"', list: [1, 2] },
  ];
  expect(toCsv(rows)).toBe(`label,p.mean,p.se,list\n'=SUM(A1),-1,,\n"a,""b""",,,"[1,2]"\n`);
});

test.each(["experiment", "result", "claims", "manifest"])(
  "schemas/%s.json is current",
  async (format) => {
    await expect(`${JSON.stringify(jsonSchema(format), null, 2)}\n`).toMatchFileSnapshot(
      join(root, "schemas", `${format}.json`),
    );
  },
);
