import {
  type ActivationTally,
  addSample,
  type Moments,
  momentsOf,
  standardError,
} from "@signed-cascade/metrics";
import type { Estimate, Experiment, Row } from "@signed-cascade/results";
import type { Predictions, RunStatistics, Structure } from "../engine/task.js";
import { isRandom, networksFor, runsOnNetwork } from "../plan/groups.js";
import type { PlannedPoint } from "../plan/job.js";
import {
  type Batch,
  extendBatch,
  HISTOGRAM_BINS,
  type Measurement,
  measureBatch,
} from "./batch.js";
import { estimate, estimateOf, rounded } from "./estimate.js";

/** All that tasks have found at one point. Its size does not grow with the runs. */
export class PointRecord {
  predictions: Predictions = {};
  degrees: Structure["degrees"];
  /** Kept only when the experiment lists nodes. */
  tally: ActivationTally | undefined;

  private readonly networks: number | "each";
  private batch: Batch | undefined;
  private batches = 0;
  private latest = new Map<string, Measurement>();
  private readonly acrossBatches = new Map<string, Moments>();
  private readonly structure = new Map<string, Moments>();

  constructor(
    private readonly experiment: Experiment,
    readonly point: PlannedPoint,
    private readonly runs: number,
  ) {
    this.networks = networksFor(experiment, point.network);
  }

  /** Runs must come in the plan's order, which finishes one network before the next. */
  addRuns(statistics: RunStatistics): void {
    this.batch = extendBatch(this.batch, statistics);
    if (this.batch.rho.count < runsOnNetwork(this.runs, this.networks, this.batches)) return;
    this.latest = measureBatch(this.batch);
    for (const [name, { mean }] of this.latest) accumulate(this.acrossBatches, name, mean);
    if (this.experiment.measure.includes("nodes")) this.tally = this.batch.tally;
    this.batch = undefined;
    this.batches++;
  }

  addStructure({ values, degrees }: Structure): void {
    this.degrees ??= degrees;
    for (const [name, value] of Object.entries(values)) accumulate(this.structure, name, value);
  }

  /** Runs on one network are not independent draws of the network, so several give their own error. */
  estimate(name: string): Estimate | undefined {
    const single = this.latest.get(name);
    const across = this.acrossBatches.get(name);
    if (!single || !across) return undefined;
    const shared =
      this.networks !== "each" && isRandom(this.point.network) ? this.networks : undefined;
    return estimate(
      across.mean,
      across.count > 1 ? standardError(across) : single.se,
      this.runs,
      shared,
    );
  }

  row(): Row {
    const { paper, cavity } = this.predictions;
    return {
      ...this.point.swept,
      rho: this.estimate("rho"),
      duration: this.estimate("duration"),
      globalShare: this.estimate("globalShare"),
      paper: paper && { ...paper, rho: rounded(paper.rho) },
      cavity: cavity && { ...cavity, rho: rounded(cavity.rho) },
      ...(this.experiment.measure.includes("frequency") && this.frequencyFields()),
      structure: this.structureField(),
    };
  }

  private frequencyFields(): Pick<Row, "overlap" | "frequency"> {
    const get = (name: string) => {
      const found = this.estimate(name);
      if (!found) throw new Error(`the runs gave no ${name}`);
      return found;
    };
    const classes = (reading: string) => ({
      h0: get(`${reading} never`),
      hm: get(`${reading} sometimes`),
      h1: get(`${reading} always`),
    });
    const histogram = Array.from({ length: HISTOGRAM_BINS }, (_, bin) => get(`bin ${bin}`).mean);
    return {
      overlap: get("overlap"),
      frequency: { histogram, literal: classes("literal"), cutoff: classes("cutoff") },
    };
  }

  private structureField(): Row["structure"] {
    const [positiveDegree, negativeDegree, balance, degreeCorrelation] = [
      "positiveDegree",
      "negativeDegree",
      "balance",
      "degreeCorrelation",
    ].map((name) => {
      const moments = this.structure.get(name);
      return (
        moments &&
        (isRandom(this.point.network) ? estimateOf(moments) : estimate(moments.mean, 0, 1))
      );
    });
    return (
      positiveDegree &&
      negativeDegree && { positiveDegree, negativeDegree, balance, degreeCorrelation }
    );
  }
}

function accumulate(moments: Map<string, Moments>, name: string, sample: number): void {
  moments.set(name, addSample(moments.get(name) ?? momentsOf(), sample));
}
