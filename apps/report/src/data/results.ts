import {
  type Claim,
  type Finding,
  type Point,
  type Result,
  type Row,
  withParameters,
} from "@signed-cascade/results";
import { readResultsFolder } from "@signed-cascade/results/node";

export const folder = await readResultsFolder(
  process.env.SIGNED_CASCADE_RESULTS ?? "../../results/standard",
);

export type FullRow = Row & Point;

export function resultsOf(study: Result["study"]): Result[] {
  return [...folder.results.values()].filter((result) => result.study === study);
}

/** One of the replication's results. A user's experiment of the same name is not it. */
export function paperResult(id: string): Result | undefined {
  const result = folder.results.get(id);
  return result?.study === "paper" ? result : undefined;
}

function matching<T extends Point>(rows: readonly T[], where: Partial<Point>): T[] {
  const conditions = Object.entries(where) as [keyof Point, unknown][];
  return rows.filter((row) => conditions.every(([name, value]) => row[name] === value));
}

/** The rows with these parameters; none when the result is missing. */
export function rowsOf(result: Result | undefined, where: Partial<Point> = {}): FullRow[] {
  return result ? matching(withParameters(result, result.rows), where) : [];
}

export function paperRows(id: string, where: Partial<Point> = {}): FullRow[] {
  return rowsOf(paperResult(id), where);
}

export const claims: readonly Claim[] = folder.claims?.claims ?? [];
export const findings: readonly Finding[] = folder.claims?.findings ?? [];

/** A claim by its number, or a finding by its name. */
export function judgement(id: number | string): Claim | Finding | undefined {
  return [...claims, ...findings].find((each) => each.id === id);
}

/** Prose may state a conclusion only where this allows it. */
export function holds(...ids: (number | string)[]): boolean {
  return ids.every((id) => judgement(id)?.verdict === "reproduced");
}

/** The outcomes of a judgement's checks, in order. */
export function outcomes(id: number | string): string {
  return (
    judgement(id)
      ?.checks.map(({ outcome }) => outcome)
      .join(" ") ?? ""
  );
}

export function valueIn(id: number | string, name: string): number | undefined {
  return judgement(id)?.values[name];
}

/** Why experiments could not run, each reason once. */
export function unavailable(ids?: readonly string[]): { reason: string; borrowed: boolean }[] {
  const entries = Object.entries(folder.manifest?.unavailable ?? {}).filter(
    ([id]) => ids?.includes(id) ?? true,
  );
  return [...new Map(entries.map(([, entry]) => [entry.reason, entry])).values()];
}
