/** With this many, insertion sort has almost nothing left to do. */
export const BUCKETS_A_KEY = 2;

/** The spare entries at the end of an array that is worked through in fours, as `batch.ts` explains. */
export const OVERRUN = 3;

/**
 * Turns counts into the place where each bucket starts. Returns the counts' bitwise or, which is below a power of two
 * just when they all are, and cheaper than their maximum.
 */
export function accumulate(bounds: Int32Array, buckets: number): number {
  let total = 0;
  let bits = 0;
  for (let at = 0; at < buckets; at += 4) {
    const a = bounds[at]!;
    const b = bounds[at + 1]!;
    const c = bounds[at + 2]!;
    const d = bounds[at + 3]!;
    bits |= a | b | c | d;
    bounds[at] = total;
    bounds[at + 1] = (total + a) | 0;
    bounds[at + 2] = (total + a + b) | 0;
    bounds[at + 3] = (total + a + b + c) | 0;
    total = (total + a + b + c + d) | 0;
  }
  return bits;
}

/** Makes each entry the greatest so far, so that an empty cell starts where the one before it ends. */
export function fillGaps(starts: Int32Array): Int32Array {
  for (let at = 0, start = 0; at < starts.length; at++) {
    start = Math.max(start, starts[at]!);
    starts[at] = start;
  }
  return starts;
}

/** Sorts the first `count` utilities from the greatest down, with their keys. Ties go by key. */
export function insertionSort(utilities: Float64Array, keys: Int32Array, count: number): void {
  let least = utilities[0]!;
  for (let at = 1; at < count; at++) {
    const utility = utilities[at]!;
    if (utility < least) {
      least = utility;
      continue;
    }
    const key = keys[at]!;
    let place = at;
    if (utility > least) {
      // Most move by one place, for which nothing need be read back.
      utilities[at] = least;
      keys[at] = keys[--place]!;
    }
    for (; place > 0; place--) {
      const before = utilities[place - 1]!;
      if (before > utility || (before === utility && keys[place - 1]! < key)) break;
      utilities[place] = before;
      keys[place] = keys[place - 1]!;
    }
    utilities[place] = utility;
    keys[place] = key;
  }
}
