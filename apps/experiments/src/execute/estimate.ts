import { perform } from "../engine/perform.js";
import type { Task } from "../engine/task.js";
import { costOf } from "../plan/cost.js";
import type { Job } from "../plan/job.js";
import { type Sources, sourceOf } from "../plan/sources.js";
import { mainTasks, pilotTasks } from "../plan/tasks.js";

export interface Workload {
  readonly tasks: number;
  readonly cascades: number;
  readonly coreSeconds: number;
}

/** In the milliseconds of cost.ts. */
const SAMPLE_COST = 60;
const MAX_SAMPLE_COST = 4000;
const SAMPLES = 4;

/**
 * A job's work when refinement adds no runs, and when it adds all it may. The time comes from the
 * cost model, scaled for each kind of task by timing shortened samples on this machine.
 */
export function estimateJob(job: Job, sources: Sources): { least: Workload; most: Workload } {
  const { runs, refine } = job.experiment;
  function* tasksWith(count: number): Generator<Task> {
    for (const { task } of pilotTasks(job)) yield task;
    for (const { task } of mainTasks(
      job,
      job.points.map(() => count),
    ))
      yield task;
  }
  const pace = {
    simulation: measurePace(() => tasksWith(runs), "simulation", sources),
    theory: measurePace(() => tasksWith(runs), "theory", sources),
  };
  function workload(count: number): Workload {
    const total = { tasks: 0, cascades: 0, coreSeconds: 0 };
    for (const task of tasksWith(count)) {
      total.tasks++;
      if (task.kind === "simulation") total.cascades += task.count * task.members.length;
      total.coreSeconds +=
        (costOf(task) * pace[task.kind === "simulation" ? "simulation" : "theory"]) / 1000;
    }
    return total;
  }
  return { least: workload(runs), most: workload(refine?.maxRuns ?? runs) };
}

/** Real milliseconds for each of the model's, over tasks spread evenly through the plan's cost. */
function measurePace(tasks: () => Iterable<Task>, kind: Task["kind"], sources: Sources): number {
  let total = 0;
  for (const task of tasks()) if (task.kind === kind) total += costOf(task);
  let passed = 0;
  const paces: number[] = [];
  for (const task of tasks()) {
    if (task.kind !== kind) continue;
    passed += costOf(task);
    if (passed < (total * (paces.length + 0.5)) / SAMPLES) continue;
    const sample = shortened(task);
    if (costOf(sample) > MAX_SAMPLE_COST) return 1;
    const graph = sourceOf(sample, sources)?.shared;
    // The first time compiles the code, and touches the memory.
    if (paces.length === 0) perform(sample, graph);
    const started = performance.now();
    perform(sample, graph);
    paces.push((performance.now() - started) / costOf(sample));
  }
  return paces.reduce((sum, pace) => sum + pace / paces.length, 0) || 1;
}

function shortened(task: Task): Task {
  const share = Math.min(1, SAMPLE_COST / costOf(task));
  if (task.kind === "simulation") return { ...task, count: Math.ceil(share * task.count) };
  if (task.kind === "theory")
    return { ...task, members: task.members.filter((_, i) => i % Math.floor(1 / share) === 0) };
  return task;
}
