import type { Outcome } from './types.ts';

interface Point {
  readonly outcome: Outcome;
  readonly utilities: readonly number[];
}

/** The end of a negotiation, with its distance from each solution, which is 0 within rounding. */
interface Judged<Solution extends string> {
  readonly agreement: Outcome | null;
  readonly utilities: readonly number[];
  readonly distance: Readonly<Record<Solution, number>>;
}

/**
 * Of the points that tie for a solution, the one that stands for them all: the deal if it is one of them, else the one
 * that the result's distance is measured to, and with no result the middle one. `at` is its place among the ties.
 */
export function shownTie<Solution extends string>(
  ties: readonly Point[],
  solution: Solution,
  session: Judged<Solution> | null,
): { readonly at: number; readonly point: Point | undefined; readonly isDeal: boolean } {
  if (session === null || ties.length === 0)
    return { at: ties.length >> 1, point: ties[ties.length >> 1], isDeal: false };
  const { agreement, utilities, distance } = session;
  const gaps = ties.map((tie) => Math.hypot(...tie.utilities.map((utility, party) => utility - utilities[party]!)));
  const at = gaps.reduce((nearest, gap, index) => (gap < gaps[nearest]! ? index : nearest), 0);
  const isDeal = agreement !== null && distance[solution] === 0;
  // The frontier holds one outcome for each point, which need not be the deal's own.
  return { at, point: isDeal ? { outcome: agreement, utilities } : ties[at], isDeal };
}
