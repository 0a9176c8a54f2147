import type { Claims } from "./claims.js";
import type { Manifest } from "./manifest.js";
import type { Result } from "./result.js";

/** JSON with a field a line, and a row a line within each table, so that a diff reads well. */
export function stringify(file: Result | Claims | Manifest): string {
  const fields = Object.entries(file)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  ${JSON.stringify(key)}: ${stringifyField(value)}`);
  return `{\n${fields.join(",\n")}\n}\n`;
}

function stringifyField(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const lines = Array.isArray(value)
    ? value.map((row) => JSON.stringify(row))
    : Object.entries(value)
        .filter(([, entry]) => entry !== undefined)
        .map(([key, entry]) => `${JSON.stringify(key)}: ${JSON.stringify(entry)}`);
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return lines.length === 0
    ? `${open}${close}`
    : `${open}\n    ${lines.join(",\n    ")}\n  ${close}`;
}
