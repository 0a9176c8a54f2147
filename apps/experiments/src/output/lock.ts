import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { codeOf, RunError } from "../errors.js";
import { sha256 } from "../hash.js";

const HEARTBEAT = 5000;
/** Where a holder's process cannot be looked up, it has died once its file is this old. */
const STALE_AFTER = 120_000;
const LOCK = /^\.signed-cascade\.([0-9a-f]{12})\.(\d+)\.lock$/;

/**
 * Keeps other runs out of a folder until this process ends. Each run puts down a file of its own
 * and then looks for others', so of two that start together at least one sees the other, and
 * clearing a dead run's file can never remove a live one's.
 */
export function lockFolder(folder: string): void {
  const host = sha256(hostname()).slice(0, 12);
  const own = join(folder, `.signed-cascade.${host}.${process.pid}.lock`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(own, "");
  process.on("exit", () => rmSync(own, { force: true }));

  for (const name of readdirSync(folder)) {
    const [, otherHost, pid] = LOCK.exec(name) ?? [];
    const path = join(folder, name);
    if (!pid || path === own) continue;
    const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (otherHost === host ? isRunning(Number(pid)) : age < STALE_AFTER) {
      const holder = otherHost === host ? `process ${pid}` : "on another machine";
      throw new RunError(
        `another run (${holder}) is writing to ${folder}. Wait for it, or choose another --out. If there is none, delete ${path}`,
      );
    }
    rmSync(path, { force: true });
  }

  setInterval(() => {
    try {
      utimesSync(own, new Date(), new Date());
    } catch {
      // The folder is gone or read-only, which the next write will report.
    }
  }, HEARTBEAT).unref();
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process that nobody has waited for still answers to signals.
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
