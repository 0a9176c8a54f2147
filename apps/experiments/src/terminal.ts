/** Hides the password of any URL, and shows control characters in users' text as harmless marks. */
export function printable(text: string): string {
  return text.replace(/(\w:\/\/)\S*@/g, "$1…@").replace(/[^\P{Cc}\n\t]/gu, "\ufffd");
}

/** Results go to stdout. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Progress and warnings go to stderr. */
export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

const warned = new Set<string>();

/** Says each thing once, however many experiments it concerns. */
export function warn(text: string): void {
  if (!warned.has(text)) note(`Warning: ${text}`);
  warned.add(text);
}

export function alignedRows(rows: readonly (readonly [string, string | number])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, value]) => `${name.padEnd(width)}  ${value}`).join("\n");
}

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
  return `${(seconds / 3600).toFixed(1)} h`;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Words as a POSIX shell would need them, so that a printed command can be pasted. */
export function shellCommand(words: readonly string[]): string {
  return words
    .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(" ");
}
