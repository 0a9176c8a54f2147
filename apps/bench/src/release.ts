import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as cascade from "@signed-cascade/cascade";
import * as generators from "@signed-cascade/generators";
import * as metrics from "@signed-cascade/metrics";
import { type Contest, type Timing, timed } from "./contest.js";
import {
  commandLine,
  inRepository,
  launcher,
  loadEpinions,
  NODES,
  random,
  scratch,
  wallTime,
} from "./workbench.js";

const FIRST_RELEASE = "c2cb4c2";

let checkout: Promise<string | undefined> | undefined;

async function buildFirstRelease(): Promise<string | undefined> {
  const folder = join(scratch, "first-release");
  const steps = [
    ["git", "clone", "--quiet", "--no-checkout", inRepository("."), folder],
    ["git", "-C", folder, "checkout", "--quiet", FIRST_RELEASE],
    ["node", join(folder, "scripts", "run.mjs"), "build"],
  ];
  for (const step of steps) if ((await launcher.run(...step)) === undefined) return undefined;
  return folder;
}

/** `sidesIn` gets the first release's checkout. */
function againstFirstRelease(
  contest: Pick<Contest, "name" | "target" | "rounds"> & { needsData?: boolean },
  sidesIn: (folder: string) => ReturnType<Contest["prepare"]>,
): Contest {
  return {
    ...contest,
    peer: "the first release",
    async prepare() {
      const epinions = contest.needsData && (await loadEpinions());
      if (typeof epinions === "string") return epinions;
      checkout ??= buildFirstRelease();
      const folder = await checkout;
      return folder
        ? sidesIn(folder)
        : `the commit ${FIRST_RELEASE} could not be built from this checkout`;
    },
  };
}

function timeCommand(script: string, argsOf: (round: number) => readonly string[]): Timing {
  const out = join(scratch, "release-out");
  return (round) => {
    rmSync(out, { recursive: true, force: true });
    return wallTime(script, ...argsOf(round), "--out", out);
  };
}

/** A command of either release, by the wall clock and with every core. */
function commands(folder: string, argsOf: (round: number) => readonly string[]) {
  const theirs = join(folder, "apps", "experiments", "dist", "cli.js");
  return { ours: timeCommand(commandLine, argsOf), theirs: timeCommand(theirs, argsOf) };
}

const packages = { cascade, generators, metrics };

/** A release's packages, and a simulator of its own. */
type Release = typeof packages & { readonly simulator: cascade.Simulator };

/** The same calls to the packages of either release, in this process. */
function calls(repeats: number, work: (release: Release) => unknown) {
  function timeWith(own: typeof packages): Timing {
    const release = { ...own, simulator: own.cascade.createSimulator() };
    return timed(repeats, () => work(release));
  }
  return async (folder: string) => {
    const load = (name: keyof typeof packages) =>
      import(pathToFileURL(join(folder, "packages", name, "dist", "index.js")).href);
    const earlier = {
      cascade: await load("cascade"),
      generators: await load("generators"),
      metrics: await load("metrics"),
    };
    return { ours: timeWith(packages), theirs: timeWith(earlier) };
  };
}

const network = { nodes: NODES, positiveDegree: 3, negativeDegree: 2 };
/** No slower, up to the noise of timing. */
const LEVEL = 1.05;

function generateAndCascade(nodes: number, rounds: number): Contest {
  return againstFirstRelease(
    { name: `Generate and cascade, ER, N = ${nodes.toLocaleString("en")}`, target: LEVEL, rounds },
    calls(Math.ceil(1e6 / nodes), ({ cascade, generators, simulator }) => {
      const graph = generators.erdosRenyi({ ...network, nodes }, random);
      const seedNodes = cascade.randomSeedNodes(graph, 0.001, random);
      simulator.run(graph, { threshold: 0.2, seedNodes }, random);
    }),
  );
}

export const releaseContests = [
  againstFirstRelease(
    { name: "Generate, ER", target: LEVEL },
    calls(20, ({ generators }) => generators.erdosRenyi(network, random)),
  ),
  againstFirstRelease(
    { name: "Generate, scale-free", target: LEVEL },
    calls(10, ({ generators }) => generators.scaleFree({ ...network, exponent: 2.5 }, random)),
  ),
  againstFirstRelease({ name: "Triad census, Epinions", target: LEVEL }, async (folder) => {
    const graph = await loadEpinions();
    if (typeof graph === "string") return graph;
    return calls(2, ({ metrics }) => metrics.triadCensus(graph))(folder);
  }),
  generateAndCascade(1e5, 15),
  generateAndCascade(1e6, 15),
  generateAndCascade(1e7, 3),
  againstFirstRelease(
    { name: "analyze harbour.csv, with its site", target: 0.5, rounds: 3 },
    async (folder) => commands(folder, () => ["analyze", inRepository("examples/harbour.csv")]),
  ),
  againstFirstRelease(
    { name: "analyze epinions", target: 1, rounds: 3, needsData: true },
    async (folder) => commands(folder, () => ["analyze", "epinions"]),
  ),
];

export const standardContests = [
  againstFirstRelease(
    { name: "Its experiments, standard profile", target: 0.6, needsData: true },
    async (folder) => {
      const experiments = join(folder, "experiments");
      const files = readdirSync(experiments).map((name) => join(experiments, name));
      const argsOf = (part: number) => [
        "run",
        ...files.slice(part, part + 1),
        "--profile",
        "standard",
        "--no-site",
      ];
      return { ...commands(folder, argsOf), parts: files.length };
    },
  ),
];
