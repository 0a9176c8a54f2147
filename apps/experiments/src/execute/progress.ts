import { SingleBar } from "cli-progress";
import { formatDuration, note, plural } from "../terminal.js";

export interface Progress {
  /** `resumed` marks a task that was read from a checkpoint, and so says nothing of speed. */
  advance(cost: number, resumed: boolean): void;
  stop(): void;
}

const LINE_INTERVAL = 5000;

/** A bar with the time remaining on a terminal, and otherwise a plain line every few seconds. */
export function startProgress(stage: string, totalTasks: number, totalCost: number): Progress {
  const started = performance.now();
  let lastLine = started;
  let tasks = 0;
  let resumedTasks = 0;
  let worked = 0;
  let skipped = 0;

  function status(): string {
    const elapsed = (performance.now() - started) / 1000;
    const left = (elapsed * (totalCost - worked - skipped)) / worked;
    const time =
      tasks === totalTasks
        ? ` in ${formatDuration(elapsed)}`
        : worked > 0
          ? `, about ${formatDuration(left)} left`
          : "";
    const resumed = resumedTasks > 0 ? ` (${resumedTasks} from checkpoints)` : "";
    return `${tasks.toLocaleString("en")} of ${plural(totalTasks, "task")}${resumed}${time}`;
  }

  const bar = process.stderr.isTTY
    ? new SingleBar({
        format: `${stage} {bar} {status}`,
        barsize: 24,
        barCompleteChar: "█",
        barIncompleteChar: "░",
        linewrap: true,
      })
    : undefined;
  bar?.start(totalCost, 0, { status: status() });

  return {
    advance(cost, resumed) {
      tasks++;
      resumedTasks += Number(resumed);
      if (resumed) skipped += cost;
      else worked += cost;
      bar?.update(worked + skipped, { status: status() });
      if (bar || (tasks < totalTasks && performance.now() - lastLine < LINE_INTERVAL)) return;
      lastLine = performance.now();
      note(`${stage}: ${status()}`);
    },
    stop: () => bar?.stop(),
  };
}
