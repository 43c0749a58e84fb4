import { checkNumber, checkSize, invalidOption, type NumberRule } from '@counteroffer/core/internal';

/** The formulas beyond lines and parabolas, which scenario files hold. `v` is the value. */
export type CurveShape =
  /** `bias + Σ coefficients[k] · v^(k + 1)` */
  | { readonly kind: 'polynomial'; readonly coefficients: readonly number[]; readonly bias: number }
  /** `v^exponent` */
  | { readonly kind: 'power'; readonly exponent: number }
  /** `bias + base^(rate · v)` */
  | { readonly kind: 'exponential'; readonly base: number; readonly rate: number; readonly bias: number }
  | ({ readonly scale: number; readonly bias: number } /** `bias + scale · log(rate · v) / log(base)` */ & (
      | { readonly kind: 'logarithmic'; readonly base: number; readonly rate: number }
      /** `bias + scale · sin(rate · v + phase)` */
      | { readonly kind: 'sine'; readonly rate: number; readonly phase: number }
      /** `bias + scale · exp(−((v − mean) / deviation)² / 2)` */
      | { readonly kind: 'gaussian'; readonly mean: number; readonly deviation: number }
    ));

/** A curve that has been checked. It brings its own search for turns, so that bundles without curves lack that. */
export type CheckedCurve = CurveShape & {
  /** Rising values among which are all from `min` to `max` where it changes direction. Not enumerable, so the rest stays data. */
  turns(min: number, max: number): number[];
};

const MOST_COEFFICIENTS = 64;
const MOST_TURNS = 100_000;
const HALVINGS = 200;

/** The numbers of each kind, and what they must be. */
const RULES: Record<CurveShape['kind'], Record<string, NumberRule>> = {
  polynomial: { bias: {} },
  power: { exponent: {} },
  exponential: { base: { above: 0 }, rate: {}, bias: {} },
  logarithmic: { base: { above: 0 }, rate: {}, scale: {}, bias: {} },
  sine: { rate: {}, phase: {}, scale: {}, bias: {} },
  gaussian: { mean: {}, deviation: { above: 0 }, scale: {}, bias: {} },
};

export function isCurve<S extends { readonly kind: string }>(shape: S): shape is S & CurveShape {
  return Object.hasOwn(RULES, shape?.kind);
}

export function checkedCurve(given: CurveShape): CheckedCurve {
  const shape = checkedCopy(given);
  const turns = (min: number, max: number) => turnsOf(shape, min, max);
  return Object.defineProperty(shape, 'turns', { value: turns }) as CheckedCurve;
}

/** Its keys are in a fixed order. */
function checkedCopy(given: CurveShape): CurveShape {
  const { kind } = given;
  const numbers = Object.entries(RULES[kind]).map(([key, rule]) => [
    key,
    checkNumber(`${kind}: ${key}`, Reflect.get(given, key), rule),
  ]);
  if (kind !== 'polynomial') return { kind, ...Object.fromEntries(numbers) };
  const { coefficients, bias } = given;
  if (!Array.isArray(coefficients) || coefficients.length > MOST_COEFFICIENTS || !coefficients.every(Number.isFinite)) {
    throw invalidOption('polynomial: coefficients', `a list of up to ${MOST_COEFFICIENTS} numbers`, coefficients);
  }
  return { kind, coefficients: Object.freeze([...coefficients]), bias };
}

export function curveAt(shape: CurveShape, value: number): number {
  switch (shape.kind) {
    case 'polynomial':
      return shape.bias + value * polynomialAt(shape.coefficients, value);
    case 'power':
      return value ** shape.exponent;
    case 'exponential':
      return shape.bias + shape.base ** (shape.rate * value);
    case 'logarithmic':
      return shape.bias + shape.scale * (Math.log(shape.rate * value) / Math.log(shape.base));
    case 'sine':
      return shape.bias + shape.scale * Math.sin(shape.rate * value + shape.phase);
    case 'gaussian': {
      const distance = (value - shape.mean) / shape.deviation;
      return shape.bias + shape.scale * Math.exp((-distance * distance) / 2);
    }
  }
}

function turnsOf(shape: CurveShape, min: number, max: number): number[] {
  switch (shape.kind) {
    case 'polynomial':
      return signChanges(derivativeOf([0, ...shape.coefficients]), min, max);
    case 'power':
      return [0];
    case 'gaussian':
      return [shape.mean];
    case 'sine': {
      // It turns where its angle is an odd number of right angles.
      const ends = [min, max].map((value) => (shape.rate * value + shape.phase) / Math.PI - 0.5);
      const first = Math.ceil(Math.min(...ends));
      const length = shape.rate === 0 ? 0 : Math.floor(Math.max(...ends)) - first + 1;
      checkSize("Listing a sine's turns", length, MOST_TURNS, 'Narrow its issue, or lower its rate.');
      const turns = Array.from({ length }, (_, at) => ((first + at + 0.5) * Math.PI - shape.phase) / shape.rate);
      return shape.rate > 0 ? turns : turns.reverse();
    }
    default:
      return [];
  }
}

/** The first coefficient is the constant. */
function polynomialAt(coefficients: readonly number[], value: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * value + coefficient, 0);
}

function derivativeOf(coefficients: readonly number[]): number[] {
  return coefficients.slice(1).map((coefficient, at) => (at + 1) * coefficient);
}

/** A polynomial is monotone between the sign changes of its derivative, so each such stretch holds at most one. */
function signChanges(coefficients: readonly number[], min: number, max: number): number[] {
  if (coefficients.length < 2) return [];
  const isNegative = (value: number) => polynomialAt(coefficients, value) < 0;
  const ends = [min, ...signChanges(derivativeOf(coefficients), min, max), max];
  return ends.slice(1).flatMap((end, at) => {
    let [low, high] = [ends[at]!, end];
    const startsNegative = isNegative(low);
    if (startsNegative === isNegative(high)) return [];
    for (let round = 0; round < HALVINGS; round++) {
      const middle = low / 2 + high / 2;
      if (isNegative(middle) === startsNegative) low = middle;
      else high = middle;
    }
    return [startsNegative ? high : low];
  });
}
