import { createRng } from '@counteroffer/core';
import { continuous, integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import { expect, test } from 'vitest';
import { affine, mapping, withInverter, withPrivateConstraint } from '../index.ts';
import { bruteForceInverter, invert } from './index.ts';
import { additiveOf } from './inverters.fixtures.ts';

function uniformUfun(count, options = {}) {
  const rng = createRng(count);
  return additiveOf(
    Array.from({ length: count }, () => Array.from({ length: 10 }, () => rng.next() / count)),
    options,
  );
}

const mixed = outcomeSpace([...repeatIssue(integer(0, 9), 9), ['x', continuous(0, 1)]]);
const weights = Object.fromEntries(mixed.issues.map(({ name }, at) => [name, Math.sqrt(at + 2) / 180]));

test.each([
  ['10^8 outcomes', uniformUfun(8)],
  ['10^50 outcomes', uniformUfun(50)],
  ['a cap', uniformUfun(8, { cap: 0.6 })],
  ['a private constraint', withPrivateConstraint(uniformUfun(9), { sum: { i0: 1, i8: 1 }, max: 9 })],
  ['a continuous issue', affine(mixed, { weights })],
])('with %s, answers lie in the range and within the bound of the usual ones', (_, ufun) => {
  const [rough, usual] = [invert(ufun, { errorBound: 0.002 }), invert(ufun)];
  expect(rough.exact).toBe(false);
  expect(rough.errorBound).toBeLessThanOrEqual(0.002);
  const rng = createRng(1);
  for (let query = 0; query < 60; query++) {
    const low = rng.uniform(usual.min(), usual.max());
    const high = low + rng.pick([1e-6, 0.005, 0.2]);
    const answers = [rough.worstIn([low, high]), rough.bestIn([low, high]), rough.oneIn([low, high], { rng })];
    for (const answer of answers.filter(Boolean)) {
      expect(ufun.evaluate(answer)).toBeGreaterThanOrEqual(low - 1e-9);
      expect(ufun.evaluate(answer)).toBeLessThanOrEqual(high + 1e-9);
    }
    const sure = high - low > 0.004 && usual.worstIn([low + 0.002, high - 0.002]);
    if (!sure) continue;
    expect(answers).not.toContain(null);
    expect(ufun.evaluate(answers[0])).toBeLessThanOrEqual(ufun.evaluate(sure) + 0.002);
  }
});

test.each([
  ['the space is small', uniformUfun(6), 0.001],
  ['the bound is too fine', uniformUfun(8), 1e-12],
  ['rounding would take up the bound', uniformUfun(8, { bias: 1e12 }), 0.001],
])('the exact inverter serves where %s', (_, ufun, errorBound) => {
  expect(invert(ufun, { errorBound })).toBe(invert(ufun));
  expect(invert(ufun).exact).toBe(true);
});

test('each bound has an inverter of its own, which is shared and leaves the usual one alone', () => {
  const ufun = uniformUfun(8);
  const rough = invert(ufun, { errorBound: 0.01 });
  expect(Object.isFrozen(rough)).toBe(true);
  expect(invert(ufun, { errorBound: 0.001 }).errorBound).toBeLessThan(rough.errorBound);
  expect([invert(ufun).exact, invert(ufun, {}).exact]).toEqual([true, true]);
  expect(invert(ufun.withReservedValue(0.5), { errorBound: 0.01 })).toBe(rough);
});

test('an attached inverter comes first, and one that can prove no bound says so', () => {
  expect(invert(withInverter(uniformUfun(2), bruteForceInverter), { errorBound: 0.1 }).name).toBe('bruteForce');
  const curved = mapping(outcomeSpace({ x: continuous(0, 1) }), { utilities: ({ x }) => x * x });
  expect(invert(curved, { errorBound: 0.1 }).errorBound).toBe(Infinity);
});

test.each([
  [{ errorBound: 0 }, 'invert: errorBound'],
  [{ errorBound: '0.1' }, 'invert: errorBound'],
  [{ errorBound: Number.NaN }, 'invert: errorBound'],
  [{ errorBound: 1e-13 }, 'the least for this ufun is about'],
  [0.001, '{ errorBound: 0.001 }'],
])('the options %o are refused', (options, cause) => {
  expect(() => invert(uniformUfun(20), options)).toThrow(cause);
});
