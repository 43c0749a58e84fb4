import { strategyCatalog } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { checkStrategy } from '../../index.ts';
import { brokenLaw } from '../broken-law.fixtures.ts';
import { SOUND } from './sound.fixtures.ts';

const options = { strict: true, runs: Number(process.env.FC_RUNS ?? 30), seed: process.env.FC_SEED ?? 0 };

/** As in the manual. */
const BROKEN_BY_DESIGN = { limitedOutcomes: ['takesGoodOffers'], random: ['takesGoodOffers'] };

test.each(SOUND)('a strategy that %s passes', (_, strategy) => checkStrategy(strategy, options));

test.each(strategyCatalog)('$name keeps the strict laws, but for those listed', ({ name, create, traits }) => {
  const broken = BROKEN_BY_DESIGN[name] ?? [];
  const without = (names) => ({
    ...options,
    traits: { rational: traits.rational },
    laws: Object.fromEntries(names.map((law) => [law, false])),
  });
  checkStrategy(create(), without(broken));
  for (const law of broken) {
    expect(brokenLaw(create(), { ...without(broken.filter((other) => other !== law)), runs: 500 })).toBe(law);
  }
});
