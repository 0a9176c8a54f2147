import { randomUUID } from "node:crypto";
import { rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";

/**
 * Replaces a file in one step, so that a reader or a crash finds either the old or the new.
 * `durable` waits for the disk, which a file with its own checksum need not do.
 */
export async function writeAtomically(
  path: string,
  content: string | Uint8Array,
  { durable = true } = {},
): Promise<void> {
  const partial = join(dirname(path), `.${basename(path)}.${randomUUID()}.partial`);
  try {
    await writeFile(partial, content, { flag: "wx", flush: durable });
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw Object.assign(error as Error, { path });
  }
}
