import { mkdir, readdir, rm, rmdir } from "node:fs/promises";
import { join } from "node:path";
import type { Outcome, Task } from "../engine/task.js";
import { ENGINE_VERSION } from "../engine/version.js";
import { hashOf } from "../hash.js";
import { readSealed, writeSealed } from "./sealed.js";

/** A task's identity. Other parameters, other data or another engine give another key. */
export function taskKey(task: Task, engineVersion = ENGINE_VERSION): string {
  return hashOf([engineVersion, task]);
}

/** Finished tasks, a file each, in a folder for each experiment. */
export interface Checkpoints {
  read(experiment: string, task: Task): Promise<Outcome | undefined>;
  write(experiment: string, task: Task, outcome: Outcome): Promise<void>;
  /** Removes the files that this run read or wrote. Those of another, unfinished run stay. */
  clear(): Promise<void>;
}

export function openCheckpoints(folder: string): Checkpoints {
  const used = new Map<string, Set<string>>();

  function locate(experiment: string, task: Task): [path: string, key: string] {
    const key = taskKey(task);
    used.set(experiment, (used.get(experiment) ?? new Set<string>()).add(key));
    return [join(folder, experiment, `${key}.task`), key];
  }

  return {
    read: (experiment, task) => readSealed(...locate(experiment, task)),
    async write(experiment, task, outcome) {
      await mkdir(join(folder, experiment), { recursive: true });
      await writeSealed(...locate(experiment, task), outcome);
    },
    async clear() {
      for (const [experiment, keys] of used) {
        const place = join(folder, experiment);
        // A key also begins the name of what a killed run left half written.
        for (const name of await readdir(place).catch(() => [])) {
          if (keys.has(/^\.?([0-9a-f]{64})\.task(\.[0-9a-f-]+\.partial)?$/.exec(name)?.[1] ?? ""))
            await rm(join(place, name));
        }
        await rmdir(place).catch(() => undefined);
      }
      await rmdir(folder).catch(() => undefined);
    },
  };
}
