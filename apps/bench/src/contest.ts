/** Milliseconds for one piece of work. */
export type Timing = (round: number) => number | Promise<number>;

export interface Contest {
  readonly name: string;
  readonly peer: string;
  /** The largest ratio of our time to the peer's that meets the target. */
  readonly target?: number;
  readonly rounds?: number;
  /** Both timings, or what is missing for them. */
  prepare(): Promise<Sides | string>;
}

interface Sides {
  readonly ours: Timing;
  readonly theirs: Timing;
  /** Long work is done once, with a round for each of its parts, whose times are added up. */
  readonly parts?: number;
}

export interface Score {
  readonly ours: number;
  readonly theirs: number;
  readonly ratio: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
}

const total = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);

/** Times both sides in turn, so that a busy machine slows them alike, and compares their medians. */
export async function compete({ rounds = 15, prepare }: Contest): Promise<Score | string> {
  const sides = await prepare();
  if (typeof sides === "string") return sides;
  const times: Record<"ours" | "theirs", number[]> = { ours: [], theirs: [] };
  for (let round = 0; round < (sides.parts ?? rounds); round++) {
    for (const side of round % 2 ? (["ours", "theirs"] as const) : (["theirs", "ours"] as const)) {
      times[side].push(await sides[side](round));
    }
  }
  const summary = sides.parts ? total : median;
  const [ours, theirs] = [summary(times.ours), summary(times.theirs)];
  return { ours, theirs, ratio: ours / theirs };
}

/** The mean time of some repeats, after one to warm up. */
export function timed(repeats: number, work: () => unknown): () => number {
  return () => {
    work();
    const started = performance.now();
    for (let i = 0; i < repeats; i++) work();
    return (performance.now() - started) / repeats;
  };
}
