import { isUtf8 } from "node:buffer";
import { readFile } from "node:fs/promises";
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { ResultsError } from "../error.js";
import type { ExperimentFile } from "../experiment.js";
import { parseExperimentFile } from "../parse.js";

/** Reads and validates an experiment file: JSON, in which comments and trailing commas are allowed. */
export async function readExperimentFile(path: string): Promise<ExperimentFile> {
  return parseExperimentFile(parseJson(await readText(path), path), path);
}

const causes: Record<string, string> = {
  ENOENT: "it does not exist",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "it is not a folder",
  EACCES: "permission is denied",
};

export function cannotRead(path: string, error: unknown): ResultsError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new ResultsError(`${path} cannot be read: ${causes[code] ?? message}`, { cause: error });
}

/** A file's text, as UTF-8 unless a byte-order mark says UTF-16. */
export async function readText(path: string): Promise<string> {
  const bytes = await readFile(path).catch((error) => {
    throw cannotRead(path, error);
  });
  const mark = bytes.subarray(0, 2).toString("hex");
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  const undecoded = text.indexOf("\uFFFD");
  if (undecoded >= 0 && encoding === "utf-8" && !isUtf8(bytes)) {
    throw new ResultsError(
      `${path}, ${placeOf(text, undecoded)}: not UTF-8. Save the file as UTF-8.`,
    );
  }
  return text;
}

export function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The slower parser accepts what people add by hand, and tells where the rest goes wrong.
    const errors: ParseError[] = [];
    const value: unknown = parse(text, errors, { allowTrailingComma: true });
    const [first] = errors;
    if (!first) return value;
    const cause = printParseErrorCode(first.error)
      .replace(/(?<=.)[A-Z][a-z]/g, " $&")
      .toLowerCase();
    throw new ResultsError(
      `${path}, ${placeOf(text, first.offset)}: this is not valid JSON (${cause})`,
    );
  }
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}
