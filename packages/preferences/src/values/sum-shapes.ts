import type { Issue } from '@counteroffer/outcomes';
import { isCurve } from './curves.ts';
import { type AnyShape, fromShape, turningPoints } from './shapes.ts';

/** One shape for a weighted sum of shapes over the issue's range. Only lines and parabolas, or broken lines, have one. */
export function sumShapes(issue: Issue, shapes: readonly AnyShape[], weights: readonly number[]): AnyShape | undefined {
  if (shapes.some(isCurve)) return undefined;
  const total = (part: (shape: AnyShape, at: number) => number) =>
    shapes.reduce((sum, shape, at) => sum + weights[at]! * part(shape, at), 0);
  const isCurved = shapes.some(({ kind }) => kind === 'quadratic');

  if (shapes.every(({ kind }) => kind !== 'piecewiseLinear')) {
    const bias = total((shape) => ('bias' in shape ? shape.bias : 0));
    const slope = total((shape) => ('slope' in shape ? shape.slope : 'a1' in shape ? shape.a1 : 0));
    const a2 = total((shape) => ('a2' in shape ? shape.a2 : 0));
    return isCurved ? { kind: 'quadratic', a2, a1: slope, bias } : { kind: 'affine', slope, bias };
  }
  const { min, max } = issue;
  if (isCurved || min === undefined || max === undefined) return undefined;
  const scores = shapes.map(fromShape);
  const knots = [...new Set(shapes.flatMap((shape) => turningPoints(shape, min, max)))].sort((a, b) => a - b);
  return { kind: 'piecewiseLinear', points: knots.map((knot) => [knot, total((_, at) => scores[at]!(knot))]) };
}
