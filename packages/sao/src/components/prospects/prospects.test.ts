import { ask, checkStrategy } from 'counteroffer/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  acceptNext,
  acceptOverWaiting,
  anyOf,
  closingTarget,
  composeStrategy,
  offerAbove,
  pickLikeliest,
  timeTarget,
  tough,
} from '../../index.ts';
import { at, hundred } from '../../negotiators/ladder.fixtures.ts';
import { opposed, playing, wanting } from '../../negotiators/rivals.fixtures.ts';
import { Received } from './received.ts';

describe('each part serves in a strategy of its own', () => {
  const strategies = [
    composeStrategy('closingTarget', { offering: offerAbove(closingTarget()), acceptance: acceptNext() }),
    composeStrategy('pickLikeliest', { offering: offerAbove(timeTarget(), pickLikeliest()), acceptance: acceptNext() }),
    composeStrategy('acceptOverWaiting', {
      offering: offerAbove(timeTarget()),
      acceptance: anyOf(acceptOverWaiting(), acceptNext()),
    }),
  ];
  test.each(strategies)('$name', (strategy) => checkStrategy(strategy, { runs: 25 }));
});

test('closingTarget comes down e-fold in closing · √n offers, by its depth', () => {
  const strategy = composeStrategy('closer', {
    offering: offerAbove(closingTarget({ closing: 1, depth: 0.5 })),
    acceptance: acceptNext(),
  });
  const { offers } = playing(strategy)(hundred(0), wanting(20), tough(), { nSteps: 100 }).result;
  const offered = (step) => offers.find((offer) => offer.party === 0 && offer.step === step).outcome.x;
  // Half of the way from 100 to 20, and 9.8 and 19.8 offers before that.
  expect([99, 89, 79].map(offered)).toEqual(
    [60, 100 - 40 * Math.exp(-0.98), 100 - 40 * Math.exp(-1.98)].map(Math.ceil),
  );
});

test("pickLikeliest first offers the partner's favourite among those that meet the target", () => {
  fc.assert(
    fc.property(fc.nat(1000), fc.double({ min: 0.3, max: 0.95, noNaN: true }), (seed, target) => {
      // Too many outcomes for its list, so it has to search.
      const [ufun, partnerUfun] = opposed(5, 5, seed);
      const strategy = composeStrategy('kind', {
        offering: offerAbove(target, pickLikeliest()),
        acceptance: acceptNext(),
      });
      const { outcome } = ask(strategy, { ufun, partnerUfun });
      const worth = (it) => partnerUfun.evaluate(it) + 0.06 * ufun.evaluate(it);
      const allowed = [...ufun.space].filter((it) => ufun.evaluate(it) >= target);
      expect(worth(outcome)).toBeCloseTo(Math.max(...allowed.map(worth)), 9);
    }),
    { numRuns: 20 },
  );
});

test('acceptOverWaiting takes anything above no deal once no offer of its own can be answered', () => {
  const strategy = composeStrategy('late', { offering: offerAbove(100), acceptance: acceptOverWaiting() });
  const action = (x, step) => ask(strategy, { ufun: hundred(10), offer: at(x), step, nSteps: 50 }).action;
  expect([action(11, 49), action(10, 49), action(11, 40)]).toEqual(['accept', 'offer', 'offer']);
});

test('a window of offers is the last one and those less than its span before', () => {
  const offers = fc.array(fc.record({ utility: fc.nat(20), loss: fc.nat(20), gap: fc.nat(3) }), { maxLength: 30 });
  fc.assert(
    fc.property(offers, fc.nat(10), fc.nat(30), (list, span, cut) => {
      const received = new Received();
      let now = 0;
      const timed = list.map((offer) => {
        now += offer.gap;
        received.add({ candidate: { utility: offer.utility }, loss: offer.loss }, now);
        return { ...offer, time: now };
      });
      const known = timed.slice(0, cut);
      const window = known.filter((offer) => offer === known.at(-1) || offer.time > known.at(-1).time - span);
      expect(received.greatestUtility(span, known.length)).toBe(Math.max(...window.map(({ utility }) => utility)));
      expect(received.greatestLoss(span, known.length)).toBe(Math.max(0, ...window.map(({ loss }) => loss)));
    }),
  );
});
