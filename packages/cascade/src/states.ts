import type { Call } from "./call.js";
import type { Workspace } from "./workspace.js";

/** Four bytes hold a state if the support that all of a node's friends can give stays below this. */
const MOST_NARROW_SUPPORT = 2 ** 26;

/** Sets each node's state to its start, and returns the bytes that one takes. See assembly/states.ts. */
export function resetStates(
  workspace: Workspace,
  call: Call,
  [friendWeight, enemyWeight]: readonly [number, number],
): number {
  const { nodes, states, saved } = workspace;
  const { threshold, comparison } = call.rule;
  const half = states.length / 2;
  const key =
    typeof threshold === "number" && `${threshold} ${comparison} ${friendWeight} ${enemyWeight}`;
  if (saved && saved.key === key) {
    states.copyWithin(0, half, half + saved.bytes * nodes);
    return saved.bytes;
  }

  // A byte cannot weigh enemies, or hold a large need.
  let bytes = 1;
  if (enemyWeight > 0 || !computeStates(workspace, call, friendWeight, bytes)) {
    bytes = friendWeight * nodes < MOST_NARROW_SUPPORT ? 4 : 8;
    computeStates(workspace, call, friendWeight, bytes);
  }
  workspace.saved = key && bytes < 8 ? { key, bytes } : undefined;
  if (workspace.saved) states.copyWithin(half, 0, bytes * nodes);
  return bytes;
}

/** Tells whether every state fits its bytes. */
function computeStates(
  { nodes, kernel, positive, chunk }: Workspace,
  { graph, rule: { threshold, comparison } }: Call,
  friendWeight: number,
  bytes: number,
): boolean {
  const { inDegrees } = graph.positive;
  const common = typeof threshold === "number" ? threshold : -1;
  kernel.exports.prepareNeeds(common, comparison === "inclusive", friendWeight, bytes);
  for (let first = 0; first < nodes; first += chunk.thresholds.length) {
    const count = Math.min(chunk.thresholds.length, nodes - first);
    if (inDegrees) {
      for (let i = 0, sum = 0; i < count; i++) {
        sum += inDegrees[first + i];
        chunk.offsets[i + 1] = sum;
      }
    }
    if (typeof threshold !== "number") {
      for (let i = 0; i < count; i++) chunk.thresholds[i] = threshold[first + i];
    }
    const offsets = inDegrees ? chunk.offsets.byteOffset : positive.offsets.byteOffset + 4 * first;
    if (!kernel.exports.startChunk(bytes, first, count, offsets)) return false;
  }
  return true;
}
