import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { jsonSchema, parseExperimentFile } from "@signed-cascade/results";
import { readExperimentFile } from "@signed-cascade/results/node";
import { expect, test } from "vitest";
import { filesUnder, readJson, root } from "./scratch.js";

const read = (path) => readFileSync(join(root, path), "utf8");
const pages = [
  "README.md",
  ...filesUnder(join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

test.each(pages)("the links of %s lead somewhere", (page) => {
  const broken = Array.from(read(page).matchAll(/\]\((?!https:)([^)#]+)#?([^)]*)\)/g)).filter(
    ([, path, anchor]) => {
      const target = join(dirname(page), path);
      if (!existsSync(join(root, target))) return true;
      return (
        anchor &&
        !Array.from(read(target).matchAll(/^#+ (.+)/gm), ([, heading]) =>
          anchorOf(heading),
        ).includes(anchor)
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the page on experiment files names every key, and the examples are valid", async () => {
  const text = read("docs/experiments.md");
  const schema = JSON.stringify(jsonSchema("experiment"));
  const keys = new Set(
    Array.from(
      schema.matchAll(/"(\w+)":\{"(?:\$ref|description|type|allOf|anyOf)"/g),
      ([, key]) => key,
    ),
  );
  for (const own of [
    "items",
    "additionalProperties",
    "propertyNames",
    "properties",
    "definitions",
    "schemaVersion",
  ])
    keys.delete(own);
  expect(keys.size).toBeGreaterThan(30);
  expect(
    [...keys].filter((key) => !key.startsWith("__") && !new RegExp(`[\`"]${key}[\`"]`).test(text)),
  ).toEqual([]);
  expect(parseExperimentFile(JSON.parse(/```json\n([^`]+)/.exec(text)[1])).id).toBe("thresholds");
  expect((await readExperimentFile(join(root, "examples", "softer-enemies.json"))).id).toBe(
    "softer-enemies",
  );
});

test("the docs' headline figures are those of the committed results", () => {
  const { claims, findings } = readJson(root, "results/standard/claims.json");
  const count = (verdict) => claims.filter((claim) => claim.verdict === verdict).length;
  const { values } = findings.find(({ id }) => id === "cavity");
  expect(read("README.md")).toContain(
    `${count("reproduced")} are reproduced and ${count("partly reproduced")} partly`,
  );
  expect(read("README.md")).toContain(`off by up to ${values.paperLargest.toFixed(3)}`);
  for (const [name, value] of Object.entries(values)) {
    expect(read("docs/model.md")).toContain(
      `| ${name.startsWith("points") ? value : value.toFixed(5)} |`,
    );
  }
});
