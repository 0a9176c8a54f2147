import { type Moments, mergeMoments, momentsOf } from "@signed-cascade/metrics";
import type { Result } from "@signed-cascade/results";
import { createAssembler } from "../assemble/result.js";
import { itemAt } from "../collections.js";
import type { Outcome, SimulationTask } from "../engine/task.js";
import { costOf } from "../plan/cost.js";
import type { Job } from "../plan/job.js";
import { runsAfterPilot } from "../plan/refine.js";
import { type Assignment, mainTasks, pilotTasks } from "../plan/tasks.js";
import type { Checkpoints } from "./checkpoints.js";
import type { Executor } from "./executor.js";
import { mapInOrder } from "./ordered.js";
import { startProgress } from "./progress.js";

export interface Machinery {
  readonly executor: Executor;
  readonly checkpoints?: Checkpoints | undefined;
}

/** The `index`-th of `count` equal parts of a plan, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

interface Step extends Assignment {
  readonly job: Job;
}

/** Runs jobs, and hands over each result as soon as it is whole. */
export async function runJobs(
  jobs: readonly Job[],
  machinery: Machinery,
  deliver: (result: Result, job: Job) => Promise<void> | void,
): Promise<void> {
  const runs = await chooseRuns(jobs, machinery);
  const outcomes = runStage("Running", () => mainSteps(jobs, runs), machinery);
  try {
    for (const [i, job] of jobs.entries()) {
      const assembler = createAssembler(job, itemAt(runs, i));
      for (const _ of mainTasks(job, itemAt(runs, i))) {
        const next = await outcomes.next();
        if (!next.done) assembler.add(...next.value);
      }
      await deliver(assembler.finish(), job);
    }
  } finally {
    await outcomes.return(undefined);
  }
}

/** Runs a shard's tasks into its checkpoints. Each shard repeats the pilot runs, so that all plan alike. */
export async function runShard(
  jobs: readonly Job[],
  machinery: Machinery,
  { index, count }: Shard,
): Promise<void> {
  const runs = await chooseRuns(jobs, machinery);
  function* ownSteps(): Generator<Step> {
    let position = 0;
    for (const step of mainSteps(jobs, runs)) if (position++ % count === index - 1) yield step;
  }
  for await (const _ of runStage(`Shard ${index}/${count}`, ownSteps, machinery));
}

function* mainSteps(jobs: readonly Job[], runs: readonly (readonly number[])[]): Generator<Step> {
  for (const [i, job] of jobs.entries()) {
    for (const assignment of mainTasks(job, itemAt(runs, i))) yield { ...assignment, job };
  }
}

/** The number of runs at each point of each job. */
async function chooseRuns(jobs: readonly Job[], machinery: Machinery): Promise<number[][]> {
  function* steps(): Generator<Step> {
    for (const job of jobs) for (const assignment of pilotTasks(job)) yield { ...assignment, job };
  }
  const pilots = new Map(jobs.map((job) => [job, new Map<number, Moments>()]));
  for await (const [{ job, points }, outcome] of runStage("Pilot runs", steps, machinery)) {
    const seen = pilots.get(job);
    for (const [i, point] of points.entries()) {
      seen?.set(
        point,
        mergeMoments(
          seen.get(point) ?? momentsOf(),
          itemAt(outcome as Outcome<SimulationTask>, i).rho,
        ),
      );
    }
  }
  return jobs.map((job) =>
    job.points.map((_, point) => runsAfterPilot(job.experiment, pilots.get(job)?.get(point))),
  );
}

async function* runStage(
  name: string,
  steps: () => Iterable<Step>,
  { executor, checkpoints }: Machinery,
): AsyncGenerator<[Step, Outcome]> {
  let tasks = 0;
  let cost = 0;
  for (const { task } of steps()) {
    tasks++;
    cost += costOf(task);
  }
  if (tasks === 0) return;

  const progress = startProgress(name, tasks, cost);
  async function work({ job, task }: Step): Promise<Outcome> {
    const saved = await checkpoints?.read(job.experiment.id, task);
    const outcome = saved ?? (await executor.execute(task));
    if (!saved) await checkpoints?.write(job.experiment.id, task, outcome);
    progress.advance(costOf(task), saved !== undefined);
    return outcome;
  }
  try {
    yield* mapInOrder(steps(), executor.window, work);
  } finally {
    progress.stop();
  }
}
