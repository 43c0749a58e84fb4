import { checkNumber, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';

/** Holding out until late, conceding steadily, or conceding early. */
export type CurveName = 'boulware' | 'linear' | 'conceder';

/**
 * How aspiration falls from 1 to 0 as relative time `t` goes from 0 to 1: a name or an exponent `e` for `1 − t^e`
 * (the names stand for 4, 1 and 0.25), or any function of `t`.
 */
export type Curve = CurveName | number | ((relativeTime: number) => number);

const POLYNOMIAL_EXPONENTS = { boulware: 4, linear: 1, conceder: 0.25 };
const EXPONENTIAL_EXPONENTS = { boulware: 0.125, linear: 0.725, conceder: 4 };

/** The curve `(exp((1 − t)^e) − 1) / (exp(1) − 1)`. The names stand for `e` = 0.125, 0.725 and 4. */
export function exponentialCurve(shape: CurveName | number): (relativeTime: number) => number {
  checkStrayOptions('exponentialCurve', arguments, 1);
  return resolveExponential('exponentialCurve: the shape', shape);
}

export function resolveExponential(label: string, shape: CurveName | number): (relativeTime: number) => number {
  const exponent = exponentOf(label, shape, EXPONENTIAL_EXPONENTS);
  return (t) => Math.expm1((1 - t) ** exponent) / Math.expm1(1);
}

export function resolveCurve(label: string, curve: Curve): (relativeTime: number) => number {
  if (typeof curve === 'function') {
    const resultLabel = `${label}: the result`;
    return (t) => checkNumber(resultLabel, curve(t));
  }
  const exponent = exponentOf(label, curve, POLYNOMIAL_EXPONENTS);
  // A general power costs as much as the rest of a turn.
  if (exponent === 4) return (t) => 1 - t * t * (t * t);
  if (exponent === 1) return (t) => 1 - t;
  if (exponent === 0.25) return (t) => 1 - Math.sqrt(Math.sqrt(t));
  return (t) => 1 - t ** exponent;
}

function exponentOf(label: string, shape: CurveName | number, exponents: Record<CurveName, number>): number {
  if (typeof shape === 'number' && shape > 0 && shape < Infinity) return shape;
  if (typeof shape === 'string' && Object.hasOwn(exponents, shape)) return exponents[shape];
  throw invalidOption(label, '"boulware", "linear", "conceder" or a positive number', shape);
}
