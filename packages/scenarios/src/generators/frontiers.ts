// Random frontiers of two parties: points from the second party's best to the first's, none dominating another.
import type { Rng } from '@counteroffer/core';

/** The two parties' utilities of one outcome. */
export type Point = readonly [first: number, second: number];

const EXPONENTS = [0.1, 6] as const;
const SEGMENTS = [2, 3, 4, 5];
/** How far a corner may lie from its place on the straight line, in each utility. */
const CORNER_SHIFT = 0.15;
/** The least fall from one point to the next, which is well above what counts as rounding noise. */
const LEAST_FALL = 1e-10;

/** Points whose utilities sum to 1, both ends among them. */
export function straightLine(count: number, rng: Rng): Point[] {
  return risingWithEnds(count, rng).map((x) => [x, 1 - x]);
}

/** Points on `y = 1 − x^e / 2`. */
export function curve(count: number, rng: Rng): Point[] {
  const exponent = EXPONENTS[0] * (EXPONENTS[1] / EXPONENTS[0]) ** rng.next();
  // Near 0, a high power is so flat that neighbours would tie, and one would dominate the other.
  let last = 1;
  return rising(count, rng).map((x) => {
    last = Math.min(1 - x ** exponent / 2, last - LEAST_FALL);
    return [x, last];
  });
}

/** From (0, 1) to (1, 0), with both ends. Each segment is as likely to hold a point as any other. */
export function segmentedLine(count: number, rng: Rng): Point[] {
  const segments = rng.pick(SEGMENTS);
  const xs = cornersOf(segments, rng);
  const ys = cornersOf(segments, rng).reverse();
  return risingWithEnds(count, rng).map((share) => {
    const segment = Math.min(segments - 1, Math.floor(share * segments));
    const along = share * segments - segment;
    const between = (corners: readonly number[]) => (1 - along) * corners[segment]! + along * corners[segment + 1]!;
    return [between(xs), between(ys)];
  });
}

function cornersOf(segments: number, rng: Rng): number[] {
  const shifted = (_: unknown, at: number) => (at + 1) / segments + rng.uniform(-CORNER_SHIFT, CORNER_SHIFT);
  return [0, ...Array.from({ length: segments - 1 }, shifted).sort((a, b) => a - b), 1];
}

function rising(count: number, rng: Rng): number[] {
  return Array.from({ length: count }, () => rng.next()).sort((a, b) => a - b);
}

function risingWithEnds(count: number, rng: Rng): number[] {
  return [0, ...rising(count - 2, rng), 1];
}
