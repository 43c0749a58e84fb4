/** Repeats in a row after which a space that cannot be counted is taken to hold nothing new. */
const MOST_REPEATS = 1000;

/** The first `count` of a shuffle of 0 to `size - 1`, which stores only the places that it has disturbed. */
export function distinctIntegers(size: number, count: number, drawBelow: (size: number) => number): number[] {
  const moved = new Map<number, number>();
  return Array.from({ length: count }, (_, place) => {
    const other = place + drawBelow(size - place);
    const drawn = moved.get(other) ?? other;
    moved.set(other, moved.get(place) ?? place);
    return drawn;
  });
}

/** Up to `count` different draws; fewer if `draw` keeps repeating itself. */
export function distinctDraws<T>(count: number, draw: () => T, keyOf: (item: T) => unknown): T[] {
  const found = new Map<unknown, T>();
  // The last of n equally likely items takes about n draws to find, so patience grows with the count found.
  for (let repeats = 0; found.size < count && repeats < MOST_REPEATS + 20 * found.size; ) {
    const item = draw();
    const key = keyOf(item);
    repeats = found.has(key) ? repeats + 1 : 0;
    found.set(key, item);
  }
  return [...found.values()];
}
