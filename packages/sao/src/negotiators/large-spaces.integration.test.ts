import { createRng } from '@counteroffer/core';
import { constrain } from '@counteroffer/outcomes';
import { invert, mapping } from '@counteroffer/preferences';
import { describe, expect, test } from 'vitest';
import { negotiate, parseStrategy, randomOffers, strategyCatalog } from '../index.ts';
import { additive, randomTables } from './ladder.fixtures.ts';

const sum = additive(randomTables(createRng(1), 20, 6));
const constrained = constrain(sum.space, ({ i0, i1, i2 }) => i0 + i1 + i2 < 9);
const UFUNS = {
  additive: sum.withReservedValue(0.55),
  'constrained and not additive': mapping(constrained, {
    utilities: (it) => sum.evaluate(it) ** 2,
    reservedValue: 0.3,
  }),
};
const RATIONAL = strategyCatalog.filter(({ traits }) => traits.rational);

describe.each(Object.entries(UFUNS))('on 6^20 outcomes, %s', (_, ufun) => {
  const offersOf = (strategy, nSteps) => {
    const parties = [strategy, randomOffers({ pAccept: 0 })].map((it) => ({ ufun, strategy: it }));
    return negotiate({ parties, nSteps }).offers.flatMap(({ party, outcome }) =>
      party === 0 ? [ufun.evaluate(outcome)] : [],
    );
  };

  test('the inverter is approximate', () => {
    expect(invert(ufun).exact).toBe(false);
  });

  test.each([...RATIONAL.map(({ name }) => name), 'naiveTitForTat:rankOnly=true', 'niceTitForTat:model=zeroSum'])(
    '%s makes rational offers',
    (text) => {
      const utilities = offersOf(parseStrategy(text), 4);
      expect(utilities.length).toBeGreaterThan(0);
      expect(Math.min(...utilities)).toBeGreaterThanOrEqual(ufun.reservedValue);
    },
  );

  test('Boulware takes no concession back', () => {
    const utilities = offersOf(parseStrategy('boulware'), 200);
    expect(utilities).toEqual(utilities.toSorted((a, b) => b - a));
    expect(new Set(utilities).size).toBeGreaterThan(20);
  });
});
