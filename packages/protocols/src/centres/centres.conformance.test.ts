import { readFileSync } from 'node:fs';
import { categorical, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { centreUfun } from './index.ts';

const cases = JSON.parse(readFileSync(`${process.env.REFERENCE_DIR}/protocols/centres.json`, 'utf8'));

function ufunOf({ kind, nEdges, reservedValue, sides, edgeWeights, table }, space) {
  if (sides) {
    const ufuns = sides.map((side) =>
      linearAdditive(space, { ...side, reservedValue: side.reservedValue ?? undefined }),
    );
    return centreUfun({ kind, ufuns, reservedValue, ...(edgeWeights && { weights: edgeWeights }) });
  }
  const days = kind === 'dinners' && { days: space.issues[0].values };
  return centreUfun({ kind, spaces: Array(nEdges).fill(space), utilities: table, reservedValue, ...days });
}

test('there are cases', () => expect(cases.length).toBeGreaterThan(0));

test.each(cases.map((it, at) => [at, it.kind, it]))('case %i, %s', (_, __, given) => {
  const issues = Object.entries(given.issues);
  const space = outcomeSpace(issues.map(([name, values]) => [name, categorical(values)]));
  const outcomeOf = (text) => text && Object.fromEntries(text.split(' ').map((value, at) => [issues[at][0], value]));
  const ufun = ufunOf(given, space);
  for (const [deals, utility] of given.utilities) expect(ufun.evaluate(deals.map(outcomeOf))).toBeCloseTo(utility, 9);
  for (const { earlier, utilities } of given.sideUtilities) {
    const side = ufun.sideUfun(earlier.map(outcomeOf));
    for (const [text, utility] of Object.entries(utilities))
      expect(side.evaluate(outcomeOf(text))).toBeCloseTo(utility, 9);
  }
});
