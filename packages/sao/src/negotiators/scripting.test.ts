import { categorical, outcomeSpace, stepped } from '@counteroffer/outcomes';
import { affineValue, linearAdditive, withPrivateConstraint } from '@counteroffer/preferences';
import { describe, expect, test } from 'vitest';
import {
  alwaysAccept,
  createSession,
  defineStrategy,
  negotiate,
  randomController,
  randomSyncController,
  resumeSession,
  singleAgreementRandomController,
  strategyCatalog,
  timeBased,
} from '../index.ts';

function ufunsOver(price) {
  const space = outcomeSpace({ price, lots: stepped(50, 200, 50), speed: categorical(['slow', 'fast']) });
  const slope = 1 / price.max;
  const lots = affineValue({ slope: 0.002 });
  return [
    linearAdditive(space, {
      values: { price: affineValue({ slope: -slope, bias: 1 }), lots, speed: { slow: 0, fast: 0.2 } },
    }),
    linearAdditive(space, { values: { price: affineValue({ slope }), lots }, ignore: ['speed'] }),
  ];
}

const [free, seller] = ufunsOver(stepped(0, 2, 0.1));
// It rules out the best outcome of each side.
const buyer = withPrivateConstraint(free, { sum: { price: 50, lots: 1 }, max: 160 });
const isAllowed = ({ price, lots }) => Math.round(50 * price) + lots <= 160;
const play = (ufun, strategy, options) =>
  negotiate({
    nSteps: 20,
    parties: [
      { ufun, strategy },
      { ufun: seller, strategy: timeBased({ curve: 'linear' }) },
    ],
    ...options,
  });

function expectKept({ faults, offers, agreement }) {
  const own = offers.filter(({ party }) => party === 0).map(({ outcome }) => outcome);
  expect([faults, [...own, agreement].filter((outcome) => outcome && !isAllowed(outcome))]).toEqual([[], []]);
  expect(own.length).toBeGreaterThan(0);
}

describe.each(strategyCatalog)('$name', ({ create }) => {
  test.each([-Infinity, 0.3])('keeps to a private constraint, with a reserved value of %d', (reservedValue) => {
    for (const seed of [1, 2]) expectKept(play(buyer.withReservedValue(reservedValue), create(), { seed }));
  });

  // Reading the `values` of so long an issue throws.
  test('plays on 10^9 prices in cents', () => {
    const parties = wide.map((ufun, at) => ({ ufun, strategy: at === 0 ? create() : timeBased() }));
    const { faults, offers } = negotiate({ nSteps: 4, parties });
    expect([faults, offers.filter(({ outcome }) => !/^\d+(\.\d\d?)?$/.test(outcome.price))]).toEqual([[], []]);
  });
});
const wide = ufunsOver(stepped(0, 1e7, 0.01));

test.each([randomController, randomSyncController, singleAgreementRandomController])('%o keeps to it too', (make) => {
  const seat = make({ pAccept: 1 }).seat({ ufun: buyer });
  expectKept(negotiate({ nSteps: 20, parties: [seat, { ufun: seller, strategy: timeBased({ curve: 'linear' }) }] }));
});

test('an acceptance that breaks it counts as a rejection, and such an offer is a fault', () => {
  const result = play(buyer, alwaysAccept());
  expect([result.status, result.offers.length > 2]).toEqual(['agreement', true]);
  const careless = defineStrategy('careless', () => ({
    propose: () => ({ price: 2, lots: 200, speed: 'slow' }),
    respond: () => 'reject',
  }));
  expect(() => play(buyer, careless, { onFault: 'throw' })).toThrow("breaks the party's private constraint");
});

test('a partner learns nothing of it, even where ufuns are shown', () => {
  const seen = [];
  const curious = defineStrategy('curious', ({ space, partnerUfun }) => {
    seen.push(space, partnerUfun.constraints, partnerUfun.evaluateAll());
    return { propose: () => null, respond: () => 'end' };
  });
  negotiate({
    nSteps: 1,
    showUfuns: true,
    parties: [
      { ufun: buyer, strategy: timeBased() },
      { ufun: seller, strategy: curious },
    ],
  });
  expect(seen).toEqual([seller.space, [], free.evaluateAll()]);
});

test('a session on 10^9 prices, with a constraint, resumes from a checkpoint', () => {
  const ufuns = wide.with(0, withPrivateConstraint(wide[0], { bounds: { price: { max: 4000000.01 } } }));
  const options = { nSteps: 10, parties: ufuns.map((ufun) => ({ ufun, strategy: timeBased() })) };
  const session = createSession(options);
  session.step();
  const checkpoint = JSON.parse(JSON.stringify(session.checkpoint()));
  expect(resumeSession(checkpoint, options).run().offers).toEqual(negotiate(options).offers);
});
