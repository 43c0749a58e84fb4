export interface TimingOptions {
  /** Default: 15. */
  readonly samples?: number;
  /** Runs before the samples, not counted. Default: 5. */
  readonly warmUps?: number;
}

/** For a sample that takes turns with others, after which the caches are cold. */
export const SHORT: TimingOptions = { samples: 3, warmUps: 1 };

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** The median seconds of a task. `prepare` makes a fresh task for each run, and is not timed. */
export function timeFresh(prepare: () => () => unknown, { samples = 15, warmUps = 5 }: TimingOptions = {}): number {
  const times = Array.from({ length: warmUps + samples }, () => {
    const task = prepare();
    const start = performance.now();
    task();
    return (performance.now() - start) / 1000;
  });
  return median(times.slice(warmUps));
}

/** The median seconds of a task. */
export function time(task: () => unknown, options?: TimingOptions): number {
  return timeFresh(() => task, options);
}

/**
 * The median seconds of a task and of one ten times its size, and the median ratio of the two. They take turns, with ten
 * small tasks to a sample, so that both meet the same noise and garbage.
 */
export function timeGrowth(
  small: () => unknown,
  large: () => unknown,
  { samples = 15, warmUps = 2 }: TimingOptions = {},
) {
  const once = { samples: 1, warmUps: 0 };
  const tenSmall = () => {
    for (let run = 0; run < 10; run++) small();
  };
  const pairs = Array.from({ length: warmUps + samples }, () => ({
    small: time(tenSmall, once) / 10,
    large: time(large, once),
  })).slice(warmUps);
  return {
    small: median(pairs.map(({ small }) => small)),
    large: median(pairs.map(({ large }) => large)),
    growth: median(pairs.map(({ small, large }) => large / small)),
  };
}

/** The bytes, on the heap and in buffers, that stay in use for as long as the built value does. */
export function retainedBytes(build: () => unknown): number {
  const held: unknown[] = [];
  const before = bytesInUse();
  held.push(build());
  const bytes = bytesInUse() - before;
  held.pop();
  return bytes;
}

function bytesInUse(): number {
  // Buffers are released one collection after their owners.
  for (let pass = 0; pass < 3; pass++) globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
