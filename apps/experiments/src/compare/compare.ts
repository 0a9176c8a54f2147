import {
  defaultParameters,
  type Estimate,
  type ModelParameters,
  type ParameterName,
  type Result,
  type Row,
  sweptParameters,
  type Verdict,
  withParameters,
} from "@signed-cascade/results";
import type { ResultsFolder } from "@signed-cascade/results/node";
import { canonicalJson } from "../hash.js";
import { boundedMeansDiffer, meansDiffer, ROUNDING, sharesDiffer } from "./differs.js";

/** The chance that two runs of the same model are told apart anywhere, shared among all tests. */
export const RISK = 0.001;

export interface Difference {
  readonly experiment: string;
  readonly point: ModelParameters;
  readonly quantity: string;
  readonly a: Pick<Estimate, "mean" | "se">;
  readonly b: Pick<Estimate, "mean" | "se">;
}

export interface Comparison {
  /** The number of quantities tested. */
  readonly compared: number;
  readonly differences: Difference[];
  /** Claims whose verdict moved. More runs alone can move one, so that is no failure. */
  readonly verdicts: { readonly claim: number; readonly a: Verdict; readonly b: Verdict }[];
  /** What was left out, and what differs between the experiments themselves. */
  readonly notes: string[];
}

type Test = Omit<Difference, "experiment" | "point"> & { differs(risk: number): boolean };

/** Tests each quantity at each point that both folders have, with a Bonferroni correction. */
export function compareResults(a: ResultsFolder, b: ResultsFolder): Comparison {
  const notes: string[] = [];
  const tests: (Test & Pick<Difference, "experiment" | "point">)[] = [];
  const lone = [...a.results.keys(), ...b.results.keys()].filter(
    (id) => !a.results.has(id) || !b.results.has(id),
  );
  if (lone.length > 0) notes.push(`On one side only: ${lone.join(", ")}.`);

  for (const [experiment, first] of a.results) {
    const second = b.results.get(experiment);
    if (!second) continue;
    if ([a, b].some(({ manifest }) => manifest?.unavailable[experiment]?.borrowed)) {
      notes.push(
        `${experiment} is left out: it was copied from the standard results for want of data.`,
      );
      continue;
    }
    const before = tests.length;
    for (const [point, rowA, rowB] of commonPoints(first, second)) {
      tests.push(
        ...testsAt(rowA, rowB, first, second).map((test) => ({ experiment, point, ...test })),
      );
    }
    notes.push(
      ...remarksOn(first, second, tests.length > before).map(
        (remark) => `${experiment} ${remark}.`,
      ),
    );
  }

  const differences = tests
    .filter(({ differs }) => differs(RISK / tests.length))
    .map(({ differs: _, ...difference }) => difference);
  const verdicts = (a.claims?.claims ?? []).flatMap(({ id, verdict }) => {
    const other = b.claims?.claims.find((claim) => claim.id === id)?.verdict;
    return other && other !== verdict ? [{ claim: id, a: verdict, b: other }] : [];
  });
  return { compared: tests.length, differences, verdicts, notes };
}

function sweptInEither(a: Result, b: Result): ParameterName[] {
  return [...new Set([...sweptParameters(a), ...sweptParameters(b)])];
}

function* commonPoints(a: Result, b: Result): Generator<[ModelParameters, Row, Row]> {
  const names = sweptInEither(a, b);
  const pointOf = (row: Row): ModelParameters =>
    Object.fromEntries(names.map((name) => [name, row[name]]));
  const others = new Map(
    withParameters(b, b.rows).map((row) => [canonicalJson(pointOf(row)), row]),
  );
  for (const row of withParameters(a, a.rows)) {
    const other = others.get(canonicalJson(pointOf(row)));
    if (other) yield [pointOf(row), row, other];
  }
}

function testsAt(a: Row, b: Row, first: Result, second: Result): Test[] {
  const sameStreams =
    first.rngSeed === second.rngSeed && first.engineVersion === second.engineVersion;
  const tests: Test[] = [];
  function add(
    quantity: string,
    x: Estimate | undefined,
    y: Estimate | undefined,
    differ = meansDiffer,
  ): void {
    if (!x || !y || x.se === null || y.se === null) return;
    // An error on one random network does not tell how far another network may lie.
    const onOneNetwork = [x, y].filter(({ networks }) => networks === 1).length;
    if (onOneNetwork === 1 || (onOneNetwork === 2 && !sameStreams)) return;
    const isExact = x.runs === 1 && y.runs === 1;
    const differs = (risk: number) =>
      isExact ? Math.abs(x.mean - y.mean) > ROUNDING : differ(x, y, risk);
    tests.push({ quantity, a: { mean: x.mean, se: x.se }, b: { mean: y.mean, se: y.se }, differs });
  }

  add("global share", a.globalShare, b.globalShare, sharesDiffer);
  // Where a few runs are global and a few are not, their mean is far from normal. Shares of nodes
  // are bounded, which still allows a test. Durations are not.
  const isMixed = isTooMixed(a.globalShare, b.globalShare);
  add("ρ", a.rho, b.rho, isMixed ? boundedMeansDiffer : meansDiffer);
  add("Q", a.overlap, b.overlap, isMixed ? boundedMeansDiffer : meansDiffer);
  if (!isMixed) add("T", a.duration, b.duration);
  add("balance", a.structure?.balance, b.structure?.balance);

  const isLoaded = first.networks.some(({ name }) => name === a.network);
  const isDrawn = a.surrogate !== "none" || (a.network !== "er" && !isLoaded);
  for (const theory of isDrawn && !sameStreams ? [] : (["paper", "cavity"] as const)) {
    const exact = ({ [theory]: value }: Row) =>
      value?.converged ? { mean: value.rho, se: 0, runs: 1 } : undefined;
    add(`${theory} theory`, exact(a), exact(b));
  }
  return tests;
}

function isTooMixed(a: Estimate | undefined, b: Estimate | undefined): boolean {
  if (!a || !b) return false;
  const share = (a.mean * a.runs + b.mean * b.runs) / (a.runs + b.runs);
  const rarer = Math.min(share, 1 - share);
  return rarer > 0 && rarer * Math.min(a.runs, b.runs) < 10;
}

function remarksOn(a: Result, b: Result, anyCompared: boolean): string[] {
  const swept = sweptInEither(a, b);
  const [x, y] = [a, b].map(
    ({ experiment }): ModelParameters => ({ ...defaultParameters, ...experiment.parameters }),
  );
  const names = Object.keys({ ...x, ...y }) as ParameterName[];
  const changed = names.filter(
    (name) => !swept.includes(name) && canonicalJson(x?.[name]) !== canonicalJson(y?.[name]),
  );
  const checksums = ({ networks }: Result) => networks.map(({ checksum }) => checksum).join();
  return [
    ...(anyCompared
      ? []
      : ["has nothing to compare: no common point, a single run, or two different fixed networks"]),
    ...(changed.length > 0 ? [`was run with different values of ${changed.join(", ")}`] : []),
    ...(checksums(a) === checksums(b) ? [] : ["was run on different data"]),
  ];
}
