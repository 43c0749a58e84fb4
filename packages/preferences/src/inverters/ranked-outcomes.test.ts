import { createRng } from '@counteroffer/core';
import { continuous, integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { affine, mapping, withInverter } from '../index.ts';
import { bruteForceInverter, halvesInverter, invert, localSearchInverter, samplingInverter } from './index.ts';
import { additiveOf, anyUfuns, privatelyConstrainedUfuns } from './inverters.fixtures.ts';

const DIGITS = [...Array(10).keys()];
const textOf = (outcome) => Object.values(outcome).join('');
/** Each outcome is worth the number that its digits spell, read from either end. */
const decimal = (count, order = (lists) => lists) =>
  additiveOf(order(Array.from({ length: count }, (_, at) => DIGITS.map((digit) => digit * 10 ** (count - 1 - at)))));

test('any inverter of a space that can be listed has the true ranks', () => {
  const builds = fc.constantFrom(
    invert,
    bruteForceInverter,
    (ufun) => localSearchInverter(ufun, { moves: 50 }),
    (ufun) => invert(withInverter(ufun, () => ({ oneIn: () => null }))),
  );
  const ufuns = fc.oneof(anyUfuns, privatelyConstrainedUfuns);
  const property = fc.property(ufuns, builds, fc.nat(30), fc.nat(30), (ufun, build, first, more) => {
    const all = [...ufun.allowed].sort((a, b) => ufun.evaluate(b) - ufun.evaluate(a));
    const inverter = build(ufun);
    expect(inverter.exactRanks).toBe(true);
    expect(inverter.withinRanks([first, first + more])).toEqual(all.slice(first, first + more + 1));
    expect(inverter.withinFractions([0.5, 1])).toEqual(all.slice(all.length >> 1));
  });
  fc.assert(property, { numRuns: 60 });
});

describe('on 10^9 outcomes', () => {
  test('ranks and fractions are exact, whichever issue matters most', () => {
    const inverter = invert(decimal(9));
    expect(inverter).toMatchObject({ name: 'halves', exactRanks: true });
    expect(inverter.withinRanks([123_456_789, 123_456_790]).map(textOf)).toEqual(['876543210', '876543209']);
    expect(inverter.withinFractions([0.57, 0.57 + 2e-9]).map(textOf)).toEqual(['429999999', '429999998']);
    expect(inverter.withinRanks([1e9 - 1, Infinity]).map(textOf)).toEqual(['000000000']);
    const reversed = halvesInverter(decimal(9, (lists) => lists.reverse()));
    expect(reversed.withinRanks([123_456_789, 123_456_789]).map(textOf)).toEqual(['012345678']);
  });

  test('ties go by index, however many there are', () => {
    const inverter = invert(additiveOf([...Array(8).fill(Array(10).fill(0)), DIGITS]));
    expect(inverter.withinRanks([1e8 - 1, 1e8]).map(textOf)).toEqual(['999999999', '000000008']);
    expect(inverter.withinRanks([212_345_678, 212_345_678]).map(textOf)).toEqual(['123456787']);
  });

  test('an answer that would not fit the memory is refused', () => {
    expect(() => invert(decimal(9)).withinFractions([0, 0.5])).toThrow(expect.objectContaining({ code: 'too-large' }));
  });
});

describe('where not all outcomes can be ranked', () => {
  const rng = createRng(1);
  const huge = additiveOf(Array.from({ length: 20 }, () => DIGITS.map(() => rng.next())));
  const share = affine(outcomeSpace({ x: continuous(0, 1) }), { weights: { x: 1 } });

  test('the inverter says so', () => {
    const rugged = mapping(outcomeSpace(repeatIssue(integer(0, 9), 9)), { utilities: (outcome) => outcome[0] });
    const inverters = [
      invert(huge),
      invert(share),
      localSearchInverter(rugged, { moves: 50 }),
      samplingInverter(decimal(2)),
    ];
    expect(inverters.map(({ exactRanks }) => exactRanks)).toEqual([false, false, false, false]);
  });

  test('ranks are counted from the best outcome, as far as that is affordable', () => {
    const walk = invert(huge).descending();
    expect(invert(huge).withinRanks([2, 4])).toEqual(Array.from({ length: 5 }, () => walk.next().value).slice(2));
    expect(() => invert(huge).withinRanks([1e12, 1e12])).toThrow('Use withinFractions instead');
  });

  test('fractions are those of a sample that reaches both extremes', () => {
    const inverter = invert(share);
    const utilities = inverter.withinFractions([0.1, 0.3]).map(({ x }) => x);
    expect(utilities).toEqual(utilities.toSorted((a, b) => b - a));
    expect(Math.abs(utilities[0] - 0.9) + Math.abs(utilities.at(-1) - 0.7)).toBeLessThan(0.028);
    expect([...inverter.withinFractions([0, 0]), ...inverter.withinFractions([1, 1])]).toEqual([{ x: 1 }, { x: 0 }]);
  });
});
