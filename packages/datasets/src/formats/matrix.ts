import type { Collector } from "../collector.js";
import { FormatError, quote } from "../error.js";
import { isNumber, looksLikeSign, parseSign } from "../sign.js";
import { MAX_TITLE_ROWS } from "../table/header.js";
import { filledWidth, labelIn, type Row, SAMPLE_SIZE, type Table } from "../table/rows.js";

/** Whether the table is an adjacency matrix, with labels or without. */
export function isMatrix({ sample }: Table): boolean {
  return isBareMatrix(sample) || findHeader(sample) !== undefined;
}

/** A square of numbers. A small one could as well be an edge list, unless its diagonal is zero. */
function isBareMatrix(sample: readonly Row[]): boolean {
  const size = sample[0] ? filledWidth(sample[0]) : 0;
  const isSquare =
    size === sample.length || (size > sample.length && sample.length > SAMPLE_SIZE / 2);
  if (!isSquare || size < 3) return false;
  if (
    !sample.every((row) => filledWidth(row) === size && row.fields.slice(0, size).every(isNumber))
  )
    return false;
  return size > 5 || sample.every(({ fields }, i) => parseSign(fields[i] ?? "") === "zero");
}

/** The column labels of a header, whose corner cell may be empty, named or left out. */
function labelsOf(header: Row, next: Row | undefined): string[] {
  const { fields } = header;
  const hasCorner = !fields[0] || (next?.fields.length ?? 0) <= fields.length;
  return fields.slice(hasCorner ? 1 : 0, filledWidth(header));
}

/** The row whose labels begin the rows below it. */
function findHeader(sample: readonly Row[]): Row | undefined {
  return sample.slice(0, MAX_TITLE_ROWS).find((header, i) => {
    const body = sample.slice(i + 1);
    const labels = labelsOf(header, body[0]);
    if (labels.length < 2 || body.length < 2) return false;
    const cells = body.slice(0, 5).flatMap(({ fields }) => fields.slice(1).filter(Boolean));
    if (2 * cells.filter(looksLikeSign).length <= cells.length) return false;
    if (!header.fields[0] && body[0]?.fields[0] && labels.length > 2) return true;

    // With something in the corner, this may be the first link of an edge list.
    const known = new Set(labels);
    const named = new Set(
      body.map(({ fields }) => fields[0] ?? "").filter((label) => known.has(label)),
    );
    const mayBeLink = header.fields[0] && labels.length <= 3 && looksLikeSign(header.fields[2]);
    if (mayBeLink && (isNumber(header.fields[0]) || labels.length === 2)) return false;
    return known.size === labels.length && named.size >= Math.max(2, body.length - 1);
  });
}

/** An adjacency matrix. Rows are matched to columns by label, so their order may differ. */
export function readMatrix(table: Table, collector: Collector): void {
  const { sample } = table;
  const header = isBareMatrix(sample) ? undefined : (findHeader(sample) ?? sample[0]);
  const labels = header
    ? labelsOf(header, sample[sample.indexOf(header) + 1]).map(labelIn)
    : Array.from({ length: sample[0] ? filledWidth(sample[0]) : 0 }, (_, i) => String(i + 1));
  if (!header) collector.warn("The matrix has no labels, so its nodes are numbered from 1.");
  const waiting = new Set(labels);
  if (waiting.size < labels.length || waiting.has("")) {
    throw new FormatError("expected a different label for each column of the matrix", header?.line);
  }
  for (const label of labels) collector.addNode(label, header?.line ?? 1);

  let line = header?.line ?? 0;
  for (const row of table.rows()) {
    const label = header ? labelIn(row.fields[0] ?? "") : String(labels.length - waiting.size + 1);
    if (row.line === header?.line || (row.marked && !(header && waiting.has(label)))) continue;
    if (row.line < line) {
      collector.warn(`Line ${row.line} was skipped as a title: ${quote(row.text)}.`);
      continue;
    }
    line = row.line;
    if (!waiting.delete(label)) {
      throw new FormatError(
        `the matrix has ${labels.includes(label) ? "a second row" : "no column"} labelled ${quote(label)}`,
        line,
      );
    }
    const cells = row.fields.slice(header ? 1 : 0);
    if (cells.length < labels.length || cells.slice(labels.length).some(Boolean)) {
      throw new FormatError(
        `expected ${labels.length} values in the row, but found ${cells.length}`,
        line,
      );
    }
    for (const [i, other] of labels.entries())
      collector.addCell(label, other, cells[i] ?? "", line);
  }
  const [missing] = waiting;
  if (missing !== undefined)
    throw new FormatError(`the matrix ends without a row for ${quote(missing)}`, line);
}
