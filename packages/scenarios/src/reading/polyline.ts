import { piecewiseLinearValue, type ShapedValueFunction } from '@counteroffer/preferences';

/** A smaller change from one floating-point number to the next is a slope or rounding. */
const LEAST_JUMP = 1e-9;

/**
 * A score that is straight between its corners and level beyond them, as a function that knows its formula.
 * It may jump at a corner, which becomes a line too short to hold another number.
 */
export function polyline(score: (value: number) => number, corners: readonly number[]): ShapedValueFunction {
  const knots = corners.flatMap((corner) => {
    const step = stepFrom(corner);
    const jumps = [corner - step, corner + step].filter((next) => Math.abs(score(next) - score(corner)) > LEAST_JUMP);
    return [corner, ...jumps];
  });
  return piecewiseLinearValue([...new Set(knots)].sort((a, b) => a - b).map((knot) => [knot, score(knot)]));
}

/** About the least amount that changes a number when it is added or taken away. */
export function stepFrom(value: number): number {
  return Math.max(Math.abs(value) * Number.EPSILON, Number.MIN_VALUE);
}
