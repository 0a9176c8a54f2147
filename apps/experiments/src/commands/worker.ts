import type { Command } from "commander";
import { addExamples } from "./examples.js";
import { addDataOptions, type DataOptions, sourcesFrom } from "./flags/input.js";
import { addWorkersOption } from "./flags/running.js";

export function addWorker(program: Command): void {
  const command = program
    .command("worker")
    .description("take tasks from a queue")
    .requiredOption("--redis <url>", "the queue's server")
    .action(async (options: DataOptions & { redis: string; workers: number }) => {
      const [{ serveQueue }, { parseRedisUrl }] = await Promise.all([
        import("../execute/queue-worker.js"),
        import("../execute/redis.js"),
      ]);
      await serveQueue(parseRedisUrl(options.redis), options.workers, sourcesFrom(options));
    });
  addWorkersOption(command);
  addDataOptions(command);
  addExamples(command, "worker --redis redis://localhost:6379 --data-dir data");
}
