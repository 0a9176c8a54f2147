import type { SignedGraph } from "@signed-cascade/signed-graph";
import { type Contest, timed } from "./contest.js";
import {
  cascade,
  drawErdosRenyi,
  drawScaleFree,
  linksFile,
  loadEpinions,
  nativeBaseline,
} from "./workbench.js";

const RUNS = 40;

/** Both sides run on the very same network. */
function oneCascade(
  name: string,
  load: () => Promise<SignedGraph | string>,
  theta: number,
): Contest {
  return {
    name: `Cascade, ${name}`,
    peer: "C++",
    target: 1.5,
    async prepare() {
      const [baseline, graph] = [await nativeBaseline(), await load()];
      if (typeof baseline === "string") return baseline;
      if (typeof graph === "string") return graph;
      const args = [
        "sweep",
        `net=${linksFile("native.txt", graph)}`,
        `n=${graph.nodes}`,
        `theta=${theta}`,
        `runs=${RUNS}`,
      ];
      return {
        ours: timed(RUNS, () => cascade(graph, theta)),
        theirs: async () => (await baseline(...args)).cascadeMs,
      };
    },
  };
}

function generateAndCascade(
  name: string,
  target: number,
  work: () => unknown,
  ...args: string[]
): Contest {
  return {
    name: `Generate and cascade, ${name}`,
    peer: "C++",
    target,
    async prepare() {
      const baseline = await nativeBaseline();
      if (typeof baseline === "string") return baseline;
      const theirs = async () => {
        const { generateMs, cascadeMs } = await baseline("sweep", "zn=2", ...args);
        return generateMs + cascadeMs;
      };
      return { ours: timed(RUNS, work), theirs };
    },
  };
}

export const nativeContests = [
  oneCascade("ER, z_n = 0", async () => drawErdosRenyi(0), 0.2),
  oneCascade("ER, z_n = 2", async () => drawErdosRenyi(2), 0.2),
  oneCascade("Epinions", loadEpinions, 0.05),
  generateAndCascade("ER", 0.8, () => cascade(drawErdosRenyi(2)), `runs=${RUNS}`),
  generateAndCascade(
    "scale-free",
    0.35,
    () => cascade(drawScaleFree(), 0.15),
    "net=sf",
    "theta=0.15",
    "runs=10",
  ),
];
