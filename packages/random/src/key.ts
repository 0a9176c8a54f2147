/** The first 128 fractional bits of π: a starting key with nothing special about it. */
export const ROOT_KEY: readonly number[] = [0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344];

/**
 * Hashes a name into a 128-bit key. Each character is followed by ChaCha quarter rounds
 * (Bernstein, 2008), which leave similar names with unrelated keys. It is not for cryptography.
 */
export function deriveKey(parent: ArrayLike<number>, name: string): Int32Array {
  let a = parent[0];
  let b = parent[1];
  let c = parent[2];
  let d = parent[3];
  for (let i = 0; i <= name.length; i++) {
    // The closing value is no character, so "ab" differs from "a" followed by "b".
    a ^= i < name.length ? name.charCodeAt(i) : 0x10000;
    for (let round = 0; round < 4; round++) {
      a = (a + b) | 0;
      d = rotate(d ^ a, 16);
      c = (c + d) | 0;
      b = rotate(b ^ c, 12);
      a = (a + b) | 0;
      d = rotate(d ^ a, 8);
      c = (c + d) | 0;
      b = rotate(b ^ c, 7);
    }
  }
  // The generator must not start from all zeros.
  return Int32Array.of(a | b | c | d ? a : 1, b, c, d);
}

function rotate(x: number, bits: number): number {
  return (x << bits) | (x >>> (32 - bits));
}
