import {
  type Cascade,
  type CascadeOptions,
  createSimulator,
  highestDegreeSeedNodes,
  normalThresholds,
  randomSeedNodes,
  uniformThresholds,
} from "@signed-cascade/cascade";
import { addSample, createTally, momentsOf, pairOverlap, tallyRun } from "@signed-cascade/metrics";
import { createRandom, type Random } from "@signed-cascade/random";
import type { SignedGraph } from "@signed-cascade/signed-graph";
import { itemAt } from "../collections.js";
import { hashOf } from "../hash.js";
import { collectGarbage } from "./garbage.js";
import { drawNetworks, numberedNetwork, streamName } from "./networks.js";
import type { Member, RunStatistics, SimulationTask } from "./task.js";

/** V8 would let a finished network of this size lie until the next has doubled the memory. */
const HUGE_NODES = 2_000_000;

const simulator = createSimulator();

export function simulate(task: SimulationTask, loaded: SignedGraph | undefined): RunStatistics[] {
  const { network, members, draw, first, count } = task;
  const root = createRandom(task.stream).split(streamName(network));
  const runners = members.map((member) =>
    createRunner(task, member, root.split(hashOf(member)).split(draw)),
  );

  if (draw === "each") {
    // Groups of points differ in their first member, and so never share a network by accident.
    const networks = root.split("networks").split(hashOf(members[0]));
    const runOnce = (run: number) => {
      const graphs = drawNetworks(network, members, loaded, networks.split(run));
      for (const [i, runner] of runners.entries()) runner.run(itemAt(graphs, i), run);
    };
    for (let run = first; run < first + count; run++) {
      runOnce(run);
      if (network.nodes >= HUGE_NODES) collectGarbage();
    }
  } else {
    const graph = numberedNetwork(task, itemAt(members, 0), draw, loaded);
    for (const runner of runners)
      for (let run = first; run < first + count; run++) runner.run(graph, run);
  }
  return runners.map((runner) => runner.finish());
}

/** Runs cascades at one point, and keeps their statistics. */
function createRunner(task: SimulationTask, member: Member, stream: Random) {
  const { times, globalSize, network } = task;
  const none = momentsOf();
  const statistics: RunStatistics = {
    rho: none,
    duration: none,
    globalShare: none,
    timeCourse: times.map(() => none),
  };
  const tally = task.tally ? createTally(network.nodes) : undefined;
  const previous = new Uint8Array(tally ? network.nodes : 0);
  let pairs = none;
  const hubs = new WeakMap<SignedGraph, Int32Array>();

  function seedNodesOn(graph: SignedGraph, random: Random): ArrayLike<number> {
    const amount = { count: member.seedCount };
    if (member.seedNodes) return member.seedNodes;
    if (member.seedChoice === "random") return randomSeedNodes(graph, amount, random);
    const nodes = hubs.get(graph) ?? highestDegreeSeedNodes(graph, amount);
    hubs.set(graph, nodes);
    return nodes;
  }

  function record({ activeFraction, duration, active, trace }: Cascade): void {
    statistics.rho = addSample(statistics.rho, activeFraction);
    statistics.duration = addSample(statistics.duration, duration);
    statistics.globalShare = addSample(statistics.globalShare, Number(activeFraction > globalSize));
    let size = 0;
    statistics.timeCourse = statistics.timeCourse.map((moments, i) => {
      while ((trace?.times[size] ?? Infinity) <= itemAt(times, i)) size++;
      return addSample(moments, size / network.nodes);
    });
    if (!tally) return;
    tallyRun(tally, active);
    if (tally.runs % 2 === 0) pairs = addSample(pairs, pairOverlap(previous, active));
    else previous.set(active);
  }

  return {
    run(graph: SignedGraph, run: number): void {
      const random = stream.split(run);
      const { comparison, update, blocking, negativeWeight } = member;
      const options: CascadeOptions = {
        threshold: thresholdsOn(graph, member, random),
        seedNodes: seedNodesOn(graph, random),
        trace: times.length > 0,
        comparison,
        update,
        blocking,
        negativeWeight,
      };
      record(simulator.run(graph, options, random));
    },
    finish: (): RunStatistics =>
      tally ? { ...statistics, counts: Array.from(tally.counts), pairs } : statistics,
  };
}

function thresholdsOn(graph: SignedGraph, member: Member, random: Random): number | Float64Array {
  const { thresholds: kind, theta: mean, thetaSpread: spread, givenThresholds } = member;
  if (kind === "equal" && !givenThresholds) return mean;
  const thresholds =
    kind === "equal"
      ? new Float64Array(graph.nodes).fill(mean)
      : (kind === "uniform" ? uniformThresholds : normalThresholds)(
          graph,
          { mean, spread },
          random,
        );
  for (const [node, threshold] of givenThresholds ?? []) thresholds[node] = threshold;
  return thresholds;
}
