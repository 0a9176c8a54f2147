import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

export interface Launcher {
  /** The last line that a program prints, or undefined if it fails. */
  run(...words: (string | number)[]): Promise<string | undefined>;
  close(): void;
}

/**
 * Starts programs from a small shell. Forking this process would mark all its memory as
 * copy-on-write, and our next measurement would pay for the page faults.
 */
export function createLauncher(): Launcher {
  const shell = spawn("sh", { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: shell.stdout })[Symbol.asyncIterator]();
  return {
    async run(...words) {
      const command = words.map((word) => `'${String(word).replaceAll("'", "'\\''")}'`).join(" ");
      shell.stdin.write(
        `out=$(${command} </dev/null 2>/dev/null); echo "$? $(printf '%s' "$out" | tail -n 1)"\n`,
      );
      const line: string = (await lines.next()).value ?? "";
      return line.startsWith("0 ") ? line.slice(2) : undefined;
    },
    close: () => shell.stdin.end(),
  };
}
