import { createRng } from '@counteroffer/core';
import { continuous, outcomeSpace } from '@counteroffer/outcomes';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  expDiscounted,
  extremes,
  invert,
  linearAdditive,
  linearDiscounted,
  mapping,
  normalize,
  presortingInverter,
  rankOnly,
  samplingInverter,
  scale,
  shift,
  weightedSum,
  withInverter,
  withPrivateConstraint,
} from '../../index.ts';
import { additiveOf, anyUfuns, privatelyConstrainedUfuns, queriesOn, ufunWith } from '../inverters.fixtures.ts';
import { scanning } from './candidates.fixtures.ts';

const five = ufunWith([0, 0.2, 0.5, 0.9, 1]);

describe.each([
  ['draws', scanning()],
  ['gives the first match', scanning((found) => found[0])],
  ['allows for rounding', (ufun) => ({ oneIn: (range, options) => invert(ufun).oneIn(range, options) })],
])('from a oneIn that %s', (_, factory) => {
  test('the other queries agree with a pass over all outcomes', () => {
    const ufuns = fc.oneof(anyUfuns, privatelyConstrainedUfuns);
    const property = fc.property(queriesOn(ufuns), ({ ufun, utilities, range }) => {
      const inverter = invert(withInverter(ufun, factory));
      const inside = utilities.filter((u) => u >= range[0] - 1e-11 && u <= range[1] + 1e-11);
      const levels = (list) => [...new Set(list.map((u) => Math.round(u * 1e7) + 0))];
      const levelsOf = (outcomes) => levels([...outcomes].filter(Boolean).map((outcome) => ufun.evaluate(outcome)));
      const rising = levels(inside.toSorted((a, b) => a - b));
      expect(levelsOf([inverter.worstIn(range)])).toEqual(rising.slice(0, 1));
      expect(levelsOf([inverter.bestIn(range)])).toEqual(rising.slice(-1));
      expect(levelsOf(inverter.ascending(range))).toEqual(rising);
      const walked = [...inverter.descending(range)];
      expect(levelsOf(walked)).toEqual(rising.toReversed());
      expect(new Set(walked.map((outcome) => ufun.space.key(outcome))).size).toBe(walked.length);
    });
    fc.assert(property, { numRuns: 40 });
  });
});

test('a walk finds ties by drawing', () => {
  const inverter = invert(withInverter(ufunWith([1, 1, 1, 0.5, 0.5, 0]), scanning()));
  expect([...inverter.descending()].map(({ x }) => x).sort()).toEqual(['u0', 'u1', 'u2', 'u3', 'u4', 'u5']);
});

test('on a continuous issue, a search and a walk end, even if oneIn always gives the far end', () => {
  const ufun = linearAdditive(outcomeSpace({ x: continuous(0, 1) }), { values: { x: (x) => x } });
  const oneIn = vi.fn(([, high]) => ({ x: high }));
  const inverter = invert(withInverter(ufun, () => ({ oneIn })));
  expect(inverter.worstIn([0.3, 0.8]).x).toBeCloseTo(0.3, 8);
  expect(oneIn.mock.calls.length).toBeLessThan(70);
  expect([...inverter.descending()].length).toBeGreaterThan(250);
});

test('ranges are finite and between the extremes, and draws come from the given stream', () => {
  const oneIn = vi.fn(scanning()(five).oneIn);
  const rng = createRng(1);
  invert(withInverter(five, () => ({ oneIn }))).oneIn([-Infinity, Infinity], { rng });
  expect(oneIn.mock.lastCall[0]).toEqual([0, 1]);
  expect(oneIn.mock.lastCall[1].rng).toBe(rng);
});

test('queries that are given are used', () => {
  const inverter = invert(
    withInverter(five, () => ({
      name: 'mine',
      oneIn: () => null,
      best: () => ({ x: 'u3' }),
      worst: () => ({ x: 'u1' }),
      worstIn: () => ({ x: 'u2' }),
      bestIn: () => ({ x: 'u2' }),
      descending: () => [{ x: 'u3' }, { x: 'u1' }],
    })),
  );
  expect([inverter.name, inverter.exact, inverter.min(), inverter.max()]).toEqual(['mine', false, 0.2, 0.9]);
  expect([inverter.worstIn([0, 1]), inverter.bestIn([0, 1])]).toEqual([{ x: 'u2' }, { x: 'u2' }]);
  expect([...inverter.descending()]).toEqual([{ x: 'u3' }, { x: 'u1' }]);
});

test('a built-in inverter is used as it is, unless it was built for another ufun', () => {
  expect(invert(withInverter(five, presortingInverter)).countIn([0.1, 0.6])).toBe(2);
  const stale = withInverter(five, () => presortingInverter(ufunWith([0, 0.9, 0.5, 0.2, 1])));
  expect(() => invert(stale).worstIn([0.8, 1])).toThrow('whose utility 0.2 is outside the range');
});

describe.each([
  ['outside the range', { oneIn: ([low]) => (low > 0 && low < 1 ? { x: 'u1' } : null) }, 'utility 0.2 is outside'],
  ['outside the space', { oneIn: () => ({ x: 'u9' }) }, 'not an allowed outcome'],
  ['that is no outcome', { oneIn: () => 3 }, 'with 3, which is not'],
  ['that is a promise', { oneIn: () => Promise.reject(new Error('late')) }, 'must answer at once'],
  ['out of order', { oneIn: () => null, descending: () => [{ x: 'u2' }, { x: 'u3' }] }, 'out of order'],
  ['for best', { oneIn: () => null, best: () => ({ x: 'u0' }), worst: () => ({ x: 'u4' }) }, 'less than the worst'],
])('an answer %s', (_, candidate, message) => {
  const ask = (options) => {
    const inverter = invert(withInverter(five, () => candidate, options));
    return [inverter.oneIn([0.4, 0.95]), ...inverter.descending([0.4, 0.95])].filter(Boolean);
  };
  test('is an error', () => expect(ask).toThrow(message));
  test('can be ignored', () =>
    expect(ask({ wrongAnswers: 'ignore' })).toEqual(candidate.descending ? [{ x: 'u2' }] : []));
});

describe('what is made from the ufun', () => {
  const base = additiveOf(
    [
      [0, 1, 2, 3],
      [0, 5],
    ],
    { reservedValue: 2 },
  );

  test('shares the inverter if only discounts or the reserved value differ, which the factory does not see', () => {
    const factory = vi.fn(scanning());
    const attached = withInverter(expDiscounted(base, { discount: 0.9 }), factory);
    const kin = [attached.withReservedValue(1), attached.undiscounted(), linearDiscounted(attached, { cost: 1 })];
    for (const ufun of kin) expect(invert(ufun)).toBe(invert(attached));
    expect(factory.mock.calls.map(([ufun]) => [ufun.reservedValue, ufun.discounts])).toEqual([[-Infinity, []]]);
    expect([attached.reservedValue, attached.discounts.length]).toEqual([2, 1]);
    expect(invert(withInverter(attached, null))).toBe(invert(base));
  });

  test.each([
    [normalize, 1],
    [(ufun) => scale(ufun, 2), 16],
    [(ufun) => shift(ufun, 2), 10],
    [(ufun) => withPrivateConstraint(ufun, { bounds: { i0: { max: 1 } } }), 6],
  ])('gets one of its own if the utilities or outcomes differ (%#)', (change, max) => {
    const inverter = invert(change(withInverter(base, (ufun) => ({ ...scanning()(ufun), name: 'mine' }))));
    expect([inverter.name, inverter.max()]).toEqual(['mine', max]);
  });

  test('has the same extremes', () => {
    const ufun = mapping(base.space, { utilities: (outcome) => base.evaluate(outcome) });
    const attached = withInverter(ufun, (plain) => samplingInverter(plain, { samples: 1 }));
    expect(extremes(attached)).toMatchObject({ min: 0, max: 8, exact: true });
  });

  test('is refused where it would be lost', () => {
    const attached = withInverter(base, scanning());
    expect(() => weightedSum([base, attached])).toThrow('ufun 1 has an attached inverter');
    expect(() => rankOnly(attached)).toThrow('has an attached inverter');
  });
});

test('bad arguments are refused by name', () => {
  expect(() => withInverter(five, invert(five))).toThrow('a function from a ufun to its inverter');
  expect(() => withInverter(five)).toThrow('the factory');
  expect(() => withInverter(five, invert, { wrongAnswers: 'skip' })).toThrow('wrongAnswers');
  expect(() => invert(withInverter(five, () => ({})))).toThrow('an object with oneIn');
});
