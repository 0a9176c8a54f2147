export { type CavityOptions, type CavityPrediction, cavityTheory } from "./cavity.js";
export type { DegreeClass, DegreeDistribution, PoissonDegrees } from "./degrees.js";
export type { Prediction, TheoryOptions } from "./options.js";
export { cascadeCondition, paperTheory } from "./paper.js";
export { findTransitions, type Transition, type TransitionSearch } from "./transitions.js";
