import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { Claims } from "../claims.js";
import { ResultsError } from "../error.js";
import type { Manifest } from "../manifest.js";
import { parseClaims, parseManifest, parseResult } from "../parse.js";
import type { Result } from "../result.js";
import { cannotRead, parseJson, readText } from "./read-json.js";

export interface ResultsFolder {
  /** By experiment id, in order of file name. */
  readonly results: ReadonlyMap<string, Result>;
  readonly claims?: Claims | undefined;
  readonly manifest?: Manifest | undefined;
  /** Names of the JSON files that are no results. */
  readonly ignored: readonly string[];
}

/** Reads and validates a folder of results, whole or partial. */
export async function readResultsFolder(folder: string): Promise<ResultsFolder> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error) => {
    throw cannotRead(folder, error);
  });
  const names = entries
    .filter((entry) => !entry.isDirectory() && /^[^.].*\.json$/.test(entry.name))
    .map((entry) => entry.name);
  const results = new Map<string, Result>();
  const ignored: string[] = [];
  const read = async (name: string) =>
    parseJson(await readText(join(folder, name)), join(folder, name));
  const manifest = names.includes("manifest.json")
    ? parseManifest(await read("manifest.json"), join(folder, "manifest.json"))
    : undefined;
  let claims: Claims | undefined;

  for (const name of names.filter((name) => name !== "manifest.json").sort()) {
    const path = join(folder, name);
    const listed = manifest && Object.hasOwn(manifest.results, name.replace(/\.json$/, ""));
    // A manifest tells the user's own files from damaged results. Without one, all must be JSON.
    const value = await read(name).catch((error) => {
      if (!manifest || listed) throw error;
    });
    if (!listed && !looksStored(value)) ignored.push(name);
    else if (name === "claims.json") claims = parseClaims(value, path);
    else {
      const result = parseResult(value, path);
      const { id } = result.experiment;
      if (results.has(id)) {
        throw new ResultsError(
          `${path}: experiment.id is "${id}", as in another file of the folder`,
        );
      }
      results.set(id, result);
    }
  }
  return { results, claims, manifest, ignored };
}

/** Either mark is enough, so that a result which has lost the other is reported, not passed over. */
function looksStored(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if ("format" in value && String(value.format).startsWith("signed-cascade/")) return true;
  return "experimentHash" in value;
}
