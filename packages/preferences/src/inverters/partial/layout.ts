/** A session's hundred searches of one line cost about as much as sorting this many rows. */
const SESSION = 64;
const MOST_ROWS = 2 ** 24;
const MOST_ADDENDS = 2 ** 23;

/**
 * Which issues are sorted: those from `start` to before `end`. They are either the first few or a single one, since
 * only then does the ufun add their scores to the rest as one number.
 */
export interface Layout {
  readonly start: number;
  readonly end: number;
  /** The number of combinations of the sorted issues. */
  readonly rows: number;
  /** The number of combinations of the others. */
  readonly lines: number;
}

/** The layout that answers soonest, by default a session's questions, if any fits the memory. */
export function layoutOf(sizes: readonly number[], rowsALine = SESSION): Layout | undefined {
  const total = sizes.reduce((product, size) => product * size, 1);
  const costOf = ({ rows, lines }: Layout) => rows + rowsALine * lines;
  let [leading, found]: [number, Layout | undefined] = [1, undefined];
  for (const [at, size] of sizes.entries()) {
    leading *= size;
    for (const [start, rows] of [[0, leading] as const, [at, size] as const]) {
      const layout = { start, end: at + 1, rows, lines: total / rows };
      const fits = rows <= MOST_ROWS && layout.lines * (sizes.length - at) <= MOST_ADDENDS;
      if (fits && (found === undefined || costOf(layout) < costOf(found))) found = layout;
    }
  }
  return found;
}
