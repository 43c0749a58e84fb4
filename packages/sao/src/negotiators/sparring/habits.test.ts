import { expDiscounted } from '@counteroffer/preferences';
import { ask } from 'counteroffer/testing';
import { describe, expect, test } from 'vitest';
import { defineStrategy, negotiate, sparring, sparringHabits } from '../../index.ts';
import { additive, at, hundred, ladder, terms } from '../ladder.fixtures.ts';

const N_STEPS = 200;
const NONE = Object.fromEntries(sparringHabits.map((habit) => [habit, false]));

describe.each([1, 2, 3, 4])('with seed %i, a partner', (seed) => {
  const only = (...habits) => sparring({ seed, ...NONE, ...Object.fromEntries(habits.map((it) => [it, true])) });

  /** Against a probe that never accepts, and whose offer is worth `give(step, the partner's offers so far)`. */
  function play(strategy, give = () => 0, { ufun = hundred(), seat = 1, nSteps = N_STEPS } = {}) {
    const offers = [];
    const probe = defineStrategy('probe', () => ({
      onPartnerOffer: ({ outcome }) => offers.push(outcome.x),
      respond: () => 'reject',
      propose: ({ step }) => at(give(step, offers)),
    }));
    const parties = [probe, probe].with(seat, strategy).map((it) => ({ ufun, strategy: it }));
    const { agreement, step } = negotiate({ parties, nSteps });
    return { offers, lowest: Math.min(...offers), taken: agreement?.x, step };
  }
  const inLastTurn = (x) => (step) => (step === N_STEPS - 1 ? x : 0);

  test('without habits concedes steadily to a floor, takes as much, and nothing less in its last turn', () => {
    const { offers, lowest } = play(only());
    expect(offers).toEqual(offers.toSorted((a, b) => b - a));
    expect(lowest).toBeGreaterThanOrEqual(30);
    expect(lowest).toBeLessThan(68);
    expect(play(only(), inLastTurn(lowest)).taken).toBe(lowest);
    expect(play(only(), inLastTurn(lowest - 1)).taken).toBeUndefined();
  });

  test('with a high floor keeps it under any reserved value in the lower half', () => {
    const { offers, lowest } = play(only('highFloor'));
    expect(lowest).toBeGreaterThanOrEqual(70);
    expect(play(only('highFloor'), undefined, { ufun: hundred(50) }).offers).toEqual(offers);
  });

  test('does not let a ruinous outcome drag its floor down to the reserved value', () => {
    const ufun = ladder([-1e6, ...Array.from({ length: 100 }, (_, x) => x + 1)], 20);
    expect(play(only('highFloor'), undefined, { ufun }).lowest).toBeGreaterThanOrEqual(52);
  });

  test('that asks for more stays above the best offer received, and so goes lower for a hard one', () => {
    const [hard, soft] = [10, 60].map((x) => play(only('asksForMore'), (step) => (step === 3 ? x : 0)).lowest);
    expect(hard).toBeLessThan(40);
    expect(soft).toBeGreaterThan(60);
  });

  test('that counts offers goes one outcome down for each different one', () => {
    const { offers } = play(only('countsOffers'), (step) => [5, 5, 6, 5, 7][step] ?? 7);
    expect(offers.slice(0, 5)).toEqual([99, 99, 98, 98, 97]);
    expect(offers.at(-1)).toBe(97);
  });

  test('that holds out gives way only at the very end', () => {
    const { offers } = play(only('holdsOut'));
    expect(offers[0.8 * N_STEPS]).toBe(100);
    expect(offers.at(-1)).toBeLessThan(80);
  });

  test('that wavers dips below its curve and comes back', () => {
    const steady = play(only('highFloor')).offers;
    const dips = play(only('highFloor', 'wavers')).offers.map((x, step) => steady[step] - x);
    const deep = dips.findIndex((dip) => dip >= 8);
    expect(deep).toBeGreaterThanOrEqual(0);
    expect(dips.slice(deep)).toContain(0);
  });

  test('that reciprocates answers a concession with one that is no larger', () => {
    const strategy = only('holdsOut', 'reciprocates');
    const { offers } = play(strategy, (step) => (step < 10 ? 10 : 40));
    expect(offers[9]).toBe(100);
    expect(offers[10]).toSatisfy((x) => x >= 70 && x <= 88);
  });

  test('that punishes asks more of a hard partner, and forgives one that concedes', () => {
    const lastOffer = (strategy, give) => play(strategy, give).offers.at(-1);
    const relenting = (step) => (step < 50 ? 0 : 20);
    expect(lastOffer(only('punishes'), () => 0)).toBeGreaterThan(lastOffer(only(), () => 0) + 10);
    expect(lastOffer(only('punishes'), relenting)).toBe(lastOffer(only(), relenting));
  });

  test('that punishes takes offence when a concession is taken back', () => {
    const offerAfter = (x) => play(only('punishes'), (step) => (step === 0 ? 0 : step < 190 ? 28 : x)).offers[190];
    expect(offerAfter(10)).toBeGreaterThan(offerAfter(28));
  });

  test('that offers at random draws from above its demand', () => {
    const demands = play(only()).offers;
    const above = play(only('offersAtRandom')).offers.map((x, step) => x - demands[step]);
    expect(Math.min(...above)).toBe(0);
    expect(Math.max(...above)).toBeGreaterThan(20);
  });

  test('that models its partner concedes the value that it is offered most', () => {
    const ufun = additive([
      [0.1, 0, 0, 0],
      [0.9, 0],
    ]);
    for (const wanted of [1, 2, 3]) {
      const history = [wanted, wanted, 0, wanted].map((value) => terms(value, 1));
      const { outcome } = ask(only('modelsPartner'), { ufun, history, offer: history[0], relativeTime: 0.96 });
      expect(outcome).toEqual(terms(wanted, 0));
    }
  });

  test('that bluffs takes less than it has ever asked for', () => {
    const { offers, lowest } = play(only('bluffs'));
    expect(offers).toEqual(play(only()).offers);
    expect(play(only('bluffs'), inLastTurn(lowest - 9)).taken).toBe(lowest - 9);
  });

  test('that reneges refuses its own old offer, which others take', () => {
    const handBack = (step, offers) => (step >= 195 ? offers[194] : 0);
    expect(play(only(), handBack).step).toBe(195);
    expect(play(only('reneges'), handBack).taken).toBeUndefined();
    expect(play(only('reneges'), () => 100).taken).toBe(100);
  });

  describe.each([0, 1].flatMap((seat) => [10, 200].map((nSteps) => ({ seat, nSteps }))))(
    'in seat $seat of $nSteps steps',
    (settings) => {
      test('that gives way at the end takes anything rational then, and not before', () => {
        const game = (x) => play(only('givesWayAtEnd'), () => x, { ...settings, ufun: hundred(5) });
        expect(game(5).taken).toBe(5);
        expect(game(5).step).toBeGreaterThanOrEqual(0.97 * settings.nSteps - 1);
        expect(game(4).taken).toBeUndefined();
      });

      test('that hands back offers the best that it was offered, while there is time to take it', () => {
        const strategy = only('highFloor', 'handsBack');
        const { offers, taken } = play(strategy, (step) => (step === 1 ? 50 : 10), settings);
        expect(offers.slice(-2)).toEqual([50, 50]);
        expect(taken).toBeUndefined();
        expect(play(strategy, () => 50, settings).taken).toBe(50);
        expect(play(strategy, () => 19, settings)).toEqual(play(only('highFloor'), () => 19, settings));
      });
    },
  );

  test('knows its last turn under a time limit by the pace so far', () => {
    const answer = (elapsed, step) =>
      ask(only('givesWayAtEnd'), { ufun: hundred(), offer: at(1), timeLimit: 60, elapsed, step }).action;
    expect([answer(54, 8), answer(54, 800)]).toEqual(['accept', 'offer']);
  });

  test('that hurries concedes faster under a discount, and only then', () => {
    const ufun = expDiscounted(hundred(), { discount: 0.5, factor: 'relativeTime' });
    const { offers } = play(only('highFloor'));
    expect(play(only('highFloor', 'hurries')).offers).toEqual(offers);
    expect(play(only('highFloor'), undefined, { ufun }).offers).toEqual(offers);
    expect(play(only('highFloor', 'hurries'), undefined, { ufun }).offers[100]).toBeLessThan(offers[100] - 10);
  });
});
