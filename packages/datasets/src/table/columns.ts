import { FormatError, quote } from "../error.js";
import { chooseSigns, plainlySigns, plainName, signNames } from "../sign-column.js";
import type { Header } from "./header.js";
import { type Row, valuesIn } from "./rows.js";

/** Counted from 0. */
export interface Columns {
  readonly source: number;
  readonly target: number;
  readonly sign: number | undefined;
}

export const NAME_THEM = "Name the source, target and sign with --columns, as in --columns 1,2,3";

export const isPosition = (column: string | number) => /^\d+$/.test(String(column));

export function givenColumns(given: readonly (string | number)[], header?: Header): Columns {
  const indices = given.map((column) =>
    isPosition(column)
      ? Number(column) - 1
      : (header?.names.indexOf(plainName(String(column))) ?? -1),
  );
  const [source = -1, target = -1, sign] = indices;
  if (
    Math.min(source, target, sign ?? 0) < 0 ||
    indices.length > 3 ||
    new Set(indices).size < indices.length
  ) {
    throw new FormatError(
      `expected two or three different columns, counted from 1, not ${quote(given.join(","))}`,
    );
  }
  return { source, target, sign };
}

export function namedColumns(header: Header, body: readonly Row[]): Columns {
  const [source, target] = namedEnds(header, body);
  const candidates = header.names.flatMap((name, column) =>
    column === source || column === target
      ? []
      : [{ name, column, values: valuesIn(body, column) }],
  );
  return { source, target, sign: chooseSigns(candidates)?.column };
}

const NO_END = /^(|id|edgeid|index|row|no|time|timestamp|date|year)$/;

/** The columns that are named as the ends, or as a pair such as gene1 and gene2, or the only two left. */
function namedEnds({ names, source, target, row }: Header, body: readonly Row[]): [number, number] {
  if (source >= 0 && target >= 0) return [source, target];
  const partnerOf = (name: string) => name.replace(/(?<=.)1$/, "2").replace(/(?<=..)a$/, "b");
  const first = names.findIndex(
    (name) => partnerOf(name) !== name && names.includes(partnerOf(name)),
  );
  if (first >= 0) return [first, names.indexOf(partnerOf(names[first] ?? ""))];
  const [a, b, ...more] = names.flatMap((name, i) =>
    NO_END.test(name) || signNames.includes(name) || plainlySigns(valuesIn(body, i)) ? [] : [i],
  );
  if (a !== undefined && b !== undefined && more.length === 0) return [a, b];
  throw new FormatError(
    `cannot tell which columns hold the two ends of a link. ${NAME_THEM}`,
    row.line,
  );
}

export function columnsByValue(body: readonly Row[], width: number): Columns {
  const values = (column: number) => valuesIn(body, column);
  const used = [...Array(Math.min(width, 100)).keys()].filter((i) => values(i).length > 0);
  const [first = 0, second = first + 1, third, ...later] = used;
  if (third === undefined) return { source: first, target: second, sign: undefined };
  if (plainlySigns(values(third))) return { source: first, target: second, sign: third };
  if (plainlySigns(values(first))) return { source: second, target: third, sign: first };
  const rival = later.find((i) => plainlySigns(values(i)));
  if (rival === undefined) return { source: first, target: second, sign: third };
  throw new FormatError(
    `column ${rival + 1} seems to hold the signs, not column ${third + 1}. ${NAME_THEM}`,
    body[0]?.line,
  );
}
