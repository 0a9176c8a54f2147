// AssemblyScript. The generator inside the WebAssembly kernels: xoshiro256** (Blackman and
// Vigna, ACM TOMS 47, 2021). Each call from JavaScript reseeds it from the caller's stream.

let s0: u64 = 0;
let s1: u64 = 0;
let s2: u64 = 0;
let s3: u64 = 0;

/** Shifts 64 more bits into the state. Four calls replace all of it. */
export function seed(high: u32, low: u32): void {
  s0 = s1;
  s1 = s2;
  s2 = s3;
  s3 = (u64(high) << 32) | u64(low);
}

export function nextBits(): u64 {
  const a = s0;
  const b = s1;
  const c = s2 ^ a;
  const d = s3 ^ b;
  s0 = a ^ d;
  s1 = b ^ c;
  s2 = c ^ (b << 17);
  s3 = rotl<u64>(d, 45);
  return rotl<u64>(b * 5, 7) * 9;
}

/**
 * Turns 32 random bits into an integer in [0, bound) by Lemire's method (ACM TOMACS 29, 2019),
 * drawing again for the rare bits that would bias it.
 */
export function below(bits: u32, bound: u32): u32 {
  let product = u64(bits) * u64(bound);
  while (u32(product) < bound && u32(product) < (0 - bound) % bound) {
    product = (inline.always(nextBits()) >> 32) * u64(bound);
  }
  return u32(product >> 32);
}

/** Stores the next `count` values of `nextBits`. Holding the state in locals makes this the quicker way. */
export function fillBits(address: usize, count: i32): void {
  let a = s0;
  let b = s1;
  let c = s2;
  let d = s3;
  for (const end = address + 8 * count; address < end; address += 8) {
    store<u64>(address, rotl<u64>(b * 5, 7) * 9);
    const shifted = b << 17;
    c ^= a;
    d ^= b;
    a ^= d;
    b ^= c;
    c ^= shifted;
    d = rotl<u64>(d, 45);
  }
  s0 = a;
  s1 = b;
  s2 = c;
  s3 = d;
}
