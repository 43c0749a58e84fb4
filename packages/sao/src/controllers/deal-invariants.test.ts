import { createRng } from '@counteroffer/core';
import { integer } from '@counteroffer/outcomes';
import { invert, mapping } from '@counteroffer/preferences';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomOffers, timeBased } from '../negotiators/index.ts';
import { createSession } from '../sessions/session.ts';
import { singleAgreementAspirationController } from './aspiration.ts';
import { bestDealController } from './best-deal.ts';
import { anyMarket, dealsOf, movesOf, playMarket } from './markets.fixtures.ts';
import { singleAgreementRandomController } from './random.ts';
import { targetQuantityController } from './target-quantity.ts';

const isCommitting = ({ type }) => type === 'offer' || type === 'accept';
const sum = (deals) => deals.reduce((units, { quantity }) => units + quantity, 0);

test('strict single agreement never makes two deals, and neither mode accepts two or goes on after one', () => {
  fc.assert(
    fc.property(anyMarket(), fc.constantFrom(true, true, false), fc.nat(2), (market, strict, kind) => {
      const { nodes, events, results } = playMarket(market, ({ ufun, seed, index }) =>
        (kind + index) % 3 === 0
          ? singleAgreementRandomController({ ufun, seed, strict, pAccept: 0.4 })
          : singleAgreementAspirationController({ ufun, seed, strict, curve: 'conceder' }),
      );
      for (const node of nodes) {
        const deals = dealsOf(node, results);
        expect(node.controller.agreements).toHaveLength(deals.length);
        if (strict) expect(deals.length).toBeLessThanOrEqual(1);

        const accepted = [...node.seats].filter(([session, party]) => {
          const { agreement, acceptances, offers } = results[session];
          return (
            agreement !== null &&
            acceptances.some((given) => given.party === party && given.offer === offers.length - 1)
          );
        });
        expect(accepted.length).toBeLessThanOrEqual(1);

        const known = events.findIndex((event) => node.seats.has(event.session) && event.result?.agreement);
        const late = known < 0 ? [] : movesOf(node, events.slice(known)).filter(isCommitting);
        // Under avoidUltimatum, a session's first offer is published at the draw, some time after it was made.
        const isDrawn = (move) =>
          move === events.find(({ session, type }) => session === move.session && type === 'offer');
        expect(late.filter((move) => strict || !market.hasOddRules || !isDrawn(move))).toEqual([]);
      }
    }),
  );
});

test('what the aspiration controller offers or accepts meets its level then, and its reserved value', () => {
  const shape = fc.record({
    curve: fc.constantFrom(4, 1, 0.25),
    maxAspiration: fc.constantFrom(1, 0.7),
    strict: fc.boolean(),
  });
  fc.assert(
    fc.property(anyMarket(), shape, (market, options) => {
      const make = ({ ufun, seed }) => singleAgreementAspirationController({ ufun, seed, ...options });
      const { nodes, events } = playMarket(market, make, { rules: { nSteps: 7 } });
      const short = nodes.flatMap((node) => {
        const { ufun } = node;
        const floor = ufun.reservedValue;
        const levelAt = (step) =>
          floor + (invert(ufun).max() - floor) * options.maxAspiration * (1 - ((step + 1) / 8) ** options.curve);
        return movesOf(node, events)
          .filter(isCommitting)
          .filter(({ outcome, step }) => ufun.evaluate(outcome) < Math.max(floor, levelAt(step) - 1e-12));
      });
      expect(short).toEqual([]);
    }),
  );
});

test('trading controllers never exceed the need, keep to their retries, and call back exactly once', () => {
  const partners = ['a', 'b'];
  const ufunOn = (space) => mapping(space, { utilities: () => 1 });
  const needs = fc.tuple(fc.nat(7), fc.nat(7));
  fc.assert(
    fc.property(anyMarket(), needs, fc.nat(2), fc.nat(1), (market, [first, second], maxRetries, kind) => {
      const owners = [];
      function make({ seed, index, sessions }) {
        const owner = { calls: [], asked: [], retried: [], isBestDeal: (kind + index) % 2 === 0 };
        owners[index] = owner;
        const rng = createRng(seed);
        const shared = { seed, side: rng.pick(['buy', 'sell']), onDone: (secured) => owner.calls.push(secured) };
        if (owner.isBestDeal) return bestDealController({ ...shared, needed: [0, first, second], timeThreshold: 0.4 });
        function request({ partner, space, seat }) {
          owner.asked.push(partner);
          if (rng.next() < 0.3) return;
          const parties = rng.shuffle([seat, { ufun: ufunOn(space), strategy: randomOffers({ pAccept: 0.2 }) }]);
          owner.retried.push(sessions.push(createSession({ nSteps: 2, seed: rng.int(1e9), parties })) - 1);
        }
        const retry = { partners, request, maxRetries, unitPrice: integer(1, 2), day: 2 };
        const strategy = rng.pick([timeBased({ curve: 'conceder' }), randomOffers({ pAccept: 0.5 })]);
        return targetQuantityController({ ...shared, quantity: first + 1, strategy, retry });
      }
      const { nodes, results } = playMarket(market, make, { isTrade: true });
      for (const [index, { calls, asked, retried, isBestDeal }] of owners.entries()) {
        const deals = [
          ...dealsOf(nodes[index], results),
          ...retried.flatMap((session) => results[session].agreement ?? []),
        ];
        expect(calls).toEqual([sum(deals)]);
        if (isBestDeal) {
          expect(sum(deals.filter(({ deliveryDay }) => deliveryDay === 1))).toBeLessThanOrEqual(first);
          expect(sum(deals.filter(({ deliveryDay }) => deliveryDay === 2))).toBeLessThanOrEqual(second);
          continue;
        }
        expect(sum(deals)).toBeLessThanOrEqual(first + 1);
        const mostAsked = Math.max(...partners.map((partner) => asked.filter((name) => name === partner).length));
        expect(mostAsked).toBeLessThanOrEqual(maxRetries);
        if (sum(deals) <= first) expect(asked).toHaveLength(partners.length * maxRetries);
      }
    }),
  );
});
