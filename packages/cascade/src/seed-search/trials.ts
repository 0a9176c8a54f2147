import type { Random } from "@signed-cascade/random";
import { degree, inDegree, neighbors, type SignedGraph } from "@signed-cascade/signed-graph";
import { friendsNeeded, type Rule, thresholdOf } from "../rule.js";
import { runAlone, runBorrowed } from "../simulator.js";
import type { Budget } from "./budget.js";
import type { World } from "./closure.js";
import { CALLER } from "./options.js";
import { Sample } from "./sample.js";

/** A need that no degree meets. */
const NEVER = 2 ** 30;

/** Runs real cascades for a search, and charges them to its budget. */
export class Trials {
  /** Each node's links of both signs. */
  private readonly degrees: Int32Array;
  private lastNeeds: Int32Array | undefined;

  /** `ruleFor` gives the rule of one run, whose thresholds may be drawn anew. */
  constructor(
    private readonly graph: SignedGraph,
    private readonly ruleFor: (random: Random) => Required<Rule>,
    private readonly budget: Budget,
  ) {
    this.degrees = new Int32Array(graph.nodes).map(
      (_, node) => degree(graph.positive, node) + degree(graph.negative, node),
    );
  }

  /** Runs from the same seed nodes, or from new ones each time. It starts with no run. */
  sample(seedNodes: ArrayLike<number> | (() => ArrayLike<number>), random: Random): Sample {
    return new Sample(() => {
      const start = typeof seedNodes === "function" ? seedNodes() : seedNodes;
      return this.run(this.ruleFor(random), start, random).activeFraction;
    });
  }

  /**
   * Freezes what the enemies did in one run: the nodes that they held back stay so, and a new
   * seed node pays for the active nodes that it would have blocked.
   */
  worldAfter(seedNodes: readonly number[], random: Random): World {
    const { nodes, negative } = this.graph;
    const rule = this.ruleFor(random);
    // Arrays of its own, since a program that hears of progress may run cascades too.
    const { active, order } = this.run(rule, seedNodes, random, runAlone);
    const needs = this.needsUnder(rule).slice();
    const enemies = new Int32Array(nodes);
    for (const node of order) for (const enemy of neighbors(negative, node)) enemies[enemy]++;
    for (let node = 0; node < nodes; node++) {
      if (active[node] || enemies[node] === 0) continue;
      const isBlocked = random.float() >= (1 - rule.blocking) ** enemies[node];
      const raised = needs[node] + Math.round(rule.negativeWeight * enemies[node]);
      needs[node] = isBlocked ? NEVER : Math.min(NEVER, raised);
    }

    for (const node of seedNodes) active[node] = 0;
    const tolls = new Float64Array(nodes);
    for (let node = 0; node < nodes; node++) {
      for (let i = negative.offsets[node]; i < negative.offsets[node + 1]; i++) {
        tolls[node] += rule.blocking * active[negative.neighbors[i]];
      }
    }
    this.budget.spend(2000 + 5 * nodes + 2 * negative.neighbors.length + 20 * order.length);
    return { needs, tolls };
  }

  private needsUnder(rule: Required<Rule>): Int32Array {
    const { threshold, comparison } = rule;
    if (typeof threshold === "number" && this.lastNeeds) return this.lastNeeds;
    const { nodes, positive } = this.graph;
    const needs = new Int32Array(nodes).map((_, node) =>
      friendsNeeded(inDegree(positive, node), thresholdOf(rule, node), comparison === "inclusive"),
    );
    this.budget.spend(10 * nodes);
    this.lastNeeds = needs;
    return needs;
  }

  private run(
    rule: Required<Rule>,
    seedNodes: ArrayLike<number>,
    random: Random,
    runner = runBorrowed,
  ) {
    const { graph } = this;
    const call = { caller: CALLER, graph, rule, seedNodes, random, trace: true };
    const { activeFraction, active, trace } = runner(call);
    const order = trace?.nodes ?? new Int32Array();
    let links = 0;
    for (let i = 0; i < order.length; i++) links += this.degrees[order[i]];
    this.budget.spend(this.workOfRun(rule, order.length, links));
    return { activeFraction, active, order };
  }

  /** What a run costs that activates every node. */
  workOfFullRun(rule: Required<Rule>): number {
    const { nodes, positive, negative } = this.graph;
    return this.workOfRun(rule, nodes, positive.neighbors.length + negative.neighbors.length);
  }

  private workOfRun(rule: Required<Rule>, size: number, links: number): number {
    const { nodes } = this.graph;
    const setUp = 400 + nodes * (typeof rule.threshold === "number" ? 0.05 : 12);
    return setUp + 12 * size + links;
  }
}
