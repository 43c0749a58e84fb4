// What both of the strategies that plan for the deadline must do under any rules and on any space.
import { manualClock } from '@counteroffer/core';
import { continuous, integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import { hyperRectangles, linearAdditive, randomUfun, scale, shift } from '@counteroffer/preferences';
import { scripted } from 'counteroffer/testing';
import { describe, expect, test } from 'vitest';
import { dealmaker, negotiate, paretoSeeker, timeBased, tough } from '../index.ts';
import { at, hundred } from './ladder.fixtures.ts';
import { opposed, playing, rival, wanting } from './rivals.fixtures.ts';

describe.each([paretoSeeker(), dealmaker()])('$name', (strategy) => {
  const play = playing(strategy);

  describe.each([0, 1])('in seat %i, it closes with a partner that never moves', (seat) => {
    test.each([
      { nSteps: 2 },
      { nSteps: 10 },
      { nSteps: 5000 },
      { nSteps: 20, oneOfferPerStep: true },
      { nSteps: 21, oneOfferPerStep: true },
      { nSteps: 20, offeringIsAccepting: false },
      { nSteps: 20, hideProposer: true, hideAcceptances: true },
      ...[1, 2, 3, 4].map((seed) => ({ nSteps: 20, avoidUltimatum: true, seed })),
    ])('under %o', (rules) => {
      const { result } = play(hundred(10), wanting(20), tough(), { seat, ...rules });
      expect(result.agreement).toEqual(at(20));
      expect(result.step).toBeGreaterThanOrEqual(rules.nSteps - 3);
    });

    test.each([0.01, 1, 25])('under a time limit, when a turn takes %f seconds', (seconds) => {
      const clock = manualClock();
      const partner = scripted([at(20)], { clock, seconds });
      const { result } = play(hundred(10), rival(), partner, { seat, clock, timeLimit: 60, nSteps: undefined });
      expect(result.agreement).toEqual(at(20));
      expect(clock.now()).toBeGreaterThan(Math.min(59, 60 - 4 * seconds));
    });
  });

  test('in one step, it asks for its best or takes what is rational', () => {
    const { result } = play(hundred(10), wanting(90), strategy, { nSteps: 1 });
    expect(play(hundred(10), wanting(20), tough(), { seat: 1, nSteps: 1 }).result.agreement).toEqual(at(20));
    expect(result.agreement).toEqual(at(100));
  });

  test('without a deadline, it still concedes', () => {
    const { result } = play(hundred(), rival(), strategy, { nSteps: undefined, pEnd: 1e-4 });
    expect(result.status).toBe('agreement');
  });

  test('three of them agree, above their reserved values', () => {
    const ufuns = [...opposed(4, 4), opposed(4, 4, 1)[0]].map((ufun) => ufun.withReservedValue(0.3));
    const { status, utilities } = negotiate({ nSteps: 100, parties: ufuns.map((ufun) => ({ ufun, strategy })) });
    expect(status).toBe('agreement');
    expect(Math.min(...utilities)).toBeGreaterThan(0.3);
  });

  test('the scale of its utilities changes no offer', () => {
    const [own, theirs] = opposed(4, 5);
    const offers = (ufun) => play(ufun, theirs, timeBased()).result.offers;
    expect(offers(shift(scale(own, 1024), -4096))).toEqual(offers(own));
  });

  describe('it gets far more than a Boulware negotiator would from another', () => {
    const huge = outcomeSpace(repeatIssue(integer(0, 9), 20));
    const pie = outcomeSpace({ a: continuous(0, 1), b: continuous(0, 1) });
    const boxes = (min) =>
      hyperRectangles(huge, {
        rectangles: huge.issues.map(({ name }, at) => ({
          bounds: { [name]: { min, max: min + 3 }, [huge.issues[(at + 1) % 20].name]: { min: 2, max: 7 } },
          utility: 1 / 20,
        })),
      });
    const shares = (of, a) => linearAdditive(pie, { values: { a: of, b: of }, weights: { a, b: 1 - a } });

    test.each([
      ['on 10^20 outcomes', () => [1, 2].map((seed) => randomUfun(huge, { seed }))],
      ['on continuous issues', () => [shares((x) => x, 0.7), shares((x) => 1 - x, 0.4)]],
      ['on nonlinear ufuns', () => [boxes(1), boxes(5)]],
    ])('%s', (_, make) => {
      const ufuns = make();
      const plain = negotiate({ nSteps: 100, parties: ufuns.map((ufun) => ({ ufun, strategy: timeBased() })) });
      expect(play(...ufuns, timeBased(), { nSteps: 100 }).utility).toBeGreaterThan(plain.utilities[0] + 0.1);
    });
  });
});
