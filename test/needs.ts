import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { describe, test } from "vitest";

function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const data = process.env.SIGNED_CASCADE_DATA;

export const chromiumPath =
  process.env.SIGNED_CASCADE_CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");
export const redisPath = onPath("redis-server");
export const dataFolder = data && existsSync(data) ? resolve(data) : undefined;

const needs = {
  chromium: [chromiumPath, "Chromium on PATH, or SIGNED_CASCADE_CHROMIUM"],
  redis: [redisPath, "redis-server on PATH"],
  data: [dataFolder, "the real networks in the folder SIGNED_CASCADE_DATA"],
};

/**
 * A suite that needs "chromium", "redis" or "data". Without it the suite skips and says why,
 * or fails when SIGNED_CASCADE_NO_SKIPS is set.
 */
export function describeWith(need, title, suite) {
  const [found, wanted] = needs[need];
  if (found) return describe(title, suite);
  return test(title, ({ skip }) => {
    if (process.env.SIGNED_CASCADE_NO_SKIPS) throw new Error(`This test needs ${wanted}.`);
    process.stderr.write(`Skipped "${title}": it needs ${wanted}.\n`);
    skip(`needs ${wanted}`);
  });
}
