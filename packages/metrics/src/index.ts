export { componentSizes } from "./components.js";
export { type DegreeClass, degreeCorrelation, jointDegrees } from "./degrees.js";
export {
  type ActivationTally,
  type ActivityClasses,
  activationFrequencies,
  activityClasses,
  createTally,
  frequencyHistogram,
  mergeTallies,
  tallyRun,
} from "./frequency.js";
export {
  addSample,
  type Moments,
  mergeMoments,
  momentsOf,
  standardError,
  variance,
} from "./moments.js";
export { overlap, pairOverlap } from "./overlap.js";
export { balance, type TriadCensus, triadCensus } from "./triads.js";
