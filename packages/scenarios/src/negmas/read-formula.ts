import { invalidOption } from '@counteroffer/core/internal';
import type { Field } from '@counteroffer/files';
import { affineValue, identityValue, quadraticValue } from '@counteroffer/preferences';
import { type Formula, fromShape } from '@counteroffer/preferences/internal';
import { numbersOf } from '../reading/issue-fields.ts';
import { polyline } from '../reading/polyline.ts';

const WAVE = ['multiplier', 'phase', 'amplitude', 'bias'];

/** The value functions that are one formula of a number, with their keys. */
export const FORMULAS = {
  IdentityFun: [],
  LinearFun: ['slope', 'bias'],
  AffineFun: ['slope', 'bias'],
  QuadraticFun: ['a2', 'a1', 'bias'],
  PolynomialFun: ['coefficients', 'bias'],
  ExponentialFun: ['tau', 'base', 'bias'],
  LogFun: ['tau', 'base', 'scale', 'bias'],
  SinFun: WAVE,
  CosFun: WAVE,
  GaussianFun: ['center', 'sigma', 'scale', 'bias'],
  TriangularFun: ['start', 'middle', 'end', 'scale', 'bias'],
  TrapezoidalFun: ['start', 'rise_end', 'fall_start', 'end', 'scale', 'bias'],
};

export function isFormula(type: string): type is keyof typeof FORMULAS {
  return type in FORMULAS;
}

export function readFormula(type: keyof typeof FORMULAS, field: Field): Formula {
  const read = (key: string) => field.get(key).number();
  const readOr = (key: string, fallback: number) => field.find(key)?.number() ?? fallback;
  const [scale, bias, base] = [readOr('scale', 1), readOr('bias', 0), readOr('base', Math.E)];
  switch (type) {
    case 'IdentityFun':
      return identityValue();
    case 'LinearFun':
    case 'AffineFun':
      return affineValue({ slope: read('slope'), bias });
    case 'QuadraticFun':
      return quadraticValue({ a2: read('a2'), a1: read('a1'), bias });
    case 'PolynomialFun':
      return fromShape({ kind: 'polynomial', coefficients: numbersOf(field.get('coefficients')), bias });
    case 'ExponentialFun':
      return fromShape({ kind: 'exponential', base, rate: read('tau'), bias });
    case 'LogFun':
      return fromShape({ kind: 'logarithmic', base, rate: read('tau'), scale, bias });
    case 'SinFun':
    case 'CosFun': {
      const phase = readOr('phase', 0) + (type === 'CosFun' ? Math.PI / 2 : 0);
      return fromShape({ kind: 'sine', rate: readOr('multiplier', 1), phase, scale: readOr('amplitude', 1), bias });
    }
    case 'GaussianFun':
      return gaussian(['center', 'sigma'].map(read), scale, bias);
    case 'TriangularFun':
      return triangle(read('start'), read('middle'), read('end'), scale, bias);
    case 'TrapezoidalFun':
      return trapezoid(['start', 'rise_end', 'fall_start', 'end'].map(read), scale, bias);
  }
}

export function gaussian([mean, sigma]: readonly number[], scale: number, bias: number): Formula {
  return fromShape({ kind: 'gaussian', mean: mean!, deviation: sigma!, scale, bias });
}

/** An upright side belongs to a trapezoid, and not to a triangle. */
export function trapezoid(corners: readonly number[], scale: number, bias: number): Formula {
  if (corners.some((corner, at) => corner < (corners[at - 1] ?? corner))) {
    throw invalidOption('The corners of a trapezoid', 'in rising order', corners);
  }
  const [start, top, edge, end] = corners as [number, number, number, number];
  const height = (value: number) => {
    if (value < start || value > end) return 0;
    if (value < top) return (value - start) / (top - start);
    return value <= edge ? 1 : (end - value) / (end - edge);
  };
  return polyline((value) => bias + scale * height(value), corners);
}

function triangle(start: number, middle: number, end: number, scale: number, bias: number): Formula {
  const height = (value: number) => {
    if (value <= start || value >= end) return 0;
    return value <= middle ? (value - start) / (middle - start) : (end - value) / (end - middle);
  };
  return polyline((value) => bias + scale * height(value), [start, middle, end]);
}
