import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { readJson, root } from "./scratch.js";

export const packageNames = readdirSync(join(root, "packages"));

export const manifestOf = (name) => readJson(root, "packages", name, "package.json");

/** The workspace's packages that a package needs, directly or not, and itself. */
export function closureOf(name) {
  const direct = Object.keys(manifestOf(name).dependencies ?? {}).flatMap(
    (each) => /^@signed-cascade\/(.+)/.exec(each)?.[1] ?? [],
  );
  return [...new Set([name, ...direct.flatMap(closureOf)])];
}

/** Each entry of a package's exports map, as its import path and its declaration file. */
export function entriesOf(name) {
  return Object.entries(manifestOf(name).exports).flatMap(([path, { types }]) =>
    types ? [[`@signed-cascade/${name}${path.slice(1)}`, join(root, "packages", name, types)]] : [],
  );
}

/** Runs a program as a user would: without what `npm test` put into the environment. */
export async function exec(cwd, command, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) =>
        !/^(npm_(package|lifecycle|config_local)|INIT_CWD|NODE_(PATH|ENV)|VITEST)/.test(key),
    ),
  );
  const { stdout } = await promisify(execFile)(command, args, {
    cwd,
    env,
    maxBuffer: 2 ** 26,
  }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

export const npmInstall = (cwd, ...specs) =>
  exec(cwd, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs);
