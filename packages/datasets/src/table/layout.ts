import { FormatError, quote } from "../error.js";
import { isNumber, looksLikeSign, parseSign, plainName, signNames } from "../sign.js";
import { findNamedHeader, type Header, headerOf, MAX_TITLE_ROWS } from "./header.js";
import { filledWidth, type Row, type Table } from "./rows.js";

/** Where an edge list keeps what. Columns count from 0. */
export interface Layout {
  readonly source: number;
  readonly target: number;
  readonly sign: number | undefined;
  /** The number of fields that a row usually has. */
  readonly width: number;
  /** Rows above this line are titles, or the header. */
  readonly firstLine: number;
  /** The line of a header that is known by its names. */
  readonly headerLine?: number;
}

type Columns = Pick<Layout, "source" | "target" | "sign">;

const NAME_THEM = "Name the source, target and sign with --columns, as in --columns 1,2,3";

/** Works out an edge list's columns from those given, else from its header, else from its values. */
export function detectLayout(
  table: Table,
  given: readonly (string | number)[] | undefined,
): Layout {
  const header = headerWith(table, given) ?? findNamedHeader(table);
  const body = table.sample.filter(({ line }) => line > (header?.row.line ?? 0));
  if (header) {
    const columns = given ? givenColumns(given, header) : namedColumns(header, body);
    const { line } = header.row;
    return { ...columns, width: header.names.length, firstLine: line + 1, headerLine: line };
  }
  const width = usualWidth(body);
  const columns = given ? givenColumns(given) : columnsByValue(body, width);
  return { ...columns, width, firstLine: firstDataLine(body, columns) };
}

export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const row of rows) {
    // Past the sign, empty fields are a spreadsheet's padding.
    const width = Math.max(filledWidth(row), Math.min(3, row.fields.length));
    counts.set(width, (counts.get(width) ?? 0) + 1);
  }
  return [...counts].sort(([a, m], [b, n]) => n - m || b - a)[0]?.[0] ?? 0;
}

export function valuesIn(rows: readonly Row[], column: number): string[] {
  return rows.map(({ fields }) => fields[column] ?? "").filter(Boolean);
}

export function mostlySigns(values: readonly string[]): boolean {
  return values.length > 0 && 2 * values.filter(looksLikeSign).length >= values.length;
}

/** Signs that no column of ids, counts or times would hold. */
export function plainlySigns(values: readonly string[]): boolean {
  return (
    mostlySigns(values) &&
    values.some((value) => parseSign(value) === -1 || (parseSign(value) === 1 && !isNumber(value)))
  );
}

const isPosition = (column: string | number) => /^\d+$/.test(String(column));

function headerWith(table: Table, given: readonly (string | number)[] = []): Header | undefined {
  const wanted = given.filter((column) => !isPosition(column)).map(String);
  if (wanted.length === 0) return undefined;
  const candidates = table.sample.slice(0, MAX_TITLE_ROWS).map(headerOf);
  const missingFrom = (header?: Header) =>
    wanted.filter((name) => !header?.names.includes(plainName(name)));
  const [best] = [...candidates, findNamedHeader(table)].sort(
    (a, b) => missingFrom(a).length - missingFrom(b).length,
  );
  const [missing] = missingFrom(best);
  if (missing === undefined) return best;
  throw new FormatError(
    `no column is named ${quote(missing)} in ${quote(best?.row.text ?? "")}`,
    best?.row.line,
  );
}

function givenColumns(given: readonly (string | number)[], header?: Header): Columns {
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

function namedColumns(header: Header, body: readonly Row[]): Columns {
  const { names } = header;
  const others = [...names.keys()].filter((i) => i !== header.source && i !== header.target);
  const named = signNames.flatMap((name) => others.filter((i) => names[i] === name));
  const sign =
    named.find((i) => names[i] === "sign" || mostlySigns(valuesIn(body, i))) ??
    others.find((i) => plainlySigns(valuesIn(body, i))) ??
    named.find((i) => names[i] === "weight" || valuesIn(body, i).some(looksLikeSign));
  const rest = others.filter((i) => i !== sign && !/^(|id|index|row|no)$/.test(names[i] ?? ""));
  const source = header.source >= 0 ? header.source : rest.shift();
  const target = header.target >= 0 ? header.target : rest.shift();
  if (source === undefined || target === undefined) {
    throw new FormatError(
      `cannot tell which columns hold the two ends of a link. ${NAME_THEM}`,
      header.row.line,
    );
  }
  return { source, target, sign };
}

function columnsByValue(body: readonly Row[], width: number): Columns {
  const used = [...Array(Math.min(width, 100)).keys()].filter((i) => valuesIn(body, i).length > 0);
  const [first = 0, second = first + 1, third, ...later] = used;
  if (third === undefined) return { source: first, target: second, sign: undefined };
  const values = (column: number) => valuesIn(body, column);
  if (plainlySigns(values(first)) && !plainlySigns(values(third)))
    return { source: second, target: third, sign: first };
  const rival = plainlySigns(values(third))
    ? undefined
    : later.find((i) => plainlySigns(values(i)));
  if (rival !== undefined) {
    throw new FormatError(
      `column ${rival + 1} seems to hold the signs, not column ${third + 1}. ${NAME_THEM}`,
      body[0]?.line,
    );
  }
  return { source: first, target: second, sign: third };
}

/** The first row that is like the rows below it. Those above are titles, or a header in other words. */
function firstDataLine(body: readonly Row[], { source, target, sign }: Columns): number {
  const endsOf = ({ fields }: Row) => [fields[source] ?? "", fields[target] ?? ""];
  function isData(row: Row, i: number): boolean {
    const ends = endsOf(row);
    const below = body
      .slice(i + 1)
      .flatMap(endsOf)
      .filter(Boolean);
    if (ends.some((end) => below.includes(end)) || ends.every(isNumber)) return true;
    if (!ends.every(Boolean)) return false;
    if (sign !== undefined) return looksLikeSign(row.fields[sign]);
    return filledWidth(row) <= usualWidth(body) && !(below.length > 0 && below.every(isNumber));
  }
  const index = body.slice(0, MAX_TITLE_ROWS).findIndex(isData);
  return index > 0 ? (body[index - 1]?.line ?? 0) + 1 : 0;
}
