import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { negotiate } from '../sessions/negotiate.ts';
import { paretoSeeker, timeBased } from './index.ts';

const space = outcomeSpace({ price: integer(0, 10) });
const ufuns = [(price) => price / 10, (price) => 1 - price / 10].map((price) =>
  linearAdditive(space, { values: { price }, reservedValue: 0 }),
);

function agreementRate(strategy, pEnd) {
  const parties = ufuns.map((ufun) => ({ ufun, strategy }));
  const results = Array.from({ length: 200 }, (_, seed) => negotiate({ pEnd, seed, parties }));
  return results.filter(({ status }) => status === 'agreement').length / results.length;
}

test('linear conceders meet half way through the expected length, if the session lasts so long', () => {
  expect(agreementRate(timeBased({ curve: 'linear' }), 0.02)).toBeCloseTo(0.98 ** 25, 1);
});

test('seekers agree in at least the sessions that last the expected length', () => {
  expect(agreementRate(paretoSeeker(), 0.1)).toBeGreaterThan(0.9 ** 10);
});
