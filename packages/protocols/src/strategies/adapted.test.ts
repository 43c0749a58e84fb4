import { expDiscounted } from '@counteroffer/preferences';
import { negotiate, strategyCatalog, withData } from '@counteroffer/sao';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adapted, car, tau, war } from '../index.ts';
import { anyTables, partiesOf, scripted, table, traceOf, ufunsOf } from '../scenarios.fixtures.ts';

const ownOffers = (result) => result.offers.filter(({ party }) => party === 0).map(({ outcome }) => outcome.id);
/** Goes through every outcome and accepts none, so that a session lasts. */
const lasting = ({ utilities }) => scripted([...utilities.keys()]);

function obviousOffers({ utilities, reserved }, wishes, count) {
  const offers = [];
  let isRepeating = false;
  for (let step = 0; step < count; step++) {
    const wish = wishes[Math.min(step, wishes.length - 1)];
    const gap = (id) => Math.abs(utilities[id] - utilities[wish]);
    const left = [...utilities.keys()].filter((id) => utilities[id] >= reserved && !offers.includes(id));
    left.sort((a, b) => gap(a) - gap(b) || utilities[b] - utilities[a] || a - b);
    const next = offers.includes(wish) ? left[0] : wish;
    isRepeating ||= next === undefined;
    offers.push(isRepeating ? offers.at(-1) : next);
  }
  return offers;
}

test('a repeated offer gives way to the nearest new one, as an obvious search finds it', () => {
  fc.assert(
    fc.property(anyTables({ maxParties: 2 }), fc.array(fc.nat(), { minLength: 1 }), (tables, draws) => {
      const size = tables[0].utilities.length;
      const wishes = draws.map((draw) => draw % size);
      const parties = partiesOf(tables, [adapted({ strategy: scripted(wishes) }), lasting(tables[1])]);
      expect(ownOffers(tau().negotiate({ parties }))).toEqual(obviousOffers(tables[0], wishes, size + 1));
    }),
    { numRuns: 500 },
  );
});

const PAIR = [table(1, 0, 1, 2, 3), table(0, 3, 2, 1, 0)];

test.each([
  ['rational', [0, 1, 2, 3]],
  ['own', [0]],
])("with accept: '%s', it accepts %j", (accept, expected) => {
  const strategy = scripted([3], ({ offer }) => (offer.id === 0 ? 'accept' : 'noResponse'));
  const result = tau().negotiate({
    nSteps: 4,
    parties: partiesOf(PAIR, [adapted({ strategy, accept }), lasting(PAIR[1])]),
  });
  expect(traceOf(result).flatMap(([, , id, acceptors]) => (acceptors.includes(0) ? [id] : []))).toEqual(expected);
});

test('it offers for a strategy that passes, keeps data with its own offer only, and passes callbacks on', async () => {
  const heard = [];
  const moves = [null, withData({ id: 1 }, 'mine'), withData({ id: 1 }, 'again'), 'leave'];
  const create = () => ({
    propose: async ({ step }) => moves[step],
    respond: async () => 'reject',
    onEnd: ({ reason }) => heard.push(reason),
  });
  const parties = partiesOf(PAIR, [adapted({ strategy: { name: 'slow', create } }), lasting(PAIR[1])]);
  const result = await tau().negotiateAsync({ parties });
  expect(ownOffers(result)).toEqual([3, 1, 2]);
  expect(result.offers.flatMap(({ data }) => data ?? [])).toEqual(['mine']);
  expect(heard).toEqual(['walkedAway']);
});

test.each(strategyCatalog)('$name plays TAU without a fault once it is adapted', (entry) => {
  const parties = partiesOf(PAIR, [adapted({ strategy: entry.create() }), car()]);
  expect(tau().negotiate({ nSteps: 10, parties }).faults).toEqual([]);
});

test.each([car(), war(), adapted({ strategy: scripted([3]) })])(
  '$name follows a discount without a fault',
  (strategy) => {
    const tables = [table(6, 0, 7, 8, 10), PAIR[1]];
    const [own, other] = ufunsOf(tables);
    const ufun = expDiscounted(own, { discount: 0.9, factor: 'step', dynamicReservation: false });
    const result = tau().negotiate({
      parties: [
        { ufun, strategy },
        { ufun: other, strategy: lasting(PAIR[1]) },
      ],
    });
    expect(ownOffers(result)).toEqual(strategy.name === 'war' ? [0, 3, 2, 2, 2] : [3, 2, 2, 2, 2]);
  },
);

test("it passes on the strategy's estimate", () => {
  const tables = [table(0, 0, 1, 2), table(0, 2, 1, 0)];
  const estimate = () => ufunsOf(tables)[1];
  const strategy = adapted({
    strategy: { name: 'seer', create: (context) => ({ ...scripted([2]).create(context), estimate }) },
  });
  const { estimates } = negotiate({ nSteps: 2, scoreEstimates: true, parties: partiesOf(tables, [strategy, car()]) });
  expect(estimates[0].accuracy).toBe(1);
});
