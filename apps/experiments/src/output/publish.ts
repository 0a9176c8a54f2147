import { lstat, mkdir, readFile, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { UsageError } from "../errors.js";
import { sha256 } from "../hash.js";
import { writeAtomically } from "./atomic.js";

/** Lists what was written into its folder, a checksum and a path a line. */
const LEDGER = ".signed-cascade-files";
const HEADING = "# Written by signed-cascade, which replaces or removes only these files.\n";

/**
 * Puts files into a folder that may also hold the user's. It replaces or removes a file only if
 * it wrote those very bytes, and writes nothing if another file is in the way. `isOutdated` picks
 * which of its earlier files to remove.
 */
export async function publishFiles(
  folder: string,
  files: ReadonlyMap<string, string | Uint8Array>,
  isOutdated: (name: string) => boolean,
): Promise<void> {
  const ledger = await readLedger(folder);
  if (ledger.length + files.size === 0) return;
  const entryOf = (name: string, content: string | Uint8Array) => `${sha256(content)} ${name}`;
  async function entryOnDisk(name: string): Promise<string | undefined> {
    const path = join(folder, name);
    const found = await lstat(path).catch(() => undefined);
    return found && (found.isFile() ? entryOf(name, await readFile(path)) : "not a file");
  }

  for (const [name, content] of files) {
    const found = await entryOnDisk(name);
    if (found !== undefined && found !== entryOf(name, content) && !ledger.includes(found))
      throw inTheWay(join(folder, name));
  }

  const entries = Array.from(files, ([name, content]) => entryOf(name, content));
  const others = ledger.filter((entry) => !files.has(entry.slice(65)));
  const outdated = others.filter((entry) => isOutdated(entry.slice(65)));
  const writeLedger = (lines: string[]) =>
    writeAtomically(join(folder, LEDGER), `${HEADING}${[...new Set(lines)].sort().join("\n")}\n`);
  // Both the old and the new are listed until all is written, so a crash leaves nothing unclaimed.
  await mkdir(folder, { recursive: true });
  await writeLedger([...ledger, ...entries]);
  for (const [name, content] of files) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeAtomically(join(folder, name), content);
  }
  for (const entry of outdated) {
    if ((await entryOnDisk(entry.slice(65))) === entry) await rm(join(folder, entry.slice(65)));
  }
  await writeLedger([...others.filter((entry) => !outdated.includes(entry)), ...entries]);
}

export function inTheWay(path: string): UsageError {
  return new UsageError(
    `${path} is in the way, and is not as signed-cascade wrote it. Move it, or choose another --out`,
  );
}

async function readLedger(folder: string): Promise<string[]> {
  const text = await readFile(join(folder, LEDGER), "utf8").catch(() => HEADING);
  if (!text.startsWith(HEADING)) throw inTheWay(join(folder, LEDGER));
  const leavesFolder = (entry: string) => entry.slice(65).split(/[\\/]/).includes("..");
  return text.split("\n").filter((entry) => /^[0-9a-f]{64} ./.test(entry) && !leavesFolder(entry));
}
