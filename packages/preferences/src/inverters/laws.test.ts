import { createRng } from '@counteroffer/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { groupedInverter } from './additive/grouped.ts';
import {
  bruteForceInverter,
  continuousInverter,
  dynamicProgrammingInverter,
  halvesInverter,
  invert,
  localSearchInverter,
  presortingInverter,
  samplingInverter,
} from './index.ts';
import { additiveUfuns, anyUfuns, privatelyConstrainedUfuns, queriesOn, ufunWith } from './inverters.fixtures.ts';

const INVERTERS = [
  { name: 'presorting', build: presortingInverter, ufuns: anyUfuns, exact: true },
  { name: 'brute force', build: bruteForceInverter, ufuns: anyUfuns, exact: true },
  { name: 'halves', build: halvesInverter, ufuns: additiveUfuns, exact: true },
  { name: 'continuous', build: continuousInverter, ufuns: additiveUfuns, exact: true },
  {
    name: 'grouped',
    build: (ufun) =>
      (ufun.kind === 'linearAdditive' && groupedInverter(ufun.allowedValuation, invert, 0)) || invert(ufun),
    ufuns: privatelyConstrainedUfuns,
    exact: true,
  },
  { name: 'fine DP', build: (ufun) => dynamicProgrammingInverter(ufun, { errorBound: 0.001 }), ufuns: additiveUfuns },
  { name: 'coarse DP', build: (ufun) => dynamicProgrammingInverter(ufun, { errorBound: 0.3 }), ufuns: additiveUfuns },
  { name: 'sampling', build: (ufun) => samplingInverter(ufun, { samples: 20 }), ufuns: anyUfuns },
  { name: 'local search', build: (ufun) => localSearchInverter(ufun, { moves: 200 }), ufuns: anyUfuns },
];

/** Wider than any rounding of these ufuns, and narrower than any real gap between their utilities. */
const ROUNDING = 2e-8;

describe.each(INVERTERS)('$name', ({ build, ufuns, exact = false }) => {
  function law(check) {
    const property = fc.property(queriesOn(ufuns), ({ ufun, utilities, range }) => {
      const inverter = build(ufun);
      const within = (margin) => utilities.filter((u) => u >= range[0] + margin && u <= range[1] - margin);
      check({ ufun, inverter, range, utilities, within, u: (outcome) => ufun.evaluate(outcome) });
    });
    fc.assert(property, { numRuns: fc.readConfigureGlobal().numRuns / 2 });
  }

  test('answers only inside the range, and the same each time', () =>
    law(({ inverter, range, within, u }) => {
      const ask = () => [
        inverter.worstIn(range),
        inverter.bestIn(range),
        inverter.oneIn(range),
        inverter.oneIn(range, { rng: createRng(1) }),
        ...inverter.someIn(range, 3),
      ];
      const answers = ask();
      for (const answer of answers.filter(Boolean)) expect(within(-ROUNDING)).toContain(u(answer));
      expect(ask()).toEqual(answers);
    }));

  test('keeps the promise of its error bound', () =>
    law(({ inverter, range, within, u }) => {
      expect(inverter.exact).toBe(exact);
      const { errorBound } = inverter;
      const sure = errorBound === Infinity ? [] : within(errorBound);
      if (sure.length === 0) return;
      expect(inverter.oneIn(range)).not.toBeNull();
      expect(u(inverter.worstIn(range))).toBeLessThanOrEqual(Math.min(...sure) + errorBound + ROUNDING);
      expect(u(inverter.bestIn(range))).toBeGreaterThanOrEqual(Math.max(...sure) - errorBound - ROUNDING);
    }));

  test('finds the closest outcome, to within twice its error bound', () =>
    law(({ inverter, range, utilities, u }) => {
      const aim = Math.min(Math.max(range[0], -1e4), 1e4);
      const distance = (utility) => Math.abs(utility - aim);
      const sure = Math.min(...utilities.map(distance)) + 2 * inverter.errorBound;
      const reach = Math.min(sure, distance(inverter.min()), distance(inverter.max()));
      expect(distance(u(inverter.closest(aim)))).toBeLessThanOrEqual(reach + ROUNDING);
    }));

  test('has extremes that bound its answers, and true ones if it promises anything', () =>
    law(({ inverter, utilities, range, u }) => {
      expect([u(inverter.worst()), u(inverter.best())]).toEqual([inverter.min(), inverter.max()]);
      expect(u(inverter.oneIn(inverter.max()))).toBeCloseTo(inverter.max(), 7);
      for (const answer of inverter.someIn(range, 5)) {
        expect(u(answer)).toBeGreaterThanOrEqual(inverter.min());
        expect(u(answer)).toBeLessThanOrEqual(inverter.max());
      }
      if (inverter.errorBound === Infinity) return;
      expect([inverter.min(), inverter.max()].map((end) => end + 0)).toEqual(
        [Math.min(...utilities), Math.max(...utilities)].map((end) => end + 0),
      );
    }));

  test('walks in order and without repeats, leaving nothing out if it promises anything', () =>
    law(({ ufun, inverter, range, within, u }) => {
      for (const [walk, sign] of [
        [inverter.descending(range), -1],
        [inverter.ascending(range), 1],
      ]) {
        const walked = [...walk];
        expect(new Set(walked.map((outcome) => ufun.space.key(outcome))).size).toBe(walked.length);
        expect(walked.filter((outcome, at) => at > 0 && sign * (u(outcome) - u(walked[at - 1])) < -ROUNDING)).toEqual(
          [],
        );
        expect(walked.length).toBeLessThanOrEqual(within(-ROUNDING).length);
        if (inverter.errorBound < Infinity) expect(walked.length).toBeGreaterThanOrEqual(within(0).length);
      }
    }));

  test('gives as many different outcomes as are asked for or as there are', () =>
    law(({ ufun, inverter, range, within }) => {
      const some = inverter.someIn(range, 7, { rng: createRng(2) });
      expect(new Set(some.map((outcome) => ufun.space.key(outcome))).size).toBe(some.length);
      expect(some.length).toBeLessThanOrEqual(7);
      if (inverter.errorBound < Infinity) expect(some.length).toBeGreaterThanOrEqual(Math.min(7, within(0).length));
    }));

  describe('on the utilities 0, 0.2, 0.5, 0.9 and 1', () => {
    const ufun = ufunWith([0, 0.2, 0.5, 0.9, 1]);
    const inverter = build(ufun);

    test('finds the ends of a range, and draws all its members', () => {
      expect([inverter.worstIn([0.1, 0.95]), inverter.bestIn([0.1, 0.95])]).toEqual([{ x: 'u1' }, { x: 'u3' }]);
      const rng = createRng(3);
      const drawn = Array.from({ length: 200 }, () => ufun.evaluate(inverter.oneIn([0.1, 0.95], { rng })));
      expect(new Set(drawn)).toEqual(new Set([0.2, 0.5, 0.9]));
    });

    test('says that a range is empty, and falls back only if asked to', () => {
      for (const query of ['worstIn', 'bestIn', 'oneIn']) {
        expect(inverter[query]([0.6, 0.8])).toBeNull();
        expect(inverter[query]([0.6, 0.8], { fallback: 'higher' })).toEqual({ x: 'u3' });
        expect(inverter[query]([0.6, 0.8], { fallback: 'best' })).toEqual({ x: 'u4' });
        expect(inverter[query]([2, 3], { fallback: 'higher' })).toBeNull();
      }
    });

    test('takes the better of two outcomes that are as close, and an extreme for what lies beyond', () => {
      const closest = [0.34, 0.35, 0.7, -Infinity, 7].map((utility) => inverter.closest(utility).x);
      expect(closest).toEqual(['u1', 'u2', 'u3', 'u0', 'u4']);
    });

    test('allows for rounding and no more', () => {
      expect(inverter.oneIn(0.5 + 1e-10)).toEqual({ x: 'u2' });
      expect(inverter.oneIn(0.5 + 1e-8)).toBeNull();
    });
  });

  test('reads a normalised range and its fallback on one scale', () => {
    const inverter = build(ufunWith([10, 15, 20]));
    expect(inverter.oneIn([0.4, 0.6], { normalized: true })).toEqual({ x: 'u1' });
    expect(inverter.closest(0.7, { normalized: true })).toEqual({ x: 'u1' });
    expect(inverter.oneIn([14, 16])).toEqual({ x: 'u1' });
    expect(inverter.oneIn([0.1, 0.2], { normalized: true, fallback: 'higher' })).toEqual({ x: 'u1' });
    expect(build(ufunWith([7, 7])).oneIn([0.3, 0.4], { normalized: true })).not.toBeNull();
  });

  test('refuses a bad query by name', () => {
    const inverter = build(ufunWith([0, 1]));
    expect(() => inverter.worstIn([1, 0])).toThrow('low ≤ high');
    expect(() => inverter.closest([0, 1])).toThrow('closest: the utility');
    expect(() => inverter.oneIn([0, Number.NaN])).toThrow('NaN');
    expect(() => inverter.bestIn([0, 1], { normalised: true })).toThrow('no option "normalised"');
  });
});
