import type { ExperimentFile } from "@signed-cascade/results";
import { type Command, Option } from "commander";
import { createSources, type Sources } from "../../plan/sources.js";
import { checkedOption, commaList } from "./values.js";

export type ReadFlags = NonNullable<ExperimentFile["read"]>;

export function addReadOptions(command: Command): void {
  const flag = (
    name: keyof ReadFlags,
    value: string,
    description: string,
    parse: (text: string) => unknown = String,
  ) =>
    command.addOption(
      checkedOption(
        `--${name} <${value}>`,
        description,
        (given) => ({ read: { [name]: given } }),
        parse,
      ).helpGroup("Reading a file:"),
    );
  flag("format", "name", "edge-list, matrix, matrix-market, pajek, graphml or sif");
  flag("columns", "S,T,SIGN", "source, target and sign, by name or position from 1", commaList);
  flag("encoding", "name", "such as windows-1251 or shift_jis");
  flag(
    "conflict",
    "rule",
    "a pair with both signs: negative (default), positive, majority, drop or both",
  );
}

export function readFrom({
  format,
  columns,
  encoding,
  conflict,
}: ReadFlags): ReadFlags | undefined {
  return [format, columns, encoding, conflict].some(Boolean)
    ? { format, columns, encoding, conflict }
    : undefined;
}

export interface DataOptions {
  readonly dataDir?: string;
  readonly offline?: boolean;
}

export function addDataOptions(command: Command): void {
  command
    .addOption(
      new Option("--data-dir <folder>", "holds datasets under their SNAP names")
        .env("SIGNED_CASCADE_DATA")
        .helpGroup("Datasets:"),
    )
    .addOption(
      new Option("--offline", "forbid downloads (env: SIGNED_CASCADE_OFFLINE=1)").helpGroup(
        "Datasets:",
      ),
    );
}

export function sourcesFrom({ dataDir, offline }: DataOptions): Sources {
  const { SIGNED_CASCADE_OFFLINE = "", SIGNED_CASCADE_CACHE, SIGNED_CASCADE_MIRROR } = process.env;
  return createSources({
    dataDir,
    offline: offline || !/^(|0|false|no)$/i.test(SIGNED_CASCADE_OFFLINE),
    cacheDir: SIGNED_CASCADE_CACHE || undefined,
    mirror: SIGNED_CASCADE_MIRROR || undefined,
  });
}
