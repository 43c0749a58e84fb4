import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { mapping } from '@counteroffer/preferences';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from './analyze.ts';
import { betterDeal } from './better-deal.ts';

const tables = fc.integer({ min: 2, max: 4 }).chain((parties) => {
  const row = fc.array(fc.integer({ min: 0, max: 5 }), { minLength: parties, maxLength: parties });
  return fc.array(row, { minLength: 2, maxLength: 12 });
});

test('there is one exactly where an outcome dominates, and none of those has a greater least gain', () => {
  const holds = (table) => {
    const space = outcomeSpace({ row: integer(0, table.length - 1) });
    const rows = table.map((row) => row.map((utility, party) => utility * 100 ** party));
    const [deal] = rows;
    const { frontier, stakes } = analyze(
      deal.map((_, at) => mapping(space, { utilities: ({ row }) => rows[row][at] })),
    );
    const leastGain = (row) => Math.min(...stakes.map(({ min, max }, at) => (row[at] - deal[at]) / (max - min || 1)));
    const dominating = rows.filter((row) => leastGain(row) >= 0 && row.some((utility, at) => utility > deal[at]));

    const better = betterDeal(frontier, stakes, deal);

    if (dominating.length === 0) return expect(better).toBeNull();
    expect(dominating).toContainEqual(better.utilities);
    expect(leastGain(better.utilities)).toBeCloseTo(Math.max(...dominating.map(leastGain)), 9);
  };
  fc.assert(fc.property(tables, (table) => void holds(table)));
});

test('rounding makes no deal better', () => {
  const stakes = [0, 1].map(() => ({ min: 0, max: 1 }));
  expect(betterDeal([{ outcome: {}, utilities: [0.1 + 0.2, 0.5] }], stakes, [0.3, 0.5])).toBeNull();
});
