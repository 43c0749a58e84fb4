// A value in another unit than its neighbours, such as a percentage among shares, is set apart from them by a gap.

/** Positive values in rising order, parted in two. */
export interface Gap {
  /** The greatest value below the gap, and the least above it. */
  readonly low: number;
  readonly high: number;
  /** How many are below and above. */
  readonly below: number;
  readonly above: number;
  /** Whether the gap is much wider than the spread of the larger side. */
  readonly standsOut: boolean;
}

/** The gaps at which values grow by at least `factor`, widest first. */
export function gapsIn(values: ArrayLike<number>, factor: number): Gap[] {
  const sorted = Float64Array.from(values)
    .filter((value) => value > 0)
    .sort();
  const gaps: Gap[] = [];
  for (let below = 1; below < sorted.length; below++) {
    const [low, high, above] = [sorted[below - 1]!, sorted[below]!, sorted.length - below];
    if (high / low < factor) continue;
    const spread = below >= above ? low / sorted[0]! : sorted.at(-1)! / high;
    gaps.push({ low, high, below, above, standsOut: sorted.length > 2 && high / low >= 4 * spread });
  }
  return gaps.sort((a, b) => b.high / b.low - a.high / a.low);
}

/** Whether a value is on the side of a gap that has fewer, or with as many on each, on the upper. */
export function isStray(value: number, { low, high, below, above }: Gap): boolean {
  return below >= above ? value >= high : value > 0 && value <= low;
}

/** The words that follow the name of a stray value. */
export function strayProblem(value: number, { low, high }: Gap): string {
  const others =
    value >= high ? `far above the others, which reach ${low}` : `far below the others, which start at ${high}`;
  return `is ${value}, ${others}. It may be in another unit or scale.`;
}

/** So many stray values of one kind are named. */
export const MOST_STRAYS = 5;
