export type ParsedSign = 1 | -1 | "zero" | "empty" | "unknown";

const wordsFor = (sign: ParsedSign, words: string) =>
  words.split(/\s+/).map((word) => [word, sign] as const);

const known = new Map<string, ParsedSign>([
  ["", "empty"],
  ...wordsFor(
    1,
    `1 + pos positive plus trust trusts friend friends friendly friendship ally allies alliance
     like likes support supports agree activation activate activates activator activating
     stimulation stimulates excitatory promotes upregulates upregulation`,
  ),
  ...wordsFor(
    -1,
    `-1 - neg negative minus distrust distrusts mistrust foe foes enemy enemies enmity hostile rival
     dislike dislikes oppose opposes disagree repression repress represses repressor inhibition
     inhibit inhibits inhibitor inhibitory suppression suppresses downregulates downregulation`,
  ),
  ...wordsFor("zero", "0 neutral"),
  // Words that sources use for a link whose sign is not known. They still mark the sign column.
  ...wordsFor("unknown", "unknown ? na n/a #n/a nan null none dual +- -+ +/-"),
]);

/** A sign before or after, or an accountant's brackets, around digits with any separators. */
const NUMBER = /^([+\-(]?)\s?(\d[\d.,'\s]*|[.,]\d+)(?:e[+-]?\d+)?%?([-)]?)$/;

function recognise(text: string): ParsedSign | undefined {
  const exact = known.get(text);
  if (exact !== undefined) return exact;
  const plain = text
    .normalize("NFKC")
    .trim()
    .toLowerCase()
    .replace(/^'/, "")
    .replace(/[\u2010-\u2015\u2212\ufe63\uff0d]/g, "-");
  const word = known.get(plain) ?? known.get(plain.replace(/(?<=^up|^down)-/, ""));
  if (word !== undefined) return word;
  const [, before, digits, after] = (plain.length < 100 && NUMBER.exec(plain)) || [];
  if (digits === undefined || (before === "(") !== (after === ")")) return undefined;
  if (!/[1-9]/.test(digits)) return "zero";
  return before === "-" || after ? -1 : 1;
}

/** The sign that a number, a symbol or a common word stands for. */
export function parseSign(text: string): ParsedSign {
  return recognise(text) ?? "unknown";
}

/** Whether the text is something that a sign column would hold, other than nothing. */
export function looksLikeSign(text: string | undefined): boolean {
  return Boolean(text) && recognise(text ?? "") !== undefined;
}

export function isNumber(text: string | undefined): boolean {
  return /\d/.test(text ?? "") && looksLikeSign(text);
}
