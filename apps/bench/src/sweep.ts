import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Contest, Timing } from "./contest.js";
import { commandLine, nativeBaseline, scratch, wallTime } from "./workbench.js";

/** The standard profile's plane. */
const plane = Array.from({ length: 61 * 17 }, (_, i) => ({
  zp: Math.floor(i / 17) / 10,
  zn: (i % 17) / 4,
}));
const sweep = { zp: { from: 0, to: 6, step: 0.1 }, zn: { from: 0, to: 4, step: 0.25 } };

/** A whole command, for each of its cascades. */
function timeCommand(cascades: number, ...args: (string | number)[]): Timing {
  return async () => (await wallTime(commandLine, ...args)) / cascades;
}

function timeSweep(runs: number, workers: number): Timing {
  const file = join(scratch, "sweep.json");
  writeFileSync(file, JSON.stringify({ id: "sweep", sweep }));
  const args = ["--runs", runs, "--workers", workers, "--no-site", "--out", join(scratch, "out")];
  return timeCommand(runs * plane.length, "run", file, ...args);
}

const timePoint = (workers: number) =>
  timeCommand(3000, "simulate", "er", "--zn", 2, "--runs", 3000, "--workers", workers);

export const sweepContests: Contest[] = [
  {
    name: "Fig. 2 sweep, per run",
    peer: "C++",
    target: 0.33,
    rounds: 3,
    async prepare() {
      const baseline = await nativeBaseline();
      if (typeof baseline === "string") return baseline;
      // Every seventh point covers each z_n equally, and leaves time for several runs at each.
      const sample = plane.filter((_, i) => i % 7 === 3);
      const theirs = async () => {
        let total = 0;
        for (const { zp, zn } of sample) {
          const { generateMs, cascadeMs } = await baseline(
            "sweep",
            `zp=${zp}`,
            `zn=${zn}`,
            "runs=10",
          );
          total += generateMs + cascadeMs;
        }
        return total / sample.length;
      };
      return { ours: timeSweep(10, 1), theirs };
    },
  },
];

export const workerContests: Contest[] = [
  {
    name: "One point, two workers",
    peer: "one worker",
    target: 1 / 1.7,
    rounds: 3,
    prepare: async () => ({ ours: timePoint(2), theirs: timePoint(1) }),
  },
  {
    name: "Fig. 2 sweep, two workers",
    peer: "one worker",
    target: 1 / 1.7,
    rounds: 3,
    prepare: async () => ({ ours: timeSweep(48, 2), theirs: timeSweep(48, 1) }),
  },
];
