import { chunks, distinctSorted, groupBy, itemAt, sum } from "../collections.js";
import type { SimulationTask, Task } from "../engine/task.js";
import { theoriesFor } from "../engine/theory.js";
import { canonicalJson } from "../hash.js";
import { cascadeCost, drawingCost, theoryCost } from "./cost.js";
import { sampleTimes } from "./grid.js";
import {
  byNetwork,
  countsActivations,
  type IndexedPoint,
  indexedPoints,
  networksFor,
  runsOnNetwork,
  simulationGroups,
  structureDraws,
} from "./groups.js";
import type { Job } from "./job.js";

/** A task, and the indices of the job's points that it serves. */
export interface Assignment<T extends Task = Task> {
  readonly task: T;
  readonly points: readonly number[];
}

/** In the milliseconds of cost.ts: long against a task's overhead, and short against lost work. */
const TASK_COST = 600;
/** Beyond this, tasks grow longer and no more numerous, so a plan stays small whatever its runs. */
const MAX_BLOCKS = 2000;

const streamOf = ({ experiment }: Job, stage: string) =>
  canonicalJson([experiment.rngSeed, experiment.id, stage]);

/** The runs that decide where more are needed. They have their own streams, and are not reported. */
export function* pilotTasks(job: Job): Generator<Assignment<SimulationTask>> {
  const { refine, runs } = job.experiment;
  if (!refine || runs === 0) return;
  for (const group of simulationGroups(job)) {
    const isFresh = networksFor(job.experiment, itemAt(group, 0).network) === "each";
    const base = {
      stream: streamOf(job, "pilot"),
      draw: isFresh ? ("each" as const) : 0,
      times: [],
      tally: false,
    };
    yield* blocks(job, group, base, 0, refine.pilotRuns);
  }
}

/** Every task of a job, given each point's number of runs. */
export function* mainTasks(job: Job, runs: readonly number[]): Generator<Assignment> {
  yield* transitionTasks(job);
  yield* theoryTasks(job);
  yield* structureTasks(job);
  yield* simulationTasks(job, runs);
}

function* simulationTasks(job: Job, runs: readonly number[]): Generator<Assignment> {
  const { experiment } = job;
  if (experiment.runs === 0) return;
  const base = {
    stream: streamOf(job, "main"),
    times: sampleTimes(experiment),
    tally: countsActivations(experiment),
  };
  for (const group of simulationGroups(job)) {
    const networks = networksFor(experiment, itemAt(group, 0).network);
    for (let draw = 0; draw < (networks === "each" ? 1 : networks); draw++) {
      const runsOf = ({ index }: IndexedPoint) =>
        runsOnNetwork(itemAt(runs, index), networks, draw);
      let done = 0;
      for (const tier of distinctSorted(group.map(runsOf))) {
        const unfinished = group.filter((point) => runsOf(point) >= tier);
        yield* blocks(
          job,
          unfinished,
          { ...base, draw: networks === "each" ? networks : draw },
          done,
          tier,
        );
        done = tier;
      }
    }
  }
}

/** Divides the runs [from, to) at a group's points into tasks of equal size. */
function* blocks(
  job: Job,
  group: readonly IndexedPoint[],
  base: Pick<SimulationTask, "stream" | "draw" | "times" | "tally">,
  from: number,
  to: number,
): Generator<Assignment<SimulationTask>> {
  const { network } = itemAt(group, 0);
  const members = group.map(({ member }) => member);
  const points = group.map(({ index }) => index);
  const drawing = drawingCost(network, members);
  const perRun =
    sum(members.map((member) => cascadeCost(network, member))) +
    (base.draw === "each" ? drawing : 0);
  // A numbered network may have to be drawn again for each task, and a tally has to be sent.
  const budget = (base.tally ? 2 : 1) * Math.max(TASK_COST, base.draw === "each" ? 0 : 4 * drawing);
  const count = Math.min(MAX_BLOCKS, to - from, Math.ceil(((to - from) * perRun) / budget));
  const size = Math.ceil((to - from) / count);
  const { globalSize } = job.experiment;
  for (let first = from; first < to; first += size) {
    yield {
      task: {
        kind: "simulation",
        ...base,
        network,
        members,
        globalSize,
        first,
        count: Math.min(size, to - first),
      },
      points,
    };
  }
}

function* theoryTasks(job: Job): Generator<Assignment> {
  if (!job.experiment.measure.includes("theory")) return;
  const covered = indexedPoints(job).filter(({ member }) => theoriesFor(member).cavity);
  const base = {
    kind: "theory",
    stream: streamOf(job, "main"),
    times: sampleTimes(job.experiment),
  } as const;
  for (const group of groupBy(covered, ({ network }) => canonicalJson(network)).values()) {
    const { network } = group[0];
    for (const part of chunks(
      byNetwork(group).flat(),
      Math.ceil(TASK_COST / theoryCost(network)),
    )) {
      yield {
        task: { ...base, network, members: part.map(({ member }) => member) },
        points: part.map(({ index }) => index),
      };
    }
  }
}

function* transitionTasks(job: Job): Generator<Assignment> {
  const { transitionsAlong: along, globalSize } = job.experiment;
  if (!along) return;
  for (const line of groupBy(indexedPoints(job), ({ swept }) =>
    canonicalJson({ ...swept, [along]: undefined }),
  ).values()) {
    const { network, member, index } = line[0];
    const values = distinctSorted(line.map((point) => point.member[along]));
    const range = { from: itemAt(values, 0), to: itemAt(values, values.length - 1) };
    yield {
      task: {
        kind: "transitions",
        stream: streamOf(job, "main"),
        network,
        member,
        along,
        ...range,
        globalSize,
      },
      points: [index],
    };
  }
}

function* structureTasks(job: Job): Generator<Assignment> {
  const { experiment } = job;
  for (const group of byNetwork(indexedPoints(job))) {
    const {
      network,
      member: { zp, zn },
    } = itemAt(group, 0);
    const base = {
      kind: "structure",
      stream: streamOf(job, "main"),
      network,
      member: { zp, zn },
    } as const;
    const points = group.map(({ index }) => index);
    if (experiment.measure.includes("nodes"))
      yield { task: { ...base, draw: 0, listDegrees: true }, points };
    if (!experiment.measure.includes("structure")) continue;
    for (let draw = 0; draw < structureDraws(experiment, network); draw++) {
      yield { task: { ...base, draw, listDegrees: false }, points };
    }
  }
}
