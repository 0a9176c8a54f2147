import type { Moments } from "@signed-cascade/metrics";
import type { Experiment, Point, Transition } from "@signed-cascade/results";

// A task is plain data, and its outcome is a pure function of it. Both survive JSON unchanged.

export type NetworkModel =
  | { readonly model: "er" }
  | { readonly model: "scale-free"; readonly gamma: number }
  | { readonly model: "configuration"; readonly degrees: NonNullable<Experiment["degrees"]> }
  /** `source` is a hash of the file's content and of how it is read. */
  | { readonly model: "loaded"; readonly source: string; readonly links: number };

/** A network, all but its mean degrees. */
export type NetworkSpec = NetworkModel & Pick<Point, "nodes" | "surrogate" | "sigma">;

/** The rest of a point: mean degrees, which are 0 where the model has none, and the dynamics. */
export interface Member
  extends Pick<
    Point,
    | "zp"
    | "zn"
    | "theta"
    | "thresholds"
    | "thetaSpread"
    | "comparison"
    | "update"
    | "blocking"
    | "negativeWeight"
    | "seedChoice"
  > {
  readonly seedCount: number;
  readonly seedNodes?: readonly number[] | undefined;
  /** [node, threshold] for the nodes that have their own. */
  readonly givenThresholds?: readonly (readonly [number, number])[] | undefined;
}

interface TaskBase {
  /** Names the root of the task's random streams: the RNG seed, the experiment and the stage. */
  readonly stream: string;
  readonly network: NetworkSpec;
}

/** The runs `first` to `first + count − 1` at each of several points. */
export interface SimulationTask extends TaskBase {
  readonly kind: "simulation";
  readonly members: readonly Member[];
  /** Which drawing of the network to use, or "each" for a new one in every run. */
  readonly draw: number | "each";
  readonly first: number;
  readonly count: number;
  readonly globalSize: number;
  readonly times: readonly number[];
  /** Whether to count each node's activations. */
  readonly tally: boolean;
}

export interface TheoryTask extends TaskBase {
  readonly kind: "theory";
  readonly members: readonly Member[];
  readonly times: readonly number[];
}

export interface TransitionsTask extends TaskBase {
  readonly kind: "transitions";
  readonly member: Member;
  readonly along: "zp" | "theta";
  readonly from: number;
  readonly to: number;
  readonly globalSize: number;
}

export interface StructureTask extends TaskBase {
  readonly kind: "structure";
  readonly member: Pick<Member, "zp" | "zn">;
  readonly draw: number;
  /** Whether to list each node's degrees in place of the statistics. */
  readonly listDegrees: boolean;
}

export type Task = SimulationTask | TheoryTask | TransitionsTask | StructureTask;

export interface RunStatistics {
  rho: Moments;
  duration: Moments;
  globalShare: Moments;
  timeCourse: Moments[];
  /** With `tally`: each node's activations, and the overlaps of disjoint pairs of runs. */
  counts?: number[];
  pairs?: Moments;
}

export interface Predictions {
  readonly paper?: { readonly rho: number; readonly converged: boolean };
  readonly cavity?: { readonly rho: number; readonly converged: boolean };
  readonly timeCourse?: readonly number[];
}

export interface Structure {
  /** Quantities that are undefined on the network are left out. */
  readonly values: Readonly<Record<string, number>>;
  readonly degrees?: { readonly positive: number[]; readonly negative: number[] };
}

interface Outcomes {
  simulation: RunStatistics[];
  theory: Predictions[];
  transitions: Pick<Transition, "theory" | "direction" | "at">[];
  structure: Structure;
}

export type Outcome<T extends Task = Task> = Outcomes[T["kind"]];
