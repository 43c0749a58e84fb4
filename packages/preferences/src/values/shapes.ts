import { checkNumber, checkOptions, checkStrayOptions, invalidOption, isRecord } from '@counteroffer/core/internal';
import { type CheckedCurve, type CurveShape, checkedCurve, curveAt, isCurve } from './curves.ts';

type Point = readonly [value: number, score: number];

/** The formula of a numeric value function, as data. */
export type Shape =
  | { readonly kind: 'affine'; readonly slope: number; readonly bias: number }
  | { readonly kind: 'quadratic'; readonly a2: number; readonly a1: number; readonly bias: number }
  | { readonly kind: 'piecewiseLinear'; readonly points: readonly Point[] };

/** The public union is closed, since programs switch over it, so curves join it only here. */
export type AnyShape = Shape | CheckedCurve;

/** A value function that knows its formula, so that its extremes are exact and it can be written to a file. */
export interface ShapedValueFunction {
  (value: number): number;
  readonly shape: Shape;
}

/** A value function that knows its formula, which may be a curve. */
export interface Formula<S extends AnyShape = AnyShape> {
  (value: number): number;
  readonly shape: S;
}

const PLAIN_KINDS = ['affine', 'quadratic', 'piecewiseLinear'];

function shaped<S extends AnyShape>(shape: S, score: (value: number) => number): Formula<S> {
  return Object.freeze(Object.assign(score, { shape: Object.freeze(shape) }));
}

/** A `shape` that is neither plain nor a checked curve says nothing that can be relied on. */
export function shapeOf(valueFunction: unknown): AnyShape | undefined {
  const shape = typeof valueFunction === 'function' ? (valueFunction as Partial<Formula>).shape : undefined;
  return isRecord(shape) && ('turns' in shape || PLAIN_KINDS.includes(shape.kind)) ? shape : undefined;
}

/** `slope · value + bias`. The bias defaults to 0. */
export function affineValue(options: { readonly slope: number; readonly bias?: number }): ShapedValueFunction {
  checkStrayOptions('affineValue', arguments, 1);
  checkOptions('affineValue', options, ['slope', 'bias']);
  const slope = checkNumber('affineValue: slope', options.slope);
  const bias = checkNumber('affineValue: bias', options.bias ?? 0);
  // A level line does no arithmetic, so that it can score labels too.
  return shaped({ kind: 'affine', slope, bias }, slope === 0 ? () => bias : (value) => slope * value + bias);
}

/** The value itself. */
export function identityValue(): ShapedValueFunction {
  checkStrayOptions('identityValue', arguments, 0);
  return affineValue({ slope: 1 });
}

/** `a2 · value² + a1 · value + bias`. `a1` and the bias default to 0. */
export function quadraticValue(options: {
  readonly a2: number;
  readonly a1?: number;
  readonly bias?: number;
}): ShapedValueFunction {
  checkStrayOptions('quadraticValue', arguments, 1);
  checkOptions('quadraticValue', options, ['a2', 'a1', 'bias']);
  const a2 = checkNumber('quadraticValue: a2', options.a2);
  const a1 = checkNumber('quadraticValue: a1', options.a1 ?? 0);
  const bias = checkNumber('quadraticValue: bias', options.bias ?? 0);
  return shaped({ kind: 'quadratic', a2, a1, bias }, (value) => (a2 * value + a1) * value + bias);
}

/** Straight lines through `[value, score]` points in rising order of value, and level beyond the first and last. */
export function piecewiseLinearValue(points: readonly Point[]): ShapedValueFunction {
  checkStrayOptions('piecewiseLinearValue', arguments, 1);
  const isPoint = (point: Point) => Array.isArray(point) && point.length === 2 && point.every(Number.isFinite);
  const rises = (point: Point, at: number) => at === 0 || point[0] > points[at - 1]![0];
  if (!Array.isArray(points) || points.length === 0 || !points.every(isPoint) || !points.every(rises)) {
    throw invalidOption('piecewiseLinearValue: the points', '[value, score] pairs with rising values', points);
  }
  const frozen = Object.freeze(points.map(([value, score]): Point => Object.freeze([value, score] as const)));
  // Frozen arrays are slow to read.
  const [ats, scores] = [points.map(([at]) => at), points.map(([, score]) => score)];
  return shaped({ kind: 'piecewiseLinear', points: frozen }, (value) => {
    let to = 0;
    while (to < ats.length && !(value < ats[to]!)) to++;
    if (to === 0 || to === ats.length) return scores[to === 0 ? 0 : to - 1]!;
    const from = to - 1;
    return scores[from]! + ((value - ats[from]!) / (ats[to]! - ats[from]!)) * (scores[to]! - scores[from]!);
  });
}

/** `bias` up to `start` and from `end` on, `bias + scale` at `peak`, and straight between. Defaults: bias 0, scale 1. */
export function triangularValue(options: {
  readonly start: number;
  readonly peak: number;
  readonly end: number;
  readonly scale?: number;
  readonly bias?: number;
}): ShapedValueFunction {
  checkStrayOptions('triangularValue', arguments, 1);
  checkOptions('triangularValue', options, ['start', 'peak', 'end', 'scale', 'bias']);
  const start = checkNumber('triangularValue: start', options.start);
  const peak = checkNumber('triangularValue: peak', options.peak, { above: start });
  const end = checkNumber('triangularValue: end', options.end, { above: peak });
  const scale = checkNumber('triangularValue: scale', options.scale ?? 1);
  const bias = checkNumber('triangularValue: bias', options.bias ?? 0);
  return piecewiseLinearValue([
    [start, bias],
    [peak, bias + scale],
    [end, bias],
  ]);
}

/** The value function that has this shape. */
export function fromShape(shape: Shape | CurveShape): Formula {
  if (isCurve(shape)) {
    const curve = checkedCurve(shape);
    return shaped(curve, (value) => curveAt(curve, value));
  }
  switch (shape?.kind) {
    case 'affine':
      return affineValue({ slope: shape.slope, bias: shape.bias });
    case 'quadratic':
      return quadraticValue({ a2: shape.a2, a1: shape.a1, bias: shape.bias });
    case 'piecewiseLinear':
      return piecewiseLinearValue(shape.points);
    default:
      throw invalidOption('A value definition', 'a table, a shape or a function', shape);
  }
}

/** `min`, `max` and the values between them where the shape may change direction, ascending. */
export function turningPoints(shape: AnyShape, min: number, max: number): number[] {
  return [min, ...bendsOf(shape, min, max).filter((value) => value > min && value < max), max];
}

function bendsOf(shape: AnyShape, min: number, max: number): number[] {
  if ('turns' in shape) return shape.turns(min, max);
  if (shape.kind === 'quadratic') return [-shape.a1 / (2 * shape.a2)];
  return shape.kind === 'piecewiseLinear' ? shape.points.map(([value]) => value) : [];
}
