import { createEnsemble, type DegreeDistribution, type Ensemble } from "./degrees.js";
import { createIntegrator, type Derivative } from "./integrate.js";
import { checkOptions, checkShare, type Prediction, type TheoryOptions } from "./options.js";
import { createResponse } from "./response.js";

export interface CavityOptions extends TheoryOptions {
  /** β: the probability that an activation blocks each enemy. The default is 1. */
  readonly blocking?: number;
  /** Ascending times, in sweeps, at which to report ρ(t). */
  readonly times?: readonly number[];
}

export interface CavityPrediction extends Prediction {
  /** ρ at each of `times`. */
  readonly timeCourse: number[];
}

/** The state is ρ, q_p and q_n, then A_k and B_k for each positive degree in turn. */
const RHO = 0;
const QP = 1;
const QN = 2;
const FIRED = 3;

const MAX_STEPS = 20_000;
/** For the error of a step and for the speed at rest, as a share of ρ. */
const TOLERANCE = 2e-8;

/**
 * The cavity theory, which solves the race across each negative link in time. It is exact as
 * N → ∞ on uncorrelated, locally tree-like networks under random sequential updates.
 */
export function cavityTheory(
  degrees: DegreeDistribution,
  options: CavityOptions,
): CavityPrediction {
  const { seedFraction, blocking = 1, times = [] } = options;
  checkOptions("cavityTheory", options);
  checkShare("cavityTheory", "blocking", blocking);
  if (!times.every((time, i) => time >= (times[i - 1] ?? 0))) {
    throw new RangeError("cavityTheory: times must ascend from 0 or later");
  }
  const ensemble = createEnsemble("cavityTheory", degrees);
  const { shares, linkBias } = ensemble;
  const weights = Float64Array.from([
    1,
    1,
    1,
    ...shares.flatMap((share, i) => [share, share * linkBias[i]]),
  ]);
  const start = new Float64Array(weights.length).fill(seedFraction, 0, FIRED);
  const solver = createIntegrator(cavityEquations(ensemble, options, blocking), start, weights);

  const timeCourse: number[] = [];
  for (let steps = 0; ; steps++) {
    const rho = Math.min(1, solver.state[RHO]);
    const tolerance = TOLERANCE * Math.max(rho, 1e-300);
    const converged = solver.speed <= tolerance;
    const done = converged || steps > MAX_STEPS + times.length;
    while (timeCourse.length < times.length && (done || times[timeCourse.length] <= solver.time)) {
      timeCourse.push(rho);
    }
    if (done) return { activeFraction: rho, converged, timeCourse };
    solver.advance(
      times[timeCourse.length] ?? Infinity,
      Math.max(tolerance, TOLERANCE * solver.speed),
    );
  }
}

/**
 * A_k is the probability that a node with k friends would have fired by now if it had no enemies,
 * and B_k the same for one reached along a positive link. A firing succeeds if it is not blocked.
 */
function cavityEquations(ensemble: Ensemble, options: TheoryOptions, blocking: number): Derivative {
  const respond = createResponse(ensemble.degrees, options);
  const free = 1 - options.seedFraction;
  return (state, rate) => {
    const { ofAll, ofOthers } = respond(state[QP]);
    const { node, enemy } = ensemble.unblocked(1 - blocking * Math.min(1, Math.max(0, state[QN])));
    rate.fill(0, 0, FIRED);
    for (let i = 0, a = FIRED, b = a + 1; i < node.length; i++, a += 2, b += 2) {
      rate[a] = ofAll[i] - state[a];
      rate[b] = ofOthers[i] - state[b];
      rate[RHO] += free * node[i] * rate[a];
      rate[QP] += free * node[i] * ensemble.linkBias[i] * rate[b];
      rate[QN] += free * enemy[i] * rate[a];
    }
  };
}
