import { triadCensus } from "@signed-cascade/metrics";
import { type Contest, type Timing, timed } from "./contest.js";
import {
  cascade,
  drawErdosRenyi,
  drawScaleFree,
  launcher,
  linksFile,
  loadEpinions,
  NODES,
  peersScript,
  random,
} from "./workbench.js";

/** Debian's packages belong to its own interpreter, which need not be the first on PATH. */
async function pythonWith(module: string): Promise<string | undefined> {
  for (const python of ["/usr/bin/python3", "python3"]) {
    if ((await launcher.run(python, "-c", `import ${module}`)) !== undefined) return python;
  }
  return undefined;
}

type Sides = {
  ours: Timing;
  work: [name: string, repeats: number, file?: string];
  expected?: number;
};

function pythonContest(
  name: string,
  peer: "graph-tool" | "igraph",
  target: number,
  sides: () => Promise<Sides | string>,
): Contest {
  return {
    name,
    peer,
    target,
    rounds: 5,
    async prepare() {
      const python = await pythonWith(peer.replace("-", "_"));
      if (!python) return `python3-${peer} is not installed`;
      const prepared = await sides();
      if (typeof prepared === "string") return prepared;
      const { ours, work, expected } = prepared;
      const theirs = async () => {
        const reply = await launcher.run(python, peersScript, ...work.map(String));
        if (reply === undefined) throw new Error(`${peer} failed at ${work[0]}`);
        const { ms, check } = JSON.parse(reply);
        if (expected !== undefined && Math.abs(check / expected - 1) > 0.01)
          throw new Error(`${peer} gave ${check}, and we gave ${expected}`);
        return ms;
      };
      return { ours, theirs };
    },
  };
}

const graphology: Contest = {
  name: "Generate, ER",
  peer: "graphology",
  rounds: 5,
  async prepare() {
    const library = await import("graphology").catch(() => undefined);
    if (!library) return "graphology is not installed";
    const theirs = timed(1, () => {
      const graph = new library.UndirectedGraph();
      for (let node = 0; node < NODES; node++) graph.addNode(node);
      while (graph.size < 2.5 * NODES) {
        const [a, b] = [random.below(NODES), random.below(NODES)];
        if (a !== b && !graph.hasEdge(a, b))
          graph.addEdge(a, b, { sign: graph.size < 1.5 * NODES ? 1 : -1 });
      }
    });
    return { ours: timed(20, () => drawErdosRenyi(2)), theirs };
  },
};

export const libraryContests = [
  pythonContest("Cascade, ER, z_n = 0", "graph-tool", 1 / 50, async () => {
    const graph = drawErdosRenyi(0);
    return {
      ours: timed(40, () => cascade(graph)),
      work: ["graph_tool_cascade", 2, linksFile("er.txt", graph)],
      expected: cascade(graph),
    };
  }),
  pythonContest("Generate, ER", "igraph", 1, async () => ({
    ours: timed(20, () => drawErdosRenyi(2)),
    work: ["igraph_erdos_renyi", 10],
    expected: 2.5 * NODES,
  })),
  pythonContest("Generate, scale-free", "igraph", 1, async () => ({
    ours: timed(20, drawScaleFree),
    work: ["igraph_scale_free", 3],
    expected: 2.5 * NODES,
  })),
  pythonContest("Triad census, Epinions", "igraph", 1, async () => {
    const graph = await loadEpinions();
    if (typeof graph === "string") return graph;
    return {
      ours: timed(5, () => triadCensus(graph)),
      work: ["igraph_triangles", 5, linksFile("epinions.txt", graph)],
    };
  }),
  graphology,
];
