import { expDiscounted, linearDiscounted } from '@counteroffer/preferences';
import { ask, checkStory, checkStrategy, scripted } from 'counteroffer/testing';
import { describe, expect, test } from 'vitest';
import { micro, naiveTitForTat, negotiate, timeBased, tough } from '../../index.ts';
import { at, hundred } from '../ladder.fixtures.ts';
import { bestWithin, opposed, playing, rival, wanting } from '../rivals.fixtures.ts';
import { paretoSeeker } from './pareto-seeker.ts';

const seeker = paretoSeeker();
const play = playing(seeker);
const fading = (ufun, discount) => expDiscounted(ufun, { discount, factor: 'relativeTime' });

test('keeps the laws and draws nothing, also among three and under a fixed reserved value', () => {
  checkStrategy(seeker, {
    traits: { random: false },
    cases: { threeParties: true, fixedReservedValue: true },
    runs: Number(process.env.FC_RUNS ?? 100),
    seed: process.env.FC_SEED ?? 0,
  });
});

describe('opening', () => {
  test('asks for its best, and accepts that at once', () => {
    checkStory(seeker, { ufun: hundred() }, [{ expect: at(100) }, { given: at(100), expect: 'accept' }]);
  });

  test('ends a session in which nothing is rational', () => {
    expect(ask(seeker, { ufun: hundred(101), offer: at(100) }).action).toBe('end');
  });
});

describe.each([0, 1])('in seat %i', (seat) => {
  test.each(['boulware', 'linear', 'conceder'])('waits for a %s partner to come near its reserved value', (curve) => {
    const { utility } = play(hundred(), rival(30), timeBased({ curve }), { seat });
    expect(utility).toBeGreaterThanOrEqual(62);
  });

  test('comes, in a large space, near the best deal that a partner with a high reserved value will take', () => {
    const [own, theirs] = opposed(7, 6);
    const { utility } = play(own, theirs.withReservedValue(0.6), timeBased({ curve: 'linear' }), { seat });
    expect(utility).toBeGreaterThan(bestWithin(own, theirs, 0.6) - 0.05);
  });

  test('concedes to a partner that only answers concessions, and no more than it must', () => {
    const { utility } = play(hundred(), rival(), naiveTitForTat(), { seat });
    expect(utility).toBeGreaterThanOrEqual(48);
  });

  test('draws a partner that answers new offers with new offers of its own', () => {
    const [own, theirs] = opposed(6, 5);
    const { utility, result } = play(own, theirs, micro(), { seat });
    const sent = result.offers.filter(({ party }) => party === seat);
    expect(new Set(sent.map(({ outcome }) => own.space.key(outcome))).size).toBeGreaterThan(sent.length / 2);
    expect(utility).toBeGreaterThan(play(own, theirs, tough(), { seat }).utility + 0.3);
  });

  test('gives in to a partner that never moves, but only at the very end', () => {
    const { result } = play(hundred(10), wanting(20), tough(), { seat });
    expect([result.agreement, result.step]).toEqual([at(20), 199 - seat]);
  });

  test.each([20, 30])('takes no deal over one of 20 when its reserved value is %i', (reservedValue) => {
    expect(play(hundred(reservedValue), wanting(20), tough(), { seat }).result.status).toBe('timedOut');
  });
});

describe('at the deadline', () => {
  const situation = { ufun: hundred(10), history: [at(20), at(45), at(20)], offer: at(20), nSteps: 100 };

  test('as the last party, returns the best offer received while it can be answered, then takes what is rational', () => {
    expect(ask(seeker, { ...situation, step: 98 }).outcome).toEqual(at(45));
    expect(ask(seeker, { ...situation, step: 99 }).action).toBe('accept');
    expect(ask(seeker, { ...situation, step: 99, offer: at(5) }).action).toBe('offer');
  });

  test('as the first party, returns it in the last step', () => {
    const partner = scripted([at(20), at(45), at(20)]);
    const { result } = play(hundred(10), rival(), partner, { seat: 0, nSteps: 100 });
    expect(result.offers.at(-2)).toEqual({ step: 99, party: 0, outcome: at(45) });
    expect(result.offers.at(-4).outcome.x).toBeGreaterThan(45);
  });
});

describe('under a discount', () => {
  test('settles sooner the steeper it is', () => {
    const steps = [1, 0.8, 0.3].map(
      (discount) => play(fading(hundred(), discount), rival(), naiveTitForTat()).result.step,
    );
    expect(steps[1]).toBeLessThan(steps[0]);
    expect(steps[2]).toBeLessThan(steps[1] / 2);
  });

  test('takes a fair offer at once if each step costs half', () => {
    const ufun = expDiscounted(hundred(), { discount: 0.5 });
    expect(ask(seeker, { ufun, offer: at(55) }).action).toBe('accept');
    expect(ask(seeker, { ufun: hundred(), offer: at(55) }).action).toBe('offer');
  });

  test('counts a linear cost as well', () => {
    const { result } = play(linearDiscounted(hundred(), { cost: 5 }), rival(), naiveTitForTat());
    expect(result.status).toBe('agreement');
    expect(result.step).toBeLessThan(10);
  });

  test('walks away early from a hopeless session while its reserved value fades', () => {
    const { result, utility } = play(fading(hundred(70), 0.5), rival(70), timeBased());
    expect([result.status, result.endedBy]).toEqual(['ended', 0]);
    expect(utility).toBeGreaterThan(66);
  });

  test('stays if waiting costs its reserved value nothing', () => {
    const ufun = expDiscounted(hundred(70), { discount: 0.9, factor: 'relativeTime', dynamicReservation: false });
    expect(play(ufun, rival(70), timeBased()).result.status).toBe('timedOut');
  });

  test('still moves when the discount has left nothing at all', () => {
    const ufun = expDiscounted(hundred(), { discount: 0.01 });
    expect(ask(seeker, { ufun, offer: at(1), step: 400, nSteps: 1000 }).action).toBe('accept');
  });
});

describe('against itself', () => {
  test('agrees near the frontier', () => {
    const ufuns = opposed(5, 6);
    const { utilities } = negotiate({ nSteps: 200, parties: ufuns.map((ufun) => ({ ufun, strategy: seeker })) });
    expect(utilities[0]).toBeGreaterThan(bestWithin(...ufuns, utilities[1]) - 0.02);
    expect(Math.min(...utilities)).toBeGreaterThan(0.4);
  });

  test('finds a narrow zone of agreement', () => {
    expect(play(hundred(47), rival(47), seeker).result.status).toBe('agreement');
  });
});
