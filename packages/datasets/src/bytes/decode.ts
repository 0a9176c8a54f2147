import { FormatError, quote } from "../error.js";

export interface Decoded {
  /** With no byte-order mark, and with every line end as \n. */
  readonly text: string;
  readonly encoding: string;
  readonly warning?: string;
}

/** Windows' numbers for code pages that the Encoding Standard knows by other names. */
const aliases = new Map([
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["cp949", "euc-kr"],
  ["cp950", "big5"],
  ["latin-1", "latin1"],
  ["macroman", "macintosh"],
  ["utf16le", "utf-16le"],
  ["utf16be", "utf-16be"],
]);

/** Decodes by the encoding given, else by the one the file marks, else as UTF-8 or Windows-1252. */
export function decode(bytes: Uint8Array, encoding: string | undefined): Decoded {
  const marked = markedEncoding(bytes);
  // "utf-16" leaves the byte order to the file.
  const chosen = /^utf-?16$/i.test(encoding ?? "") && marked ? marked : (encoding ?? marked);
  const decoded = decodeAs(bytes, chosen ?? "utf-8");
  if (decoded) return decoded;
  const lenient = new TextDecoder(decoderFor(chosen ?? "utf-8").encoding).decode(bytes);
  const line = tidy(lenient.slice(0, lenient.indexOf("\ufffd"))).split("\n").length;
  // UTF-8 with a few stray bytes is damaged, and a code page would garble the rest of it.
  const count = (pattern: RegExp) => lenient.length - lenient.replace(pattern, "").length;
  const isMostlyUtf8 = count(/[\u0080-\ufffc]/g) > count(/\ufffd/g);
  const guessed = chosen === undefined && !isMostlyUtf8 && decodeAs(bytes, "windows-1252");
  if (!guessed)
    throw new FormatError(
      `this is not ${chosen ?? "utf-8"} text. Name its encoding with --encoding`,
      line,
    );
  const warning = `Line ${line} is not UTF-8, so the file was read as windows-1252. If labels look wrong, name the encoding with --encoding.`;
  return { ...guessed, warning };
}

export function tidy(text: string): string {
  if (text.includes("\0")) throw new FormatError("this is not a text file");
  // Files that were joined can have a byte-order mark on any line, and DOS ended them with Ctrl-Z.
  const lines = text.replace(/\r\r?\n|\r/g, "\n").replace(/^\ufeff+/gm, "");
  return lines.endsWith("\x1a") ? lines.slice(0, -1) : lines;
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(aliases.get(encoding.toLowerCase()) ?? encoding, { fatal: true });
  } catch {
    throw new FormatError(
      `the encoding ${quote(encoding)} is not known. Try utf-8, utf-16le, windows-1252 or shift_jis`,
    );
  }
}

function decodeAs(bytes: Uint8Array, encoding: string): Decoded | undefined {
  const decoder = decoderFor(encoding);
  let text: string;
  try {
    // Unless it streams, Node 20 decodes windows-1252 as Latin-1, and so loses its dashes.
    text =
      decoder.decode(bytes, { stream: decoder.encoding === "windows-1252" }) + decoder.decode();
  } catch {
    return undefined;
  }
  return { text: tidy(text), encoding: decoder.encoding };
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  if (start.startsWith("\xff\xfe\0\0") || start.startsWith("\0\0\xfe\xff")) {
    throw new FormatError("this is UTF-32 text. Save it as UTF-8");
  }
  if (start.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  if (start.startsWith("\xfe\xff")) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero half of its digits and separators.
  const zerosAt = (parity: number) =>
    [...start].filter((byte, i) => byte === "\0" && i % 2 === parity).length;
  if (zerosAt(1) > start.length / 8 + 4 * zerosAt(0)) return "utf-16le";
  if (zerosAt(0) > start.length / 8 + 4 * zerosAt(1)) return "utf-16be";
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)["']/.exec(start)?.[1];
  return /^utf-?16/i.test(declared ?? "") ? undefined : declared;
}
