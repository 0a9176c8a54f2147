import {
  defaultParameters,
  type Experiment,
  type ModelParameters,
  type ParameterName,
  type Point,
} from "@signed-cascade/results";
import { sum } from "../collections.js";
import type { Member, NetworkSpec } from "../engine/task.js";
import { theoriesFor } from "../engine/theory.js";
import { UsageError } from "../errors.js";
import { warn } from "../terminal.js";
import { linksOf } from "./cost.js";
import { sampleTimes } from "./grid.js";
import type { PlannedPoint } from "./job.js";
import { isGenerated } from "./sources.js";

const MAX_LINKS = 200_000_000;
const MAX_NETWORKS = 10_000;
/** A result must fit in one string. */
export const MAX_TABLE_ROWS = 2_000_000;

const number = (value: number) => value.toLocaleString("en");

export function checkNetwork(network: NetworkSpec, member: Member): void {
  if (network.model === "loaded") return;
  const { nodes } = network;
  const links = linksOf(network, member);
  const pairs = (nodes * (nodes - 1)) / 2;
  const cause =
    network.model === "configuration" ? "the degrees" : `zp = ${member.zp} and zn = ${member.zn}`;
  if (links > pairs) {
    throw new UsageError(
      `${cause} need ${number(links)} links, but ${number(nodes)} nodes have only ${number(pairs)} pairs`,
    );
  }
  if (links > MAX_LINKS)
    throw new UsageError(
      `${cause} need ${number(links)} links, more than the limit of ${number(MAX_LINKS)}`,
    );
}

export function checkExperiment(experiment: Experiment, points: readonly PlannedPoint[]): void {
  const { runs, networks, refine, measure, transitionsAlong, sweep } = experiment;
  const listsNodes = measure.includes("nodes");
  const times = sampleTimes(experiment).length;
  const tableRows = sum(points.map(({ network }) => (listsNodes ? network.nodes : 0) + times));
  const faults: [boolean, string][] = [
    [
      runs === 0 &&
        !transitionsAlong &&
        !measure.includes("theory") &&
        !measure.includes("structure"),
      'with 0 runs there is nothing to do unless "measure" has theory or structure',
    ],
    [
      measure.includes("frequency") && runs < 2 * (networks ?? 1),
      "frequencies and overlap need at least 2 runs on each network",
    ],
    [
      listsNodes && (runs === 0 || (networks ?? 1) > 1),
      'the measure "nodes" needs runs on a single network',
    ],
    [runs > 0 && (networks ?? 1) > runs, `${networks} networks cannot share ${runs} runs`],
    [
      (networks ?? 1) > MAX_NETWORKS && networks !== runs,
      `networks must be at most ${number(MAX_NETWORKS)}, or as many as the runs`,
    ],
    [(refine?.maxRuns ?? runs) < runs, `refine.maxRuns must be at least the ${runs} runs`],
    [
      tableRows > MAX_TABLE_ROWS,
      `the table of nodes or times would have ${number(tableRows)} rows, more than the limit of ${number(MAX_TABLE_ROWS)}`,
    ],
    [
      transitionsAlong !== undefined && !sweep.every((grid) => transitionsAlong in grid),
      `transitionsAlong is ${transitionsAlong}, which is not swept`,
    ],
    [
      transitionsAlong === "zp" &&
        points.some(({ network }) => network.model !== "er" || network.surrogate !== "none"),
      "transitions along zp can be located only on plain er networks",
    ],
  ];
  const fault = faults.find(([found]) => found);
  if (fault) throw new UsageError(fault[1]);
  if (
    (measure.includes("theory") || transitionsAlong) &&
    !points.some(({ member }) => theoriesFor(member).cavity)
  ) {
    warn(
      "No theory is computed: both assume one threshold, random seed nodes, random sequential updates and no additive weight.",
    );
  }
}

const hasDegrees = ({ network }: Point) => network === "er" || network === "scale-free";

const conditions: [ParameterName, (point: Point) => boolean, string][] = [
  ["nodes", ({ network }) => isGenerated(network), "the network is generated"],
  ["zp", hasDegrees, "the network is er or scale-free"],
  ["zn", hasDegrees, "the network is er or scale-free"],
  ["gamma", ({ network }) => network === "scale-free", "the network is scale-free"],
  ["sigma", ({ surrogate }) => surrogate === "sign-shuffle", "the surrogate is sign-shuffle"],
  [
    "surrogate",
    ({ surrogate, sigma }) => surrogate !== "sign-shuffle" || sigma > 0,
    "sigma is above 0",
  ],
  ["thetaSpread", ({ thresholds }) => thresholds !== "equal", "thresholds are uniform or normal"],
  [
    "thresholds",
    ({ thresholds, thetaSpread }) => thresholds === "equal" || thetaSpread > 0,
    "thetaSpread is above 0",
  ],
  [
    "negativeWeight",
    ({ blocking, negativeWeight }) => blocking < 1 || negativeWeight === 0,
    "blocking is below 1",
  ],
  ["seedChoice", ({ seedNodes }) => !seedNodes, "seed nodes are chosen by fraction or count"],
];

/** A parameter that changes nothing at any point is most likely a misunderstanding. */
export function warnOfIdleParameters(named: readonly ModelParameters[]): void {
  for (const [name, matters, condition] of conditions) {
    const points = named.filter((point) => point[name] !== undefined);
    if (points.length > 0 && !points.some((point) => matters({ ...defaultParameters, ...point }))) {
      warn(`The parameter ${name} has no effect unless ${condition}.`);
    }
  }
}

export function warnOfRounding(named: ModelParameters, nodes: number): void {
  const { seedFraction = defaultParameters.seedFraction, seedCount, seedNodes } = named;
  if (seedCount === undefined && !seedNodes && seedFraction > 0 && seedFraction * nodes < 0.5) {
    warn(
      `A seed fraction of ${seedFraction} rounds to none of ${nodes} nodes, so one seed node is used.`,
    );
  }
}
