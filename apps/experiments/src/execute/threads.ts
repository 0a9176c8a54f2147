import { Piscina } from "piscina";
import type { Outcome, Task } from "../engine/task.js";
import { messageOf, RunError, UsageError } from "../errors.js";
import { type Sources, sourceOf } from "../plan/sources.js";
import { plural, warn } from "../terminal.js";
import type { ThreadReply, ThreadRequest } from "../thread.js";
import { describeTask, type Executor, MAX_ATTEMPTS } from "./executor.js";

/** Runs tasks in worker threads, which read loaded networks from shared memory. */
export function threadExecutor(
  workers: number,
  sources: Pick<Sources, "get">,
  filename = new URL("./thread.js", import.meta.url).href,
): Executor {
  const pool = new Piscina<ThreadRequest, ThreadReply>({
    filename,
    minThreads: workers,
    maxThreads: workers,
    recordTiming: false,
  });
  // A thread that dies rejects its task, which is where it is handled.
  pool.on("error", () => undefined);
  let closed = false;

  async function execute(task: Task, attempt = 1): Promise<Outcome> {
    const graph = sourceOf(task, sources)?.shared;
    let reply: ThreadReply;
    try {
      reply = await pool.run({ task, graph });
    } catch (error) {
      if (closed || attempt === MAX_ATTEMPTS) {
        throw new RunError(`${describeTask(task)} failed ${attempt} times: ${messageOf(error)}`);
      }
      warn(`A worker failed (${messageOf(error)}), so its task is tried again.`);
      return execute(task, attempt + 1);
    }
    if ("refusal" in reply) throw new UsageError(reply.refusal);
    return reply.outcome;
  }

  return {
    description: plural(workers, "thread"),
    window: 8 * workers,
    execute: (task) => execute(task),
    close() {
      closed = true;
      return pool.destroy();
    },
  };
}
