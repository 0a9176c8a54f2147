import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, realpathSync, rmSync } from "node:fs";
import { cp, mkdir, mkdtemp, readdir, readFile, symlink, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import { stringify } from "@signed-cascade/results";
import type { ResultsFolder } from "@signed-cascade/results/node";
import { RunError } from "../errors.js";
import { productPackage, productRoot } from "../product.js";
import { publishFiles } from "./publish.js";

/**
 * Builds the report into a folder. Astro empties its output folder and writes beside its source,
 * so it builds a copy in a temporary folder: the install may be read-only, and the user's files stay.
 */
export async function buildSite(
  contents: ResultsFolder,
  folder: string,
  base: string,
): Promise<void> {
  const stage = realpathSync(await mkdtemp(join(tmpdir(), "signed-cascade-")));
  const cleanUp = () => rmSync(stage, { recursive: true, force: true });
  process.on("exit", cleanUp);
  try {
    await stageSource(stage);
    await stageResults(join(stage, "results"), contents);
    await runAstro(stage, base);
    await publishFiles(folder, await readTree(join(stage, "dist")), () => true);
  } finally {
    process.off("exit", cleanUp);
    cleanUp();
  }
}

async function stageSource(stage: string): Promise<void> {
  for (const name of ["src", "astro.config.mjs", "package.json"]) {
    await copy(join(productRoot, "apps", "report", name), join(stage, name));
  }
  const modules = join(stage, "node_modules");
  // Copies, so that their own imports resolve here and not where they were installed.
  for (const name of await readdir(join(productRoot, "packages"))) {
    for (const part of ["package.json", "dist"]) {
      await copy(
        join(productRoot, "packages", name, part),
        join(modules, "@signed-cascade", name, part),
      );
    }
  }
  const places = createRequire(join(productRoot, "package.json")).resolve.paths("astro") ?? [];
  for (const name of Object.keys(productPackage.dependencies)) {
    const found = places.map((place) => join(place, name)).find((path) => existsSync(path));
    if (!found) throw new RunError(`the package ${name}, which the report needs, is not installed`);
    await symlink(realpathSync(found), join(modules, name), "junction");
  }
}

/** Unlike `fs.cp`, it does not carry over the modes of a read-only install. */
async function copy(from: string, to: string): Promise<void> {
  const entries = await readdir(from).catch(() => undefined);
  if (!entries) return cp(from, to);
  await mkdir(to, { recursive: true });
  for (const name of entries) await copy(join(from, name), join(to, name));
}

async function stageResults(
  folder: string,
  { results, claims, manifest }: ResultsFolder,
): Promise<void> {
  await mkdir(folder);
  for (const [name, file] of [
    ...results,
    ["claims", claims] as const,
    ["manifest", manifest] as const,
  ]) {
    if (file) await writeFile(join(folder, `${name}.json`), stringify(file));
  }
}

async function runAstro(stage: string, base: string): Promise<void> {
  const astro = spawn(
    process.execPath,
    [join(stage, "node_modules", "astro", "astro.js"), "build"],
    {
      cwd: stage,
      env: {
        ...process.env,
        NODE_ENV: "production",
        ASTRO_TELEMETRY_DISABLED: "1",
        SIGNED_CASCADE_RESULTS: join(stage, "results"),
        SIGNED_CASCADE_BASE: base,
      },
      stdio: ["ignore", "ignore", "pipe"],
    },
  );
  const stop = () => astro.kill("SIGKILL");
  process.prependListener("exit", stop);
  let errors = "";
  astro.stderr.on("data", (chunk) => {
    errors += chunk;
  });
  const [code] = await once(astro, "close");
  process.off("exit", stop);
  if (code !== 0)
    throw new RunError(
      `the report could not be built. The results are safe.\n${errors.split("Stack trace:")[0]?.trim()}`,
    );
}

async function readTree(root: string): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  for (const entry of await readdir(root, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) files.set(relative(root, path).replaceAll(sep, "/"), await readFile(path));
  }
  return files;
}
