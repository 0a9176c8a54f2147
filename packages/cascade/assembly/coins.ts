import { nextBits } from "../../random/assembly/xoshiro";

// Coins that show 1 with the probability β, tossed 64 at a time. Each compares a uniform number
// with β, one binary digit after another, until the two differ. So it is exact for every β.

let chance: f64 = 0;
let coins: u64 = 0;
let left = 0;

export function setUpCoins(probability: f64): void {
  chance = probability;
  left = 0;
}

/** Four coins, in the lowest bits. */
export function fourCoins(): i32 {
  if (left === 0) toss();
  const four = i32(coins);
  coins >>= 4;
  left -= 4;
  return four;
}

function toss(): void {
  let ones: u64 = 0;
  let undecided = u64.MAX_VALUE;
  for (let digits = chance; digits > 0 && undecided !== 0; digits -= floor(digits)) {
    digits *= 2;
    const differing = undecided & inline.always(nextBits());
    ones |= differing & -u64(digits >= 1);
    undecided ^= differing;
  }
  coins = ones;
  left = 64;
}
