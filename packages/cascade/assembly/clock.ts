import { nextBits } from "../../random/assembly/xoshiro";
import { DRAWS } from "./draws";
import { nodes, ready, scales } from "./layout";

// Counts the update attempts that rejection-free sampling skips. While m of N nodes wait, the
// attempts up to the next that hits one of them are geometric with the probability m/N. That is
// 1 + ⌊E / −ln(1 − m/N)⌋, where E is exponential. Neither part needs a logarithm each time:
// the divisor is tabulated, and E comes from the ziggurat of Marsaglia and Tsang (2000).

const LAYERS = 256;
/** Where the ziggurat's tail begins, and the area of each of its layers. */
const TAIL = 7.69711747013105;
const AREA = 0.003949659822581557;

/** The right edge of each layer under e^−x, from the base up, and the curve's height there. */
const EDGES = memory.data(8 * (LAYERS + 1), 8);
const HEIGHTS = memory.data(8 * (LAYERS + 1), 8);
/** Half the distance between the 2^24 places of each layer. */
const HALF_STEPS = memory.data(8 * (LAYERS + 1), 8);

export function setUpClock(): void {
  for (let layer = 0, x = AREA * Math.exp(TAIL); layer <= LAYERS; layer++) {
    store<f64>(EDGES + 8 * layer, x);
    store<f64>(HALF_STEPS + 8 * layer, x / 33554432);
    store<f64>(HEIGHTS + 8 * layer, Math.exp(-x));
    x = layer === 0 ? TAIL : layer < LAYERS - 1 ? -Math.log(AREA / x + Math.exp(-x)) : 0;
  }
}

let attempts: f64 = 0;

export function resetClock(): void {
  attempts = 0;
}

/** `scales` holds 1 / −ln(1 − m/N) for each m up to the largest so far, and zeros above it. */
function tabulateUpTo(most: i32): void {
  for (
    let waiting = most;
    waiting > 0 && load<u64>(scales + (usize(waiting) << 3)) === 0;
    waiting--
  )
    store<f64>(scales + (usize(waiting) << 3), -1 / Math.log1p(-f64(waiting) / f64(nodes)));
}

/**
 * Adds the attempts of a batch. Each draw in `hits` comes with the address at which the ready list
 * then ended, and is overwritten with the attempts up to itself.
 */
export function countAttempts(hits: u32, bound: i32): void {
  tabulateUpTo(bound);
  // A list of m nodes ends at ready + 4m, and its scale lies at scales + 8m.
  const table = scales - (ready << 1);
  let sum = attempts;
  for (; hits !== 0; hits &= hits - 1) {
    const draw = ctz(hits) << 3;
    const scale = load<f64>(table + (load<usize>(draw, DRAWS + 4) << 1));
    sum += 1 + floor(inline.always(exponential(load<u32>(draw, DRAWS))) * scale);
    store<f64>(draw, sum, DRAWS);
  }
  attempts = sum;
}

/** In sweeps, once the attempts are counted. */
export function timeOf(draw: i32): f64 {
  return load<f64>(8 * draw, DRAWS) / f64(nodes);
}

/** Eight bits choose the layer, and 24 the place within it. */
function exponential(bits: u32): f64 {
  const layer = bits & (LAYERS - 1);
  const x = f64(i32(bits >> 7) | 1) * load<f64>(8 * layer, HALF_STEPS);
  return x < load<f64>(8 * layer, EDGES + 8) ? x : outsideCore(layer, x);
}

function outsideCore(layer: u32, x: f64): f64 {
  const bits = nextBits();
  if (layer === 0) return TAIL + exponential(u32(bits));
  const bottom = load<f64>(HEIGHTS + 8 * layer);
  const top = load<f64>(HEIGHTS + 8 * layer, 8);
  const y = bottom + (f64(bits >> 32) / 4294967296) * (top - bottom);
  return y < Math.exp(-x) ? x : exponential(u32(bits));
}
