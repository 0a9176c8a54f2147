import { exponential, type Random, shuffle } from "@signed-cascade/random";
import { degree, type SignedGraph } from "@signed-cascade/signed-graph";
import { isSupported, type Rule } from "./rule.js";
import type { Outcome, Workspace } from "./workspace.js";

/** A node's three entries in `counts`. */
const FRIENDS = 0;
const ENEMIES = 1;
const STATUS = 2;

const IDLE = 0;
const LISTED = 1;
/** Active, or blocked for good. */
const SETTLED = 2;

/**
 * Every rule but the paper's own. A node is listed when it becomes ready, and checked again when
 * it is drawn, since an enemy may have cancelled its support. It can then be listed once more.
 */
export function runGeneralKernel(
  workspace: Workspace,
  graph: SignedGraph,
  rule: Required<Rule>,
  seeds: number,
  trace: boolean,
  random: Random,
): Outcome {
  const { nodes, active, order, ready, times } = workspace;
  const { positive, negative } = graph;
  workspace.counts ??= new Int32Array(3 * nodes);
  const counts = workspace.counts.fill(0);
  let waiting = 0;
  let size = 0;
  let duration = 0;

  const supported = (node: number) =>
    isSupported(
      rule,
      node,
      degree(positive, node),
      counts[3 * node + FRIENDS],
      counts[3 * node + ENEMIES],
    );

  function listIfReady(node: number): void {
    if (counts[3 * node + STATUS] !== IDLE || !supported(node)) return;
    counts[3 * node + STATUS] = LISTED;
    ready[waiting++] = node;
  }

  /** Takes a node off the list, and tells whether it is still ready. */
  function unlist(node: number): boolean {
    if (counts[3 * node + STATUS] === SETTLED) return false;
    counts[3 * node + STATUS] = IDLE;
    return supported(node);
  }

  function activate(node: number, time: number): void {
    if (trace) times[size] = time;
    duration = time;
    order[size++] = node;
    active[node] = 1;
    counts[3 * node + STATUS] = SETTLED;
    for (let i = negative.offsets[node]; i < negative.offsets[node + 1]; i++) {
      const enemy = negative.neighbors[i];
      counts[3 * enemy + ENEMIES]++;
      if (random.float() < rule.blocking) counts[3 * enemy + STATUS] = SETTLED;
    }
  }

  function tellFriends(node: number): void {
    for (let i = positive.offsets[node]; i < positive.offsets[node + 1]; i++) {
      counts[3 * positive.neighbors[i] + FRIENDS]++;
      listIfReady(positive.neighbors[i]);
    }
  }

  function updateSequentially(): void {
    for (let attempts = 0; waiting > 0; ) {
      const slot = random.below(waiting);
      const node = ready[slot];
      // The attempts up to the next that hits a listed node are geometric.
      attempts += 1 + Math.floor(exponential(random) / -Math.log1p(-waiting / nodes));
      ready[slot] = ready[--waiting];
      if (!unlist(node)) continue;
      activate(node, attempts / nodes);
      tellFriends(node);
    }
  }

  function updateInRounds(): void {
    for (let round = 1; waiting > 0; round++) {
      const first = size;
      for (const node of shuffle(ready.subarray(0, waiting), random)) {
        if (unlist(node)) activate(node, round);
      }
      waiting = 0;
      for (let i = first; i < size; i++) tellFriends(order[i]);
    }
  }

  while (size < seeds) activate(order[size], 0);
  for (let i = 0; i < seeds; i++) tellFriends(order[i]);
  // Only an inclusive threshold of zero is met without an active friend.
  if (rule.comparison === "inclusive") for (let node = 0; node < nodes; node++) listIfReady(node);
  if (rule.update === "synchronous") updateInRounds();
  else updateSequentially();
  return { size, duration };
}
