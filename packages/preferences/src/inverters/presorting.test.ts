import { constrain, continuous, discretize, integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mapping } from '../index.ts';
import { bruteForceInverter, invert, presortingInverter } from './index.ts';
import { anyUfuns, queriesOn, ufunWith } from './inverters.fixtures.ts';

const labels = (outcomes) => outcomes.map(({ x }) => x).join(' ');

test('gives the very outcomes that brute force gives, ties included', () => {
  fc.assert(
    fc.property(queriesOn(anyUfuns), ({ ufun, range }) => {
      const [fast, slow] = [presortingInverter(ufun), bruteForceInverter(ufun)];
      const ask = (it) => [it.best(), it.worst(), it.worstIn(range), it.bestIn(range), ...it.ascending(range)];
      expect(ask(fast)).toEqual(ask(slow));
      expect(fast.allIn(range)).toEqual([...slow.descending(range)]);
      expect(fast.countIn(range)).toBe(fast.allIn(range).length);
    }),
  );
});

test('breaks ties by outcome index', () => {
  const inverter = presortingInverter(ufunWith([1, 0, 1, 0]));
  expect(labels([inverter.best(), inverter.worst()])).toBe('u0 u1');
  expect(labels([...inverter.descending()])).toBe('u0 u2 u1 u3');
});

test('slices the ranking by ranks and by fractions', () => {
  const inverter = presortingInverter(ufunWith([3, 1, 4, 2]));
  expect(labels(inverter.withinRanks([1, 2]))).toBe('u0 u3');
  expect(labels(inverter.withinRanks([3, 99]))).toBe('u1');
  expect(labels(inverter.withinFractions([0, 0.5]))).toBe('u2 u0');
  expect(labels(inverter.withinFractions([0, 0]))).toBe('u2');
  expect(presortingInverter(ufunWith([...Array(100).keys()])).withinFractions([0, 0.07])).toHaveLength(7);
});

test('discretises continuous issues within its cap, and says that it is not exact', () => {
  const ufun = mapping(outcomeSpace({ x: continuous(0, 1), y: continuous(0, 1) }), { utilities: ({ x, y }) => x * y });
  expect(presortingInverter(ufun)).toMatchObject({ size: 316 ** 2, exact: false, errorBound: Infinity });
  expect(presortingInverter(ufun, { levels: 3 }).oneIn(0.25)).toEqual({ x: 0.5, y: 0.5 });
});

test('refuses a space past the limit before it evaluates anything', () => {
  const ufun = mapping(outcomeSpace(repeatIssue(integer(0, 9), 9)), { utilities: () => expect.unreachable() });
  for (const build of [presortingInverter, bruteForceInverter]) {
    expect(() => build(ufun)).toThrow(/1,000,000,000 outcomes.*localSearchInverter/);
  }
});

test('says so if a constraint leaves nothing', () => {
  const space = constrain(outcomeSpace({ x: integer(0, 3) }), () => false);
  expect(() => presortingInverter(mapping(space, { utilities: () => 0 }))).toThrow('No outcome meets the constraints');
});

test.each([invert, presortingInverter, bruteForceInverter])(
  'a list of values of a continuous issue is its own grid: %o',
  (make) => {
    const list = discretize(constrain(outcomeSpace({ x: continuous(0, 1) }), ({ x }) => x > 0.01 && x < 0.09));
    const inverter = make(mapping(list, { utilities: ({ x }) => x }));
    expect(inverter.exact).toBe(true);
    expect(inverter.max()).toBe(Math.max(...Array.from(list, ({ x }) => x)));
  },
);
