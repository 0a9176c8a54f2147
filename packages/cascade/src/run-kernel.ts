import type { Call } from "./call.js";
import { MILLION } from "./rule.js";
import { resetStates } from "./states.js";
import type { Workspace } from "./workspace.js";

/** Runs a cascade from the first `seeds` nodes in `order`, and returns its size. The dynamics are in assembly/. */
export function runKernel(workspace: Workspace, call: Call, seeds: number): number {
  const { kernel } = workspace;
  const { graph, rule, random, trace, onBlock } = call;
  const hasEnemies = graph.negative.neighbors.length > 0;
  const blocking = hasEnemies ? rule.blocking : 0;
  // Under certain blocking no enemy is ever left to be weighed.
  const weights = wholeWeights(hasEnemies && blocking < 1 ? rule.negativeWeight : 0);
  const bytes = resetStates(workspace, call, weights);
  for (let i = 0; i < 4; i++) kernel.exports.seed(random.int32(), random.int32());
  const [inclusive, synchronous] = [rule.comparison === "inclusive", rule.update === "synchronous"];
  kernel.onBlock = onBlock;
  const size = kernel.exports.run(
    bytes,
    seeds,
    blocking,
    ...weights,
    inclusive,
    synchronous,
    trace,
    onBlock !== undefined,
  );
  kernel.onBlock = undefined;
  return size;
}

/** The smallest whole weights of a friend and an enemy in the ratio 1 : w. They keep ties exact. */
function wholeWeights(negativeWeight: number): [friend: number, enemy: number] {
  const millionths = Math.min(Math.round(negativeWeight * MILLION), Number.MAX_VALUE);
  let [divisor, rest] = [MILLION, millionths];
  while (rest > 0) [divisor, rest] = [rest, divisor % rest];
  return [MILLION / divisor, millionths / divisor];
}
