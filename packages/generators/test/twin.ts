import { createLayer } from "@signed-cascade/signed-graph";

const wrap = (x) => BigInt.asUintN(64, x);
const rotate = (x, bits) => wrap(x << bits) | (x >> (64n - bits));

/** xoshiro256** in BigInt, seeded as the kernel is. */
function xoshiro256(random) {
  const word = () => BigInt(random.int32() >>> 0);
  const s = [0, 1, 2, 3].map(() => (word() << 32n) | word());
  return () => {
    const result = wrap(rotate(wrap(s[1] * 5n), 7n) * 9n);
    const shifted = wrap(s[1] << 17n);
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = rotate(s[3], 45n);
    return result;
  };
}

/** The plain twin of `erdosRenyi`: the same random numbers, a Set for repeats, and `createLayer`. */
export function plainErdosRenyi(nodes, positives, negatives, random) {
  const next = xoshiro256(random);
  const bound = BigInt(nodes);
  function below(bits) {
    const product = bits * bound;
    return product % 2n ** 32n < 2n ** 32n % bound ? below(next() >> 32n) : Number(product >> 32n);
  }
  const seen = new Set();
  const ends = [];
  while (seen.size < positives + negatives) {
    const bits = next();
    const pair = [below(bits >> 32n), below(bits % 2n ** 32n)].sort((a, b) => a - b);
    if (pair[0] === pair[1] || seen.has(pair.join())) continue;
    seen.add(pair.join());
    ends.push(...pair);
  }
  return {
    nodes,
    positive: createLayer(nodes, Int32Array.from(ends.slice(0, 2 * positives))),
    negative: createLayer(nodes, Int32Array.from(ends.slice(2 * positives))),
  };
}
