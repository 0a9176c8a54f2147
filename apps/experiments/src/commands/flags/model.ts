import type { ModelParameters, ParameterName } from "@signed-cascade/results";
import type { Command } from "commander";
import { checkedOption, commaList, wholeNumber } from "./values.js";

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
