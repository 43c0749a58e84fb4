import { checkStrayOptions, invalidOption } from '@counteroffer/core/internal';

/** Three points are in line when the turn between them is below this share of what the same steps could turn. */
const STRAIGHT = 1e-9;

/**
 * The corners of the convex hull of two parties' frontier, from the best for the first party down. Lotteries between
 * neighbouring corners match or beat every other point. A straight frontier has two corners.
 */
export function convexHull<P extends { readonly utilities: readonly number[] }>(frontier: readonly P[]): P[] {
  checkStrayOptions('convexHull', arguments, 1);
  if (!Array.isArray(frontier) || !frontier.every((point) => point?.utilities?.length === 2)) {
    throw invalidOption('convexHull: the frontier', 'an array of points with two utilities each', frontier);
  }
  const corners: P[] = [];
  const sorted = frontier.toSorted((a, b) => b.utilities[0]! - a.utilities[0]! || b.utilities[1]! - a.utilities[1]!);
  for (const point of sorted) {
    if (corners.length > 0 && point.utilities[1]! <= corners.at(-1)!.utilities[1]!) continue;
    while (corners.length > 1 && !bulges(corners.at(-2)!.utilities, corners.at(-1)!.utilities, point.utilities)) {
      corners.pop();
    }
    corners.push(point);
  }
  return corners;
}

function bulges(from: readonly number[], via: readonly number[], to: readonly number[]): boolean {
  const outward = (via[1]! - from[1]!) * (via[0]! - to[0]!);
  const inward = (from[0]! - via[0]!) * (to[1]! - via[1]!);
  return outward - inward > STRAIGHT * (outward + inward);
}
