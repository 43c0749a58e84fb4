import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyRules, anyScripts, partiesOf, scripted } from '../mechanism/sessions.fixtures.ts';
import { micro, naiveTitForTat, randomOffers, timeBased } from '../negotiators/index.ts';
import { negotiate } from '../sessions/negotiate.ts';
import { singleAgreementAspirationController } from './aspiration.ts';
import { bestDealController } from './best-deal.ts';
import { createController } from './controller.ts';
import { anyMarket, movesOf, playMarket } from './markets.fixtures.ts';
import { metaController } from './meta.ts';
import { randomController, randomSyncController, singleAgreementRandomController } from './random.ts';
import { targetQuantityController } from './target-quantity.ts';

const KINDS = {
  plain: ({ ufun }) => createController({ ufun }),
  meta: ({ ufun }) => metaController({ ufun, strategy: timeBased({ stochastic: true }) }),
  random: ({ ufun, seed }) => randomController({ ufun, seed }),
  randomSync: ({ ufun, seed }) => randomSyncController({ ufun, seed }),
  singleRandom: ({ ufun, seed }) => singleAgreementRandomController({ ufun, seed }),
  aspiration: ({ ufun, seed }) => singleAgreementAspirationController({ ufun, seed, curve: 'conceder' }),
  targetTrade: ({ seed }) => targetQuantityController({ seed, side: 'buy', quantity: 5 }),
  bestTrade: ({ seed }) => bestDealController({ seed, side: 'sell', needed: [0, 4, 4] }),
};
const anyKind = fc.constantFrom(...Object.keys(KINDS));
const traceOf = (market, kind, make = KINDS[kind]) =>
  JSON.stringify(playMarket(market, make, { isTrade: kind.endsWith('Trade') }).events);

test('a plain or meta controller with one thread plays as its negotiator alone', () => {
  const strategies = [timeBased({ stochastic: true }), micro(), naiveTitForTat(), randomOffers()];
  fc.assert(
    fc.property(anyScripts, anyRules, fc.nat(4), fc.nat(), (scripts, rules, choice, position) => {
      const parties = partiesOf(...scripts);
      const at = position % parties.length;
      const { ufun } = parties[at];
      const strategy = strategies[choice] ?? scripted(scripts[at]);
      const play = (party) => JSON.stringify(negotiate({ ...rules, parties: parties.with(at, party) }));
      const alone = play({ ufun, strategy });
      expect(play(createController().seat({ ufun, strategy }))).toBe(alone);
      expect(play(metaController({ ufun, strategy }).seat())).toBe(alone);
    }),
  );
});

test('equal seeds give equal traces', () => {
  fc.assert(
    fc.property(anyMarket(), anyKind, (market, kind) => {
      expect(traceOf(market, kind)).toBe(traceOf(market, kind));
    }),
  );
});

test('after a reset, a controller behaves as new', () => {
  fc.assert(
    fc.property(anyMarket(), anyKind, (market, kind) => {
      const used = [];
      const fresh = traceOf(market, kind, (node) => {
        used[node.index] = KINDS[kind](node);
        return used[node.index];
      });
      for (const controller of used) controller.reset();
      expect(traceOf(market, kind, ({ index }) => used[index])).toBe(fresh);
    }),
  );
});

test('random controllers keep to their probabilities', () => {
  const tallies = new Map();
  /** Sums how far each outcome of a draw is from what was expected, and the variance of that sum. */
  function tally(name, probability, hasHappened) {
    const [excess, variance] = tallies.get(name) ?? [0, 0];
    tallies.set(name, [excess + Number(hasHappened) - probability, variance + probability * (1 - probability)]);
  }
  const shares = fc.record({
    pAccept: fc.constantFrom(0, 0.1, 0.3),
    pEnd: fc.constantFrom(0, 0.2),
    pReject: fc.constant(0.5),
  });
  const rules = { offeringIsAccepting: true, avoidUltimatum: false, nSteps: 8 };
  const answerOf = { accept: 'pAccept', reject: 'pReject', end: 'pEnd' };

  fc.assert(
    fc.property(anyMarket({ partners: ['stubborn'] }), shares, fc.boolean(), (market, chances, isSync) => {
      const given = isSync ? chances : { pAccept: chances.pAccept };
      const make = ({ ufun, seed }) => (isSync ? randomSyncController : randomController)({ ufun, seed, ...given });
      const { nodes, events } = playMarket(market, make, { rules });
      // Every new offer is put to the party that moves next, whose first word on it is a draw.
      const isNew = [];
      const own = new Set(nodes.flatMap((node) => movesOf(node, events)));
      for (const event of events) {
        const { session, type, result } = event;
        const hasEnded = result?.reason === 'walkedAway';
        if (isNew[session] && (hasEnded || (own.has(event) && type !== 'wait'))) {
          for (const name in given) tally(`${isSync} ${name}`, given[name], answerOf[type] === name);
        }
        if (['offer', 'accept', 'reject', 'pass'].includes(type)) isNew[session] = type === 'offer';
      }
    }),
  );
  expect(tallies.size).toBe(4);
  for (const [name, [excess, variance]] of tallies)
    expect(Math.abs(excess), name).toBeLessThan(4 * Math.sqrt(variance));
});
