import type { NodeRow, Result, TimeRow, Transition } from "@signed-cascade/results";
import { itemAt } from "../collections.js";
import type {
  Outcome,
  SimulationTask,
  StructureTask,
  TheoryTask,
  TransitionsTask,
} from "../engine/task.js";
import { ENGINE_VERSION } from "../engine/version.js";
import { hashOf } from "../hash.js";
import { sampleTimes } from "../plan/grid.js";
import type { Job } from "../plan/job.js";
import type { Assignment } from "../plan/tasks.js";
import { estimate, rounded } from "./estimate.js";
import { PointRecord } from "./point.js";

export interface Assembler {
  /** Outcomes must come in the plan's order: rounding then falls the same way on every run. */
  add(assignment: Assignment, outcome: Outcome): void;
  finish(): Result;
}

/** Merges the outcomes of a job's tasks into its result. */
export function createAssembler(job: Job, runs: readonly number[]): Assembler {
  const { experiment, study, profile, thresholdChecksums } = job;
  const records = job.points.map((point, i) => new PointRecord(experiment, point, itemAt(runs, i)));
  const transitions: Transition[] = [];

  function add({ task, points }: Assignment, outcome: Outcome): void {
    for (const [i, index] of points.entries()) {
      const record = itemAt(records, index);
      if (task.kind === "simulation") record.addRuns(itemAt(outcome as Outcome<SimulationTask>, i));
      else if (task.kind === "theory")
        record.predictions = itemAt(outcome as Outcome<TheoryTask>, i);
      else if (task.kind === "structure") record.addStructure(outcome as Outcome<StructureTask>);
      else {
        const { [task.along]: _, ...others } = record.point.swept;
        for (const { theory, direction, at } of outcome as Outcome<TransitionsTask>) {
          transitions.push({ ...others, theory, direction, at: rounded(at, 5) });
        }
      }
    }
  }

  function finish(): Result {
    const times = sampleTimes(experiment);
    return {
      format: "signed-cascade/result",
      schemaVersion: 1,
      engineVersion: ENGINE_VERSION,
      study,
      profile,
      experiment,
      experimentHash: hashOf(experiment),
      rngSeed: experiment.rngSeed,
      thresholdChecksums:
        Object.keys(thresholdChecksums).length > 0 ? thresholdChecksums : undefined,
      networks: [...job.networks],
      rows: records.map((record) => record.row()),
      transitions: experiment.transitionsAlong && transitions,
      timeCourse:
        times.length > 0 ? records.flatMap((record) => timeRows(record, times)) : undefined,
      nodeTable: experiment.measure.includes("nodes")
        ? records.flatMap((record) => nodeRows(record, job))
        : undefined,
    };
  }

  return { add, finish };
}

function timeRows(record: PointRecord, times: readonly number[]): TimeRow[] {
  return times.map((time, i) => {
    const cavity = record.predictions.timeCourse?.[i];
    return {
      ...record.point.swept,
      time,
      rho: record.estimate(`time ${i}`),
      cavity: cavity && rounded(cavity),
    };
  });
}

function nodeRows({ point, tally, degrees }: PointRecord, { labels }: Job): NodeRow[] {
  if (!tally || !degrees) return [];
  const names = point.network.model === "loaded" ? labels[point.network.source] : undefined;
  return Array.from(tally.counts, (count, node) => {
    const share = count / tally.runs;
    return {
      ...point.swept,
      label: names?.[node] ?? String(node),
      positiveDegree: itemAt(degrees.positive, node),
      negativeDegree: itemAt(degrees.negative, node),
      probability: estimate(share, Math.sqrt((share * (1 - share)) / (tally.runs - 1)), tally.runs),
    };
  });
}
