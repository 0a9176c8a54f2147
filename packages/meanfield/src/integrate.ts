/** Writes dy/dt at `state` into `rate`. */
export type Derivative = (state: Float64Array, rate: Float64Array) => void;

export interface Integrator {
  readonly time: number;
  readonly state: Float64Array;
  /** The weighted sum of |dy/dt| at the current state. */
  readonly speed: number;
  /** Takes one step, ending no later than `until`, with a weighted error below `tolerance`. */
  advance(until: number, tolerance: number): void;
}

/** Dormand and Prince's pair of orders 5 and 4 (J. Comput. Appl. Math. 6, 1980). */
const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];

/** Everything here relaxes at about unit rate. Longer steps would hover around the steady state. */
const MAX_STEP = 1.5;
const MIN_STEP = 1e-9;

export function createIntegrator(
  derivative: Derivative,
  start: Float64Array,
  weights: Float64Array,
): Integrator {
  const rates = ERROR.map(() => new Float64Array(start.length));
  const trial = new Float64Array(start.length);
  const error = new Float64Array(start.length);
  let step = 0.1;
  derivative(start, rates[0]);

  function norm(values: Float64Array): number {
    let sum = 0;
    for (let i = 0; i < values.length; i++) sum += weights[i] * Math.abs(values[i]);
    return sum;
  }

  function addRates(target: Float64Array, coefficients: readonly number[], size: number): void {
    for (let stage = 0; stage < coefficients.length; stage++) {
      const factor = size * coefficients[stage];
      const rate = rates[stage];
      for (let i = 0; i < target.length; i++) target[i] += factor * rate[i];
    }
  }

  /** Leaves the end of a step in `trial`, and returns its error. */
  function attempt(size: number): number {
    for (let stage = 0; stage < STAGES.length; stage++) {
      trial.set(integrator.state);
      addRates(trial, STAGES[stage], size);
      derivative(trial, rates[stage + 1]);
    }
    addRates(error.fill(0), ERROR, size);
    return norm(error);
  }

  const integrator = {
    time: 0,
    state: start.slice(),
    speed: norm(rates[0]),
    advance(until: number, tolerance: number): void {
      for (;;) {
        const size = Math.min(step, until - integrator.time);
        const excess = attempt(size) / tolerance;
        const growth = Math.min(5, Math.max(0.2, 0.9 * excess ** -0.2)) || 0.2;
        const reachesEnd = size < step;
        step = Math.min(MAX_STEP, Math.max(MIN_STEP, size * growth));
        if (!(excess <= 1) && size > MIN_STEP) continue;
        integrator.time = reachesEnd ? until : integrator.time + size;
        integrator.state.set(trial);
        rates[0].set(rates[STAGES.length]);
        integrator.speed = norm(rates[0]);
        return;
      }
    },
  };
  return integrator;
}
