/** Running statistics. They are plain data, so a worker can post them and a file can hold them. */
export interface Moments {
  readonly count: number;
  /** 0 when there are no samples. */
  readonly mean: number;
  /** The sum of squared deviations from the mean. */
  readonly squares: number;
}

/** The moments of some samples, or of none. */
export function momentsOf(samples: Iterable<number> = []): Moments {
  let moments: Moments = { count: 0, mean: 0, squares: 0 };
  for (const sample of samples) moments = addSample(moments, sample);
  return moments;
}

/** The moments with one more sample. */
export function addSample(moments: Moments, sample: number): Moments {
  return mergeMoments(moments, { count: 1, mean: sample, squares: 0 });
}

/** The moments of both sets of samples, without cancellation (Chan, Golub and LeVeque, 1979). */
export function mergeMoments(a: Moments, b: Moments): Moments {
  if (a.count === 0) return b;
  const count = a.count + b.count;
  const gap = b.mean - a.mean;
  return {
    count,
    mean: a.mean + (gap * b.count) / count,
    squares: a.squares + b.squares + (gap * gap * a.count * b.count) / count,
  };
}

/** The unbiased variance of the samples; NaN for fewer than two. */
export function variance({ count, squares }: Moments): number {
  return count < 2 ? Number.NaN : squares / (count - 1);
}

/** The standard error of the mean of independent samples; NaN for fewer than two. */
export function standardError(moments: Moments): number {
  return Math.sqrt(variance(moments) / moments.count);
}
