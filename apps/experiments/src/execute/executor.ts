import type { Outcome, Task } from "../engine/task.js";

/** Somewhere for tasks to run. */
export interface Executor {
  /** For the manifest, such as "2 threads". */
  readonly description: string;
  /** How many tasks to have under way at once. */
  readonly window: number;
  execute(task: Task): Promise<Outcome>;
  close(): Promise<void>;
}

/** A task is reported once it has failed this often. */
export const MAX_ATTEMPTS = 3;

export function describeTask(task: Task): string {
  const runs =
    task.kind === "simulation" ? ` for runs ${task.first + 1} to ${task.first + task.count}` : "";
  return `a ${task.kind} task${runs} on ${task.network.nodes} nodes`;
}
