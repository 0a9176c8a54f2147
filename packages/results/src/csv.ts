/**
 * Rows as CSV. Nested fields become columns such as `rho.mean`, and a list is one cell of JSON.
 * Text that a spreadsheet would run as a formula gets a leading apostrophe.
 */
export function toCsv(rows: readonly object[]): string {
  const records = rows.map((row) => new Map(flatten(row, "")));
  const columns = new Set<string>();
  for (const record of records) for (const column of record.keys()) columns.add(column);
  const header = [...columns];
  const lines = [header, ...records.map((record) => header.map((column) => record.get(column)))];
  return lines.map((cells) => `${cells.map(formatCell).join(",")}\n`).join("");
}

function flatten(row: object, prefix: string): [string, unknown][] {
  return Object.entries(row).flatMap(([key, value]): [string, unknown][] =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? flatten(value, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );
}

function formatCell(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  const text = typeof value === "string" ? value : JSON.stringify(value);
  const inert = /^(\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
