import { checkLimit, type Limits } from "./limits.js";

export interface Line {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
}

/** The lines that are not blank. */
export function* linesOf(content: string, limits: Limits): Generator<Line, void> {
  for (let start = 0, line = 1; start < content.length; line++) {
    const newline = content.indexOf("\n", start);
    const end = newline < 0 ? content.length : newline;
    checkLimit(limits, "lineLength", end - start, line);
    const text = content.slice(start, end);
    start = end + 1;
    if (text.trim() !== "") yield { line, text };
  }
}

/** Splits at white space, except within double quotes. */
export function wordsOf(text: string): string[] {
  if (!text.includes('"')) return text.trim().split(/\s+/);
  return Array.from(text.matchAll(/"((?:[^"]|"")*)"(?=\s|$)|\S+/g), ([word, quoted]) =>
    quoted === undefined ? word : quoted.replaceAll('""', '"'),
  );
}

export function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}
