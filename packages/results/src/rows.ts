import {
  defaultParameters,
  type ModelParameters,
  type ParameterName,
  type Point,
} from "./parameters.js";
import type { Result } from "./result.js";

/** Rows of one of a result's tables, each completed with the parameters that were not swept. */
export function withParameters<T extends ModelParameters>(
  result: Result,
  rows: readonly T[],
): (T & Point)[] {
  return rows.map((row) => ({ ...defaultParameters, ...result.experiment.parameters, ...row }));
}

/** The parameters that a result's rows carry, in the order of its sweep. */
export function sweptParameters(result: Result): ParameterName[] {
  const names = result.experiment.sweep.flatMap((grid) => Object.keys(grid) as ParameterName[]);
  return [...new Set(names)];
}
