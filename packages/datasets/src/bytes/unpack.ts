import { Gunzip, type UnzipFileInfo, unzipSync } from "fflate";
import { FormatError, quote } from "../error.js";
import { checkLimit, type Limits } from "../limits.js";
import { crc32 } from "./crc32.js";

const MAX_NESTING = 2;

const unsupported: [offset: number, mark: RegExp, advice: string][] = [
  [0, /^BZh\d1AY/, "this is a bzip2 archive. Unpack it first"],
  [1, /^7zXZ/, "this is an xz archive. Unpack it first"],
  [0, /^7z\xbc\xaf/, "this is a 7z archive. Unpack it first"],
  [257, /^ustar[^a-z]/, "this is a tar archive. Unpack it first"],
  [0, /^\xd0\xcf.\xe0/, "this is a spreadsheet. Save it as CSV"],
];

/** The content of a gzip or zip file, or the bytes themselves if they are neither. */
export function unpack(bytes: Uint8Array, limits: Limits, depth = 0): Uint8Array {
  checkLimit(limits, "bytes", bytes.length);
  const markAt = (offset: number) => String.fromCharCode(...bytes.subarray(offset, offset + 8));
  for (const [offset, mark, advice] of unsupported) {
    if (mark.test(markAt(offset))) throw new FormatError(advice);
  }
  const isGzip = markAt(0).startsWith("\x1f\x8b");
  const isZip = ["PK\x03\x04", "PK\x05\x06"].includes(markAt(0).slice(0, 4));
  if (!isGzip && !isZip) return bytes;
  if (depth === MAX_NESTING) throw new FormatError("archives are nested too deeply");
  try {
    return unpack(isGzip ? gunzip(bytes, limits) : unzip(bytes, limits), limits, depth + 1);
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw new FormatError(`the ${isGzip ? "gzip" : "zip"} file is damaged or cut off`);
  }
}

function wordAt(bytes: Uint8Array, offset: number): number {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(offset, true);
}

function gunzip(bytes: Uint8Array, limits: Limits): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let memberStart = 0;
  function checkMember(end: number): void {
    if (crc32(chunks.slice(memberStart)) !== wordAt(bytes, end - 8)) throw new Error("wrong CRC");
    memberStart = chunks.length;
  }
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    checkLimit(limits, "bytes", size);
    chunks.push(chunk);
  });
  stream.onmember = checkMember;
  // A piece grows at most a thousandfold, so the limit is noticed before much is allocated.
  const piece = 2 ** 14;
  for (let start = 0; start < bytes.length; start += piece) {
    stream.push(bytes.subarray(start, start + piece), start + piece >= bytes.length);
  }
  checkMember(bytes.length);

  const content = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    content.set(chunk, offset);
    offset += chunk.length;
  }
  return content;
}

/** Folders, hidden files, and the notes that come with a download. */
const BYSTANDER = /\/$|^__MACOSX\/|(^|\/)(\.|readme|licen[cs]e|meta\.)[^/]*$/i;

function unzip(bytes: Uint8Array, limits: Limits): Uint8Array {
  const entries: UnzipFileInfo[] = [];
  unzipSync(bytes, {
    filter(entry) {
      if (entries.push(entry) > bytes.length) throw new Error("more entries than bytes");
      return false;
    },
  });
  if (entries.some(({ name }) => name === "[Content_Types].xml" || name === "mimetype")) {
    throw new FormatError("this is a spreadsheet or a document. Save it as CSV");
  }
  const files = entries.filter(({ name }) => !BYSTANDER.test(name));
  const [file] = files;
  if (!file || files.length > 1) {
    const names = files.slice(0, 5).map(({ name }) => quote(name));
    throw new FormatError(
      `expected one network in the zip file, but found ${names.join(", ") || "none"}`,
    );
  }
  checkLimit(limits, "bytes", file.originalSize);
  const [content] = Object.values(unzipSync(bytes, { filter: ({ name }) => name === file.name }));
  if (!content || !listsChecksum(bytes, crc32([content]))) throw new Error("wrong CRC");
  return content;
}

/** Whether an entry of the zip file's central directory has this checksum. */
function listsChecksum(bytes: Uint8Array, crc: number): boolean {
  for (let offset = bytes.length - 46; offset >= 0; offset--) {
    const isEntry = bytes[offset] === 0x50 && wordAt(bytes, offset) === 0x02014b50;
    if (isEntry && wordAt(bytes, offset + 16) === crc) return true;
  }
  return false;
}
