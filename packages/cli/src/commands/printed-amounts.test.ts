import { summarize } from '@counteroffer/analysis';
import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { expDiscounted, mapping } from '@counteroffer/preferences';
import { tough } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { analysisAsJson, analysisAsText } from './analyze-report.ts';
import { runAsText } from './run-report.ts';

/** Every price has the same welfare. The deal is made in step 1. */
function haggle(nPrices) {
  const space = outcomeSpace({ price: integer(1, nPrices) });
  const money = (utilities) => mapping(space, { utilities, reservedValue: 0 });
  const parties = [
    {
      name: 'buyer',
      ufun: expDiscounted(
        money(({ price }) => 1000 * (20 - price)),
        { discount: 0.9 },
      ),
    },
    { name: 'seller', ufun: money(({ price }) => 1000 * price) },
  ].map((party) => ({ ...party, strategy: tough() }));
  const agreement = { price: 1 };
  const offers = [1, nPrices, 1].map((price, at) => ({ step: at >> 1, party: at % 2, outcome: { price } }));
  const result = { agreement, step: 1, offers, utilities: parties.map(({ ufun }) => ufun.evaluate(agreement, 1)) };
  const scenario = { name: 'haggle', space, profiles: parties };
  return { scenario, parties, result, summary: summarize(parties, { result }) };
}

test('a run shows the discount between the utility before and after it, in whole amounts', () => {
  const text = runAsText({ ...haggle(9), showOffers: true });
  expect(text).toMatch(/^buyer +tough +0 +19,000 +× 0.9 per step +17,100$/m);
  expect(text).not.toMatch(/\.\d{3}/);
});

test('so does an analysis', () => {
  const { scenario, summary } = haggle(9);
  const text = analysisAsText(scenario, summary);
  expect(text).toMatch(/^buyer +11,000 +19,000 +0 +× 0.9 per step$/m);
  expect(text).toMatch(/^buyer +19,000 +17,100 +0.900 /m);
  expect(text).toContain('Welfare: 18,100');
});

test.each([
  [9, ['(the deal, 1 of 9) 19,000 1,000 1']],
  [2, ['(the deal, tie) 19,000 1,000 1', '(tie) 18,000 2,000 2']],
])('the deal is marked among %i ties', (nPrices, rows) => {
  const { scenario, summary } = haggle(nPrices);
  const text = analysisAsText(scenario, summary).replace(/ +/g, ' ');
  expect(text.match(/(?<=^Greatest welfare )\(.*/gm).sort()).toEqual(rows);
});

test('what is only for readers stays out of the JSON', () => {
  const { scenario, summary } = haggle(2);
  expect(analysisAsJson(scenario, summary)).not.toMatch(/discount|issueValues/);
});
