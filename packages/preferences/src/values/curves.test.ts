import { continuous, integer, outcomeSpace } from '@counteroffer/outcomes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { invert, linearAdditive, ufunFromDefinition, weightedSum } from '../index.ts';
import { fromShape } from './shapes.ts';

const number = fc.integer({ min: -300, max: 300 }).map((it) => it / 100);
const positive = fc.integer({ min: 5, max: 90 }).map((it) => it / 100);
const ofKind = (kind, numbers) => fc.record(numbers).map((it) => ({ kind, ...it }));
const curve = fc.oneof(
  ofKind('polynomial', { coefficients: fc.array(number, { maxLength: 6 }), bias: number }),
  ofKind('power', { exponent: fc.integer({ min: 0, max: 5 }) }),
  ofKind('exponential', { base: positive, rate: number, bias: number }),
  ofKind('sine', { rate: number, phase: number, scale: number, bias: number }),
  ofKind('gaussian', { mean: number, deviation: positive, scale: number, bias: number }),
);
const over = (issue, shape) => linearAdditive(outcomeSpace({ x: issue }), { values: { x: fromShape(shape) } });

test("no point of a fine grid lies beyond a curve's extremes", () => {
  fc.assert(
    fc.property(curve, (shape) => {
      const inverter = invert(over(continuous(-2, 3), shape));
      const scores = Array.from({ length: 2001 }, (_, at) => fromShape(shape)(-2 + at / 400));
      expect(inverter.min()).toBeLessThanOrEqual(Math.min(...scores) + 1e-12);
      expect(inverter.max()).toBeGreaterThanOrEqual(Math.max(...scores) - 1e-12);
    }),
  );
});

test('a curve is defined as a function, so that the kinds of a definition are those of release 1.0.0', () => {
  const curve = { kind: 'power', exponent: 2 };
  const terms = [{ issue: 'x', weight: 1, value: { kind: 'function', curve } }];
  const ufun = ufunFromDefinition(outcomeSpace({ x: integer(0, 9) }), { kind: 'linearAdditive', terms, bias: 0 });
  const { value } = ufun.definition.terms[0];
  expect(value).toMatchObject({ kind: 'function', curve });
  expect(value.function(3)).toBe(9);
});

test('a sum of curves adds up, and its definition stays data', () => {
  fc.assert(
    fc.property(curve, curve, number, (a, b, x) => {
      const sum = weightedSum([over(continuous(-3, 3), a), over(continuous(-3, 3), b)], { weights: [2, -1] });
      const copy = ufunFromDefinition(sum.space, JSON.parse(JSON.stringify(sum.definition)));
      expect(copy.evaluate({ x })).toBeCloseTo(2 * fromShape(a)(x) - fromShape(b)(x), 9);
    }),
  );
});

test.each([
  [continuous(0, 1), { kind: 'logarithmic', base: 2, rate: 1, scale: 1, bias: 0 }, '-Infinity'],
  [continuous(-1, 1), { kind: 'power', exponent: -1 }, 'Infinity'],
  [integer(0, 1), { kind: 'gaussian', mean: 0, deviation: 0, scale: 1, bias: 0 }, 'gaussian: deviation must be'],
  [continuous(0, 1e9), { kind: 'sine', rate: 1, phase: 0, scale: 1, bias: 0 }, "a sine's turns"],
])('refuses a curve that cannot score its whole issue, %#', (issue, shape, message) => {
  expect(() => over(issue, shape)).toThrow(message);
});

test.each([{ kind: 'gaussian', mean: 0.3, deviation: 0.1, scale: 1, bias: 0 }, 'bell'])(
  'a function whose shape is %j, made by hand, is searched as any other',
  (shape) => {
    const bell = Object.assign((x) => Math.exp(-50 * (x - 0.3) ** 2), { shape });
    const inverter = invert(linearAdditive(outcomeSpace({ x: continuous(0, 1) }), { values: { x: bell } }));
    expect(inverter.exact).toBe(false);
    expect(inverter.max()).toBeCloseTo(1, 9);
  },
);
