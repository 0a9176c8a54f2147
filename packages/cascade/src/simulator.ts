import type { Random } from "@signed-cascade/random";
import type { SignedGraph } from "@signed-cascade/signed-graph";
import { runGeneralKernel } from "./general-kernel.js";
import { runPaperKernel } from "./paper-kernel.js";
import { type Rule, resolveRule } from "./rule.js";
import { type Workspace, workspaceFor } from "./workspace.js";

export interface CascadeOptions extends Rule {
  /** The nodes that are active at the start, even if they are each other's enemies. */
  readonly seedNodes: ArrayLike<number>;
  /** Records who activated when. It does not change the outcome. */
  readonly trace?: boolean;
}

/** The steady state that a run reached. */
export interface Cascade {
  /** The number of active nodes, seed nodes included. */
  readonly size: number;
  /** ρ: `size` as a share of all nodes. */
  readonly activeFraction: number;
  /** T: sweeps of N update attempts up to the last activation, or rounds if synchronous. */
  readonly duration: number;
  /** 1 for each active node, and 0 for the others. */
  readonly active: Uint8Array;
  /** The active nodes in order of activation, and their times. Seed nodes come first, at 0. */
  readonly trace?: { readonly nodes: Int32Array; readonly times: Float64Array };
}

export interface Simulator {
  /** As `runCascade`, but the arrays it returns are overwritten by the next run. */
  run(graph: SignedGraph, options: CascadeOptions, random: Random): Cascade;
}

/** Setting up a kernel costs more than a small cascade, so `runCascade` keeps one up to this size. */
const MAX_KEPT_BYTES = 2 ** 26;
let kept: Workspace | undefined;

/** Runs one cascade to its steady state. */
export function runCascade(graph: SignedGraph, options: CascadeOptions, random: Random): Cascade {
  const workspace = workspaceFor("runCascade", graph, kept);
  kept = workspace.active.buffer.byteLength <= MAX_KEPT_BYTES ? workspace : undefined;
  const { trace, ...cascade } = simulate("runCascade", workspace, graph, options, random);
  return {
    ...cascade,
    active: cascade.active.slice(),
    ...(trace && { trace: { nodes: trace.nodes.slice(), times: trace.times.slice() } }),
  };
}

/** Runs many cascades in the same memory. */
export function createSimulator(): Simulator {
  let workspace: Workspace | undefined;
  return {
    run(graph, options, random) {
      workspace = workspaceFor("Simulator.run", graph, workspace);
      return simulate("Simulator.run", workspace, graph, options, random);
    },
  };
}

function simulate(
  caller: string,
  workspace: Workspace,
  graph: SignedGraph,
  options: CascadeOptions,
  random: Random,
): Cascade {
  const { nodes, active, order, times } = workspace;
  const { trace = false } = options;
  if (nodes === 0) throw new RangeError(`${caller}: the graph has no nodes`);
  const rule = resolveRule(caller, nodes, options);
  const seeds = placeSeedNodes(caller, workspace, options.seedNodes);

  // Under certain blocking no enemy is ever left to be weighed, so w does not matter.
  const isPaperRule = rule.blocking === 1 && rule.update === "random-sequential";
  const kernel = isPaperRule ? runPaperKernel : runGeneralKernel;
  const { size, duration } = kernel(workspace, graph, rule, seeds, trace, random);

  const cascade = { size, activeFraction: size / nodes, duration, active };
  if (!trace) return cascade;
  return { ...cascade, trace: { nodes: order.subarray(0, size), times: times.subarray(0, size) } };
}

/** Clears the last run, lists the distinct seed nodes first in `order`, and counts them. */
function placeSeedNodes(
  caller: string,
  { nodes, active, order }: Workspace,
  seedNodes: ArrayLike<number>,
): number {
  active.fill(0);
  let seeds = 0;
  for (let i = 0; i < seedNodes.length; i++) {
    const node = seedNodes[i];
    if (!Number.isInteger(node) || node < 0 || node >= nodes) {
      throw new RangeError(`${caller}: the seed node ${node} is not an index in [0, ${nodes})`);
    }
    if (active[node] === 0) order[seeds++] = node;
    active[node] = 1;
  }
  return seeds;
}
