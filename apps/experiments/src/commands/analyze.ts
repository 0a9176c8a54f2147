import { basename, join } from "node:path";
import type { ExperimentFile, ModelParameters } from "@signed-cascade/results";
import type { Command } from "commander";
import { distinctSorted } from "../collections.js";
import { UsageError } from "../errors.js";
import { MAX_TABLE_ROWS } from "../plan/check.js";
import { type Job, loadNamed, prepareJob } from "../plan/job.js";
import { resolveExperiment } from "../plan/resolve.js";
import { isGenerated } from "../plan/sources.js";
import { warn } from "../terminal.js";
import { addExamples } from "./examples.js";
import { addReadOptions, type ReadFlags, readFrom, sourcesFrom } from "./flags/input.js";
import {
  addParameterOptions,
  addSamplingOptions,
  allParameters,
  parametersFrom,
} from "./flags/model.js";
import { addStudyOptions, commandFor, runStudy, type StudyOptions } from "./study.js";

type Options = Omit<StudyOptions, "out"> & ModelParameters & ReadFlags & { readonly out?: string };

/** Dense where large networks change, and wide enough for small ones. */
const THRESHOLDS = [
  0, 0.02, 0.04, 0.06, 0.08, 0.1, 0.125, 0.15, 0.175, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6,
];

export function addAnalyze(program: Command): void {
  const command = program
    .command("analyze")
    .description("build a report on your own network")
    .argument("<file>", "a network file, a dataset's name, or - for standard input")
    .action(analyze);
  addSamplingOptions(command, "runs at each point (default: 100)");
  addStudyOptions(command, "out/analysis-NAME");
  addParameterOptions(
    command,
    allParameters.filter(
      (name) => !["nodes", "zp", "zn", "gamma", "surrogate", "sigma"].includes(name),
    ),
  );
  addReadOptions(command);
  addExamples(
    command,
    "analyze examples/harbour.csv --theta 0.3 --seed-nodes Ada",
    "analyze votes.txt.gz --columns voter,candidate,vote",
  );
}

async function analyze(network: string, options: Options): Promise<void> {
  if (isGenerated(network))
    throw new UsageError(
      `analyze takes a file or a dataset. For ${network} networks, use simulate or run`,
    );
  const sources = sourcesFrom(options);
  const read = readFrom(options);
  const { graph } = await loadNamed(network, ".", read, sources);
  const listsNodes = graph.nodes <= MAX_TABLE_ROWS;
  if (!listsNodes)
    warn(`The table of nodes is left out, since it would have more than ${MAX_TABLE_ROWS} rows.`);

  const parameters = parametersFrom(options);
  const flags = Object.entries({ ...parameters, ...read }).flatMap(([name, value]) => {
    const text = Array.isArray(value)
      ? value.map((item) => item.replaceAll(",", "\\,")).join(",")
      : value;
    return text === undefined
      ? []
      : [`--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`, String(text)];
  });
  const command = commandFor(["analyze", network, ...flags], options);
  const jobs: Job[] = [];
  for (const file of analysisFiles({ network, ...parameters })) {
    if (file.measure?.includes("nodes") && !listsNodes) continue;
    const experiment = resolveExperiment({ ...file, read }, options);
    jobs.push(await prepareJob({ study: "analysis", experiment, folder: ".", command }, sources));
  }
  const name = network === "-" ? "stdin" : basename(network).replace(/[^\p{L}\p{N}_-]+/gu, "-");
  await runStudy({ jobs, unavailable: {} }, sources, {
    ...options,
    out: options.out ?? join("out", `analysis-${name}`),
  });
}

/** An analysis is three ordinary experiments. */
function analysisFiles(given: ModelParameters): ExperimentFile[] {
  const { theta: chosen, ...parameters } = given;
  const theta = distinctSorted(chosen === undefined ? THRESHOLDS : [...THRESHOLDS, chosen]);
  return [
    {
      id: "analysis",
      title: "Cascade size against threshold, on the network and its surrogates",
      parameters,
      sweep: [
        { surrogate: ["none", "positive-only", "decoupled", "rewired"], theta },
        { surrogate: ["sign-shuffle"], sigma: [0.9], theta },
      ],
    },
    {
      id: "analysis-theory",
      title: "Both theories on the network's degrees",
      parameters,
      sweep: { theta },
      runs: 0,
      measure: ["theory"],
    },
    {
      id: "analysis-nodes",
      title: "Each node's probability of activation",
      parameters: given,
      measure: ["nodes"],
    },
  ];
}
