import {
  type Check,
  type Point,
  type Result,
  type Row,
  withParameters,
} from "@signed-cascade/results";
import { distinctSorted } from "../collections.js";

export type FullRow = Row & Point;

export interface Assessment {
  readonly checks: Check[];
  /** Our value, in a phrase. */
  readonly ours: string;
  readonly values?: Record<string, number>;
}

/** A statement, and how results decide it. `assess` gets the results of `experiments`, in order. */
export interface Rule {
  readonly statement: string;
  readonly experiments: readonly string[];
  assess(...results: Result[]): Assessment;
}

export interface ClaimRule extends Rule {
  readonly id: number;
  readonly figure: string;
  readonly paper: string;
}

export interface FindingRule extends Rule {
  readonly id: string;
}

/** The rows with these parameters, in the order of the sweep. */
export function rowsOf(result: Result, where: Partial<Point> = {}): FullRow[] {
  return matching(withParameters(result, result.rows), where);
}

export function matching<T extends Point>(rows: readonly T[], where: Partial<Point>): T[] {
  const conditions = Object.entries(where) as [keyof Point, unknown][];
  return rows.filter((row) => conditions.every(([name, value]) => row[name] === value));
}

export function rowAt(result: Result, where: Partial<Point>): FullRow | undefined {
  return rowsOf(result, where)[0];
}

export function valuesOf(result: Result, name: "zp" | "zn" | "theta"): number[] {
  return distinctSorted(rowsOf(result).map((row) => row[name]));
}

/** Each item with the next. */
export function steps<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((item, i) => (i > 0 ? [[items[i - 1] as T, item]] : []));
}

/** A number for a sentence. */
export function fixed(value: number | undefined, decimals = 3): string {
  return Number.isFinite(value) ? (value ?? 0).toFixed(decimals).replace("-", "−") : "n/a";
}

/** The values of z_n that the paper draws. */
export const PAPER_ZN = [0, 1, 2, 3, 4];
