import { quote } from "./error.js";

/** Warnings about labels that suggest a mistake. Ids are labels, so none is ever changed. */
export function suspectLabels(labels: readonly string[]): string[] {
  const warnings: string[] = [];
  const negative = labels.find((label) => /^-\d+([.,]\d+)?$/.test(label));
  if (negative) {
    warnings.push(
      `A node is labelled ${quote(negative)}. If that is a sign, name the columns with --columns, or the format with --format.`,
    );
  }

  const plain = (label: string) => label.normalize("NFKC").replace(/^(\d+)\.0+$/, "$1");
  const respelled = labels.filter((label) => /[^ -~]|\.0+$/.test(label) && plain(label) !== label);
  const known = new Set(respelled.length > 0 ? labels : []);
  const twin = respelled.find((label) => known.has(plain(label)));
  if (twin)
    warnings.push(
      `${quote(twin)} and ${quote(plain(twin))} are written differently, and so are two nodes.`,
    );
  return warnings;
}
