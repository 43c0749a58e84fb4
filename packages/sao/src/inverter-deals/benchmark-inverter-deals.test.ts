import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { bruteForceInverter, invert, linearAdditive, presortingInverter } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { benchmarkInverterDeals, negotiate, timeBased } from '../index.ts';

const space = outcomeSpace({ price: integer(0, 100) });
const seller = linearAdditive(space, { values: { price: (price) => 50 + 2 * price } });
const buyer = linearAdditive(space, { values: { price: (price) => -price } });
const profiles = Object.entries({ seller, buyer }).map(([name, ufun]) => ({ name, ufun }));
const sellerRow = (mine, nSteps = 100) =>
  benchmarkInverterDeals({ inverters: { mine }, scenarios: [{ name: 's', profiles }], nSteps })[0];

test('an exact inverter changes nothing, and the figures are those of the six sessions', () => {
  const results = ['boulware', 'linear', 'conceder'].flatMap((curve) => {
    const parties = [
      { ufun: seller, strategy: timeBased({ curve: 'boulware' }) },
      { ufun: buyer, strategy: timeBased({ curve }) },
    ];
    return [parties, parties.toReversed()].map((seated) => negotiate({ nSteps: 100, parties: seated }));
  });
  const mean = (figure) => results.reduce((sum, result) => sum + figure(result), 0) / 6;
  const price = mean(({ agreement }) => agreement.price) / 100;
  expect(sellerRow(bruteForceInverter)).toEqual({
    problem: 's/seller',
    outcomes: '101',
    inverter: 'mine',
    seed: 0,
    agreementRate: 1,
    utility: expect.closeTo(price, 9),
    partnerUtility: expect.closeTo(1 - price, 9),
    step: expect.closeTo(
      mean(({ step }) => step),
      9,
    ),
    utilityChange: 0,
    sameDeals: 1,
    offerGap: 0,
    error: null,
  });
});

test('an inverter that knows only round prices asks for more, and strikes other deals', () => {
  const round = () => ({
    oneIn([low, high]) {
      const price = 20 * Math.max(0, Math.ceil((low - 50) / 40));
      return 50 + 2 * price <= high ? { price } : null;
    },
  });
  const [row, exact] = [sellerRow(round, 10), sellerRow(invert, 10)];
  expect(row.offerGap).toBeGreaterThan(0.03);
  expect(row.offerGap).toBeLessThan(0.2);
  expect(row.sameDeals).toBeLessThan(1);
  expect(row.utilityChange).toBeCloseTo(row.utility - exact.utility, 9);
});

test('wrong answers count as none, so the party stays at its best outcome', () => {
  const silent = sellerRow(() => ({ oneIn: () => null }));
  expect(sellerRow(() => ({ oneIn: () => ({ price: 'free' }) }))).toEqual(silent);
  expect(silent.offerGap).toBeGreaterThan(0.02);
});

test('a failure is reported in its row, and the rest go on', () => {
  const progress = [];
  const onProgress = ({ done, total }) => progress.push(`${done}/${total}`);
  const rows = benchmarkInverterDeals({
    inverters: { presortingInverter, invert },
    issues: [9],
    seeds: [1, 2],
    nSteps: 20,
    onProgress,
  });
  const refused = { agreementRate: null, error: expect.stringMatching(/^presortingInverter would take/) };
  expect(rows).toMatchObject([refused, { seed: 1, sameDeals: 1 }, refused, { seed: 2, sameDeals: 1 }]);
  expect(rows[1].utility).not.toBe(rows[3].utility);
  expect(progress).toEqual(['0/4', '1/4', '2/4', '3/4']);
});

test.each([
  [{ nSteps: 0 }, 'nSteps must be'],
  [{ width: 0.1 }, 'no option "width"'],
  [{ sizes: [] }, 'benchmarkInverterDeals needs a scenario or a size'],
])('refuses %j', (options, cause) => {
  expect(() => benchmarkInverterDeals(options)).toThrow(cause);
});
