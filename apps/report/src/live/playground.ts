import { randomSeedNodes, runCascade } from "@signed-cascade/cascade";
import { erdosRenyi } from "@signed-cascade/generators";
import { cavityTheory, paperTheory } from "@signed-cascade/meanfield";
import { createRandom } from "@signed-cascade/random";
import type { Mark, Vertex } from "../charts/panel";
import { NODES, type Settings } from "./settings";

const SAMPLES = 60;

export const seriesLabels = {
  simulation: "one run",
  cavity: "cavity theory",
  paper: "paper's theory, final size",
};

export interface Play {
  readonly marks: Mark[];
  readonly lines: Vertex[];
  readonly summary: Record<"simulation" | "cavity" | "paper" | "duration", string>;
}

/** One cascade on a new network, beside both theories. It runs at build time and in a web worker. */
export function play({ zp, zn, theta: threshold, rho0: seedFraction, rngSeed }: Settings): Play {
  const random = createRandom(rngSeed);
  const degrees = { positiveDegree: zp, negativeDegree: zn };
  const graph = erdosRenyi({ nodes: NODES, ...degrees }, random);
  const seedNodes = randomSeedNodes(graph, seedFraction, random);
  const { activeFraction, duration, trace } = runCascade(
    graph,
    { threshold, seedNodes, trace: true },
    random,
  );

  const end = 10 * Math.max(1, Math.ceil(duration / 10));
  const times = Array.from({ length: SAMPLES + 1 }, (_, i) => (end * i) / SAMPLES);
  const cavity = cavityTheory(degrees, { threshold, seedFraction, times });
  const paper = paperTheory(degrees, { threshold, seedFraction });
  let size = 0;
  return {
    marks: times.map((x) => {
      while ((trace?.times[size] ?? Infinity) <= x) size++;
      return { series: seriesLabels.simulation, x, y: size / NODES, se: null, runs: 1 };
    }),
    lines: [
      ...times.map(
        (x, i): Vertex => ({
          series: seriesLabels.cavity,
          curve: "cavity theory",
          x,
          y: cavity.timeCourse[i] ?? 0,
        }),
      ),
      ...[0, end].map(
        (x): Vertex => ({
          series: seriesLabels.paper,
          curve: "paper's theory",
          x,
          y: paper.activeFraction,
        }),
      ),
    ],
    summary: {
      simulation: activeFraction.toFixed(4),
      cavity: cavity.activeFraction.toFixed(4),
      paper: paper.activeFraction.toFixed(4),
      duration: duration.toFixed(1),
    },
  };
}
