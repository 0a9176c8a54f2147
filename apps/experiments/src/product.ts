import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout, or the installed package. This file and the bundle lie equally deep in it. */
export const productRoot = fileURLToPath(new URL("../../..", import.meta.url));

export const productPackage: { version: string; dependencies: Record<string, string> } = JSON.parse(
  readFileSync(join(productRoot, "package.json"), "utf8"),
);

const isCheckout = existsSync(join(productRoot, "pnpm-workspace.yaml"));

/** How to call the command line from where this copy was started. */
export const commandPrefix = isCheckout ? ["npm", "start", "--"] : ["signed-cascade"];

/** The commit of the checkout, or null. Changed results do not make it dirty. */
export function currentCommit(): string | null {
  if (!existsSync(join(productRoot, ".git"))) return null;
  const git = (...args: string[]) =>
    execFileSync("git", args, { cwd: productRoot, encoding: "utf8", stdio: "pipe" }).trim();
  try {
    const changes = git("status", "--porcelain", "--untracked-files=no", "--", ".", ":!results");
    return git("rev-parse", "HEAD") + (changes ? "-dirty" : "");
  } catch {
    return null;
  }
}
