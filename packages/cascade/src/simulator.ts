import { checkRandom, type Random } from "@signed-cascade/random";
import { checkGraph, type SignedGraph } from "@signed-cascade/signed-graph";
import type { Call } from "./call.js";
import { readNodeList } from "./node-list.js";
import { checkOptions } from "./options.js";
import { RULE_OPTIONS, type Rule, resolveRule } from "./rule.js";
import { runKernel } from "./run-kernel.js";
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

/**
 * Setting up a kernel costs more than a small cascade, so `runCascade` keeps one up to this size,
 * and a larger one until the garbage collector takes it.
 */
const MAX_KEPT_BYTES = 2 ** 27;
let kept: Pick<WeakRef<Workspace>, "deref"> | undefined;

/** Runs one cascade to its steady state. */
export function runCascade(graph: SignedGraph, options: CascadeOptions, random: Random): Cascade {
  return runAlone(readCall("runCascade", graph, options, random));
}

/** Runs many cascades in the same memory. */
export function createSimulator(): Simulator {
  let workspace: Workspace | undefined;
  return {
    run(graph, options, random) {
      const call = readCall("Simulator.run", graph, options, random);
      workspace = workspaceFor(call.caller, graph, workspace);
      return simulate(workspace, call);
    },
  };
}

/** Runs a cascade in the memory that is kept, so its arrays last only until the next. */
export function runBorrowed(call: Call): Cascade {
  const workspace = workspaceFor(call.caller, call.graph, kept?.deref());
  kept =
    workspace.kernel.buffer.byteLength <= MAX_KEPT_BYTES
      ? { deref: () => workspace }
      : new WeakRef(workspace);
  return simulate(workspace, call);
}

/** Runs a cascade whose arrays are its own. */
export function runAlone(call: Call): Cascade {
  const { trace, ...cascade } = runBorrowed(call);
  return {
    ...cascade,
    active: cascade.active.slice(),
    ...(trace && { trace: { nodes: trace.nodes.slice(), times: trace.times.slice() } }),
  };
}

const OPTIONS = { ...RULE_OPTIONS, seedNodes: ["seed", "seeds"], trace: [] };

export function readCall(
  caller: string,
  graph: SignedGraph,
  options: CascadeOptions,
  random: Random,
): Call {
  checkGraph(caller, graph);
  if (graph.nodes === 0) throw new RangeError(`${caller}: the graph has no nodes`);
  checkOptions(caller, options, OPTIONS);
  const rule = resolveRule(caller, graph.nodes, options);
  // An iterator would be empty from the second run on.
  if (typeof options.seedNodes === "object" && "next" in Object(options.seedNodes)) {
    throw new RangeError(`${caller}: seedNodes must be an array or a Set, not an iterator`);
  }
  const seedNodes = readNodeList(caller, "seedNodes", options.seedNodes, graph.nodes, 4);
  checkRandom(caller, random);
  return { caller, graph, rule, seedNodes, trace: Boolean(options.trace), random };
}

function simulate(workspace: Workspace, call: Call): Cascade {
  const { nodes, active, order, times } = workspace;
  const { trace } = call;
  const seeds = placeSeedNodes(workspace, call.seedNodes);

  const size = runKernel(workspace, call, seeds);
  workspace.activations += size;
  const duration = workspace.kernel.exports.lastDuration();

  const cascade = { size, activeFraction: size / nodes, duration, active };
  if (!trace) return cascade;
  return { ...cascade, trace: { nodes: order.subarray(0, size), times: times.subarray(0, size) } };
}

/** Clears the last run, lists the distinct seed nodes first in `order`, and counts them. */
function placeSeedNodes({ active, order }: Workspace, seedNodes: ArrayLike<number>): number {
  active.fill(0);
  let seeds = 0;
  for (let i = 0; i < seedNodes.length; i++) {
    const node = seedNodes[i];
    if (active[node] === 0) order[seeds++] = node;
    active[node] = 1;
  }
  return seeds;
}
