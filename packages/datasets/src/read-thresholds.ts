import { textOf } from "./bytes/text.js";
import { FormatError, naming, quote } from "./error.js";
import { defaultLimits } from "./limits.js";
import type { ReadOptions } from "./network.js";
import { plainName } from "./sign-column.js";
import { filledWidth, labelIn, type Row, readTable } from "./table/rows.js";

const THRESHOLD = /^(thresholds?|theta|θ)$/;
const LABEL = /^(label|node|nodeid|id|name)$/;

/** Each label's threshold, from rows of a label and a number in [0, 1]. A header is optional. */
export function readThresholds(
  content: Uint8Array | string,
  options: Pick<ReadOptions, "encoding" | "source"> = {},
): Map<string, number> {
  return naming(options.source, () => {
    const table = readTable(textOf(content, options.encoding, defaultLimits).text, defaultLimits);
    const namesOf = (row?: Row) => row?.fields.map(plainName) ?? [];
    const header = table.sample.find(
      (row) => filledWidth(row) > 1 && namesOf(row).some((name) => THRESHOLD.test(name)),
    );
    const valueColumn = header ? namesOf(header).findIndex((name) => THRESHOLD.test(name)) : 1;
    const named = namesOf(header).findIndex((name) => LABEL.test(name));
    const labelColumn = named >= 0 ? named : Number(valueColumn === 0);
    const width = header ? header.fields.length : 2;

    const thresholds = new Map<string, number>();
    for (const row of table.rows()) {
      const label = labelIn(row.fields[labelColumn] ?? "");
      const value = shareIn(row.fields[valueColumn] ?? "");
      const isComment = row.marked && (value === undefined || /^.\s/.test(row.text));
      if (isComment || row.line <= (header?.line ?? 0)) continue;
      if (!label || value === undefined || filledWidth(row) > width) {
        throw new FormatError(
          `expected a label and a threshold from 0 to 1, but found ${quote(row.text)}`,
          row.line,
        );
      }
      if ((thresholds.get(label) ?? value) !== value) {
        throw new FormatError(`${quote(label)} already has another threshold`, row.line);
      }
      thresholds.set(label, value);
    }
    if (thresholds.size === 0) throw new FormatError("found no thresholds");
    return thresholds;
  });
}

function shareIn(text: string): number | undefined {
  const [, digits, percent] = /^\+?([\d.,]+(?:e[+-]?\d+)?)\s?(%?)$/i.exec(text) ?? [];
  const value = Number(`${digits?.replace(",", ".")}${percent ? "e-2" : ""}`);
  return value >= 0 && value <= 1 ? value : undefined;
}
