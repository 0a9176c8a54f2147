import { ResultsError } from "./error.js";

/** Rewrites a stored file from one version of its format to the next. */
export type Migration = (file: Record<string, unknown>) => Record<string, unknown>;

/** Brings a file up to date. `migrations[i]` leads from version i + 1 to version i + 2. */
export function migrate(value: unknown, migrations: readonly Migration[], source: string): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const file: Record<string, unknown> = { ...value };
  const version = file.schemaVersion ?? 1;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) return file;
  const newest = migrations.length + 1;
  if (version > newest) {
    throw new ResultsError(
      `${source}: schemaVersion is ${version}, but this release reads up to ${newest}. Update signed-cascade to open it.`,
    );
  }
  return migrations
    .slice(version - 1)
    .reduce((old, step, i) => ({ ...step(old), schemaVersion: version + i + 1 }), file);
}
