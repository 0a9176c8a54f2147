import { availableParallelism } from "node:os";
import {
  type ExperimentFile,
  type ModelParameters,
  type ParameterName,
  parseExperimentFile,
  ResultsError,
} from "@signed-cascade/results";
import { type Command, Option } from "commander";
import { UsageError } from "../errors.js";
import type { Shard } from "../execute/pipeline.js";
import { createSources, type Sources } from "../plan/sources.js";

const MAX_WORKERS = 1024;
const MAX_SHARDS = 10_000;

/** A decimal number, or else the text itself for the schema to refuse. */
function numberOrText(text: string): number | string {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : text;
}

/** Splits at commas. `\,` is a comma within an item. */
export function commaList(text: string): string[] {
  return text.split(/(?<!\\),/).map((item) => item.trim().replaceAll("\\,", ","));
}

/** A flag whose value is checked as the same field of an experiment file would be. */
function checkedOption(
  flags: string,
  description: string,
  place: (value: unknown) => object,
  parse: (text: string) => unknown = numberOrText,
): Option {
  const option = new Option(flags, description);
  return option.argParser((text) => {
    const value = parse(text);
    try {
      parseExperimentFile({ id: "flags", ...place(value) });
      return value;
    } catch (error) {
      throw error instanceof ResultsError
        ? new UsageError(error.message.replace(/^experiment: \S+/, option.long ?? ""))
        : error;
    }
  });
}

export function wholeNumber(flag: string, min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new UsageError(`${flag} must be a whole number from ${min} to ${max}, not "${text}"`);
  };
}

type FlagName = Exclude<ParameterName, "network">;

const parameterFlags: Record<
  FlagName,
  [flags: string, description: string, parse?: (text: string) => unknown]
> = {
  nodes: ["--nodes <N>", "nodes of a generated network (default: 100000)"],
  zp: ["--zp <mean>", "mean positive degree (default: 3)"],
  zn: ["--zn <mean>", "mean negative degree (default: 0)"],
  gamma: ["--gamma <γ>", "degree exponent of a scale-free network (default: 2.5)"],
  surrogate: ["--surrogate <kind>", "positive-only, sign-shuffle, decoupled or rewired"],
  sigma: ["--sigma <σ>", "exchanges of sign per link, for sign-shuffle"],
  theta: ["--theta <θ>", "threshold (default: 0.2)"],
  thresholds: ["--thresholds <kind>", "equal (default), uniform or normal, around θ"],
  thetaSpread: ["--theta-spread <width>", "half-width or standard deviation of the thresholds"],
  thresholdFile: ["--threshold-file <file>", "rows of label,threshold; other nodes have θ", String],
  comparison: ["--comparison <kind>", "strict (>, default) or inclusive (≥)"],
  update: ["--update <order>", "random-sequential (default) or synchronous"],
  blocking: ["--blocking <β>", "probability that a negative link blocks (default: 1)"],
  negativeWeight: [
    "--negative-weight <w>",
    "active friends that an active enemy cancels, where β < 1",
  ],
  seedFraction: ["--seed-fraction <ρ0>", "share of seed nodes (default: 0.001)"],
  seedCount: ["--seed-count <count>", "number of seed nodes"],
  seedChoice: ["--seed-choice <kind>", "random (default) or highest-degree"],
  seedNodes: ["--seed-nodes <A,B>", "labels of the seed nodes", commaList],
};

export const allParameters = Object.keys(parameterFlags) as FlagName[];

export function addParameterOptions(command: Command, names: readonly FlagName[]): void {
  for (const name of names) {
    const [flags, description, parse] = parameterFlags[name];
    command.addOption(
      checkedOption(
        flags,
        description,
        (value) => ({ parameters: { [name]: value } }),
        parse,
      ).helpGroup("Model:"),
    );
  }
}

export function parametersFrom(options: ModelParameters): ModelParameters {
  return Object.fromEntries(
    allParameters.flatMap((name) => (options[name] === undefined ? [] : [[name, options[name]]])),
  );
}

export interface SamplingOptions {
  readonly runs?: number;
  readonly rngSeed?: number;
}

export function addSamplingOptions(command: Command, runs: string): void {
  command.option("--runs <count>", runs, wholeNumber("--runs", 1, 1e9));
  addRngSeedOption(command);
}

export function addRngSeedOption(command: Command): void {
  command.addOption(
    checkedOption("--rng-seed <number>", "starts the random streams (default: 1)", (rngSeed) => ({
      rngSeed,
    })),
  );
}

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

export function addWorkersOption(command: Command): void {
  command.addOption(
    new Option("--workers <count>", "worker threads")
      .argParser(wholeNumber("--workers", 1, MAX_WORKERS))
      .default(availableParallelism(), "one for each core"),
  );
}

export function addJsonOption(command: Command): void {
  command.option("--json", "print one JSON object");
}

export function addBaseOption(command: Command): void {
  command.option("--base <path>", "the path under which the site is served", parseBase, "/");
}

function parseBase(text: string): string {
  const parts = text.split("/").filter(Boolean);
  if (parts.every((part) => /^[\w.~-]+$/.test(part) && !/^\.+$/.test(part)))
    return `/${parts.map((part) => `${part}/`).join("")}`;
  throw new UsageError(`--base must be a path such as /signed-cascade, not "${text}"`);
}

export function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= MAX_SHARDS) return { index, count };
  throw new UsageError(`--shard must be I/N with 1 ≤ I ≤ N ≤ ${MAX_SHARDS}, not "${text}"`);
}

export function addExamples(command: Command, ...examples: string[]): void {
  command.addHelpText(
    "after",
    `\nExamples:\n${examples.map((example) => `  signed-cascade ${example}`).join("\n")}`,
  );
}
