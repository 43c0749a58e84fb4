import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { inverterOf } from '@counteroffer/preferences/internal';
import { acceptNext } from '../components/acceptance.ts';
import { composeStrategy } from '../components/compose.ts';
import type { OfferingPolicy } from '../components/part.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { type NameOption, nameOf } from './name.ts';

const offerBest: OfferingPolicy = {
  create({ ufun }) {
    const best = inverterOf(ufun).best();
    return () => best;
  },
};

/** Offers its best outcome and accepts nothing worse. Also called hardliner. */
export function tough(options: NameOption = {}): Strategy {
  checkStrayOptions('tough', arguments, 1);
  checkOptions('tough', options, ['name']);
  return composeStrategy(nameOf('tough', options), { offering: offerBest, acceptance: acceptNext() });
}
