import { linearAdditive } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { cases, spaceOf } from '../recorded.fixtures.ts';
import { centreUfun } from './index.ts';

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

test.each(cases.filter((it) => 'nEdges' in it))('$at, $kind', (given) => {
  const { space, read } = spaceOf(given);
  const ufun = ufunOf(given, space);
  for (const [deals, utility] of given.utilities) expect(ufun.evaluate(deals.map(read))).toBeCloseTo(utility, 9);
  for (const { earlier, utilities } of given.sideUtilities) {
    const side = ufun.sideUfun(earlier.map(read));
    for (const [text, utility] of Object.entries(utilities)) expect(side.evaluate(read(text))).toBeCloseTo(utility, 9);
  }
});
