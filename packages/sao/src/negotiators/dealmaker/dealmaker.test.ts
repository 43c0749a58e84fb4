import { createRng } from '@counteroffer/core';
import { expDiscounted, invert } from '@counteroffer/preferences';
import { ask, checkLearning, checkStrategy, scripted } from 'counteroffer/testing';
import { describe, expect, test } from 'vitest';
import {
  dealmaker,
  defineStrategy,
  micro,
  negotiate,
  paretoSeeker,
  sparringField,
  timeBased,
  tough,
} from '../../index.ts';
import { at, hundred, ladder } from '../ladder.fixtures.ts';
import { bestWithin, opposed, playing, rival, wanting } from '../rivals.fixtures.ts';

const play = playing(dealmaker());
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const fading = (ufun, discount) => expDiscounted(ufun, { discount, factor: 'relativeTime' });

/** Offers at random above one utility, and accepts from another. */
const scattered = (offered, accepted) =>
  defineStrategy('scattered', ({ ufun, rng }) => ({
    propose: () => invert(ufun).oneIn([offered, Infinity], { rng }),
    respond: ({ offer }) => (ufun.evaluate(offer) >= accepted ? 'accept' : 'reject'),
  }));

describe.each([0, 1])('in seat %i', (seat) => {
  test.each(['boulware', 'linear', 'conceder'])('it takes a %s partner near its reserved value', (curve) => {
    expect(play(hundred(), rival(30), timeBased({ curve }), { seat }).utility).toBeGreaterThan(62);
  });

  test('it takes a good offer that will not be honoured later, where the seeker gets nothing', () => {
    const partner = scattered(20, 101);
    expect(play(hundred(0), rival(), partner, { seat }).utility).toBeGreaterThan(60);
    expect(playing(paretoSeeker())(hundred(0), rival(), partner, { seat: 0 }).utility).toBe(0);
  });

  test('it finds a deal that the partner would accept but never offers', () => {
    const gaps = [0, 1, 2, 3, 4].map((seed) => {
      const [own, theirs] = opposed(4, 5, seed);
      return bestWithin(own, theirs, 0.7) - play(own, theirs, scattered(0.9, 0.7), { seat }).utility;
    });
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(0);
    expect(mean(gaps)).toBeLessThan(0.1);
  });

  test('it shows a hardliner next to nothing until the last tenth of the session', () => {
    const { offers } = play(hundred(10), wanting(20), tough(), { seat }).result;
    const early = offers.filter(({ party, step }) => party === seat && step < 180);
    expect(Math.min(...early.map(({ outcome }) => outcome.x))).toBeGreaterThan(95);
  });

  test('it leaves a deal that only equals no deal', () => {
    expect(play(hundred(20), wanting(20), tough(), { seat }).result.status).toBe('timedOut');
  });

  test('it keeps its offers new for a partner that moves only in answer to new ones', () => {
    const [own, theirs] = opposed(4, 4);
    const different = (partner) => {
      const { offers } = play(own, theirs, partner, { seat }).result;
      const early = offers.filter(({ party, step }) => party === seat && step < 100);
      return new Set(early.map(({ outcome }) => own.space.key(outcome))).size;
    };
    expect(different(micro())).toBeGreaterThan(30);
    // A first offer looks like an answer to a new one, so one more is tried.
    expect(different(tough())).toBe(seat === 0 ? 2 : 1);
    expect(different(scattered(0.8, 2))).toBe(1);
  });
});

describe('with the last offer of a session', () => {
  const yielding = defineStrategy('yielding', ({ nSteps }) => ({
    propose: () => at(5),
    respond: ({ step }) => (step === nSteps - 1 ? 'accept' : 'reject'),
  }));

  test('it gambles as far as it believes in ultimatums', () => {
    const gets = (ultimatum) => playing(dealmaker({ ultimatum }))(hundred(0), rival(), yielding).utility;
    expect(gets(0.9)).toBeGreaterThan(50);
    expect(gets(0)).toBe(5);
  });

  test('it counts a reserved value below every outcome as a reason not to gamble', () => {
    const bold = playing(dealmaker({ ultimatum: 0.5 }));
    expect(bold(hundred(-1000), rival(), yielding).utility).toBe(5);
  });
});

describe("given the partner's ufun", () => {
  test('it finds the deal that no offer of the partner points to', () => {
    const rng = createRng(1);
    const pairs = Array.from({ length: 1500 }, () => rng.next()).map((share) => [0.9 * share, 0.9 * (1 - share)]);
    pairs.push([1, 0], [0, 1]);
    pairs[400] = [0.8, 0.8];
    const own = ladder(
      pairs.map(([utility]) => utility),
      0,
    );
    const theirs = ladder(pairs.map(([, utility]) => utility));
    const gets = (showUfuns) => play(own, theirs, scattered(0.95, 0.75), { showUfuns }).utility;
    expect(gets(true)).toBe(0.8);
    expect(gets(false)).toBeLessThan(0.3);
  });

  test('it keeps the strict laws', () => {
    checkStrategy(dealmaker(), { strict: true, showUfuns: true, runs: 30 });
  });

  test('it publishes that as its estimate', () => {
    const { result } = play(...opposed(3, 4), timeBased(), { showUfuns: true, scoreEstimates: true });
    expect(result.estimates[0].accuracy).toBeCloseTo(1, 9);
  });
});

describe('under a discount', () => {
  test('it settles the sooner the steeper that is', () => {
    const steps = [1, 0.5, 0.01].map((discount) => play(fading(hundred(), discount), wanting(50), tough()).result.step);
    expect(steps[0]).toBeGreaterThan(190);
    expect(steps[1]).toBeLessThan(steps[0]);
    expect(steps[2]).toBeLessThanOrEqual(Math.min(steps[1], 30));
  });

  test('it does not walk away before a partner has had time to show that it concedes', () => {
    const { result } = play(fading(hundred(50), 0.5), rival(), timeBased({ curve: 'conceder' }), { seat: 1 });
    expect(result.status).toBe('agreement');
  });

  test('it walks away while its reserved value is still worth something', () => {
    const { result, utility } = play(fading(hundred(70), 0.5), rival(70), scripted([at(0)]));
    expect(result.status).toBe('ended');
    expect(utility).toBeGreaterThan(55);
  });
});

test('it gets more from sparring partners than the seeker and Boulware do', () => {
  const scenarios = [0, 1, 2, 3].map((seed) => opposed(3, 5, seed).map((ufun) => ufun.withReservedValue(0)));
  const score = (strategy) =>
    mean(
      sparringField({ size: 24, firstSeed: 101 }).flatMap((partner) =>
        scenarios.map((ufuns, seed) => playing(strategy)(...ufuns, partner, { seat: seed % 2, seed }).utility),
      ),
    );
  expect(score(dealmaker())).toBeGreaterThan(Math.max(score(paretoSeeker()), score(timeBased())) + 0.01);
});

test('it plays alike whatever its partner is called', () => {
  const [own, theirs] = opposed(3, 4);
  const offers = (name) => {
    const parties = [
      { ufun: own, strategy: dealmaker() },
      { name, ufun: theirs, strategy: micro() },
    ];
    return negotiate({ nSteps: 100, showNames: true, parties }).offers;
  };
  expect(offers('micro')).toEqual(offers('someone'));
});

test('its estimate learns', () => {
  checkLearning(dealmaker());
});

test('it opens with its best outcome', () => {
  expect(ask(dealmaker(), { ufun: hundred() }).outcome).toEqual(at(100));
});

test.each([{ closing: 0 }, { depth: 2 }, { patience: -1 }, { faith: Number.NaN }, { ultimatum: 1.5 }])(
  'it refuses %o',
  (options) => expect(() => dealmaker(options)).toThrow(Object.keys(options)[0]),
);
