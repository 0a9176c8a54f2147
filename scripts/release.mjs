// Gives every package one new version, tests, commits, tags and publishes.
// With --dry-run it does all that in a temporary clone, and uploads nothing.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const words = process.argv.slice(2);
// npm keeps a --dry-run for itself when it comes before the "--".
const isDryRun = words.includes("--dry-run") || process.env.npm_config_dry_run === "true";
const [version, ...extra] = words.filter((word) => word !== "--dry-run");
let root = fileURLToPath(new URL("..", import.meta.url));

function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

function run(command, ...args) {
  const env = { ...process.env, npm_config_dry_run: undefined };
  if (spawnSync(command, args, { cwd: root, env, stdio: "inherit" }).status !== 0) {
    fail(`"${command} ${args.join(" ")}" failed`);
  }
}

const hasChanges = () =>
  spawnSync("git", ["status", "--porcelain"], { cwd: root }).stdout.length > 0;

function rewrite(path, pattern, replacement) {
  writeFileSync(
    join(root, path),
    readFileSync(join(root, path), "utf8").replace(pattern, replacement),
  );
}

if (!/^\d+\.\d+\.\d+$/.test(version ?? "") || extra.length > 0) {
  fail("usage: npm run release -- MAJOR.MINOR.PATCH [--dry-run]");
}
if (hasChanges()) fail("commit your changes first");

if (isDryRun) {
  const clone = mkdtempSync(join(tmpdir(), "signed-cascade-release-"));
  process.on("exit", () => rmSync(clone, { recursive: true, force: true }));
  run("git", "clone", "--quiet", root, clone);
  root = clone;
}

const projects = ["packages", "apps"].flatMap((kind) =>
  readdirSync(join(root, kind)).map((name) => join(kind, name)),
);
for (const project of [".", ...projects]) {
  rewrite(join(project, "package.json"), /"version": ".*"/, `"version": "${version}"`);
}
rewrite("CITATION.cff", /^version: .*/m, `version: ${version}`);

run("npm", "test");
if (!isDryRun) {
  if (hasChanges()) run("git", "commit", "--all", "--message", `Release ${version}`);
  run("git", "tag", "--force", `v${version}`);
}

// pnpm skips a version that is already published, so the same command finishes a broken release.
const publish = [
  "publish",
  "--recursive",
  "--include-workspace-root",
  "--access",
  "public",
  "--no-git-checks",
];
run(join(root, "node_modules", ".bin", "pnpm"), ...publish, ...(isDryRun ? ["--dry-run"] : []));
console.log(
  isDryRun
    ? "That was a dry run: nothing was changed or uploaded."
    : `Now push: git push origin HEAD v${version}`,
);
