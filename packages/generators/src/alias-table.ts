/**
 * Walker's alias table, set up as by Vose (IEEE TSE 17, 1991), which draws an index in proportion
 * to its weight in constant time. For each index it holds, side by side, the random int32 from
 * which the index gives way, and the step from it to its alias. It overwrites `weights`.
 */
export function aliasTable(weights: Float64Array): Int32Array {
  const size = weights.length;
  let total = 0;
  for (let i = 0; i < size; i++) total += weights[i];

  // Light indices stack up from the front, and heavy ones from the back.
  const stacks = new Int32Array(size);
  let light = 0;
  let heavy = size;
  for (let i = 0; i < size; i++) {
    weights[i] *= size / total;
    stacks[weights[i] < 1 ? light++ : --heavy] = i;
  }

  const table = new Int32Array(2 * size);
  while (light > 0 && heavy < size) {
    const index = stacks[--light];
    const alias = stacks[heavy];
    table[2 * index] = Math.floor(weights[index] * 2 ** 32) - 2 ** 31;
    table[2 * index + 1] = alias - index;
    weights[alias] -= 1 - weights[index];
    if (weights[alias] < 1) stacks[light++] = stacks[heavy++];
  }
  return table;
}
