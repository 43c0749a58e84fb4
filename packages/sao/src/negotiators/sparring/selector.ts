import { frequencyModel } from '../../components/models/frequency.ts';
import { EstimatedFrontier } from '../../components/models/frontier.ts';
import type { OfferSelector } from '../../components/part.ts';
import { pickRandom, pickWorst } from '../../components/selectors/by-utility.ts';
import type { SparringHabit } from './habits.ts';

/** How a partner chooses among the outcomes that meet its demand. */
export function selectorOf(habits: readonly SparringHabit[]): OfferSelector {
  if (habits.includes('modelsPartner')) return pickByFrequency;
  return habits.includes('offersAtRandom') ? pickRandom() : pickWorst();
}

/** As `pickForPartner(frequencyModel())`, but searches anew only when the count of offers has doubled, to save time. */
const pickByFrequency: OfferSelector = {
  create({ ufun, use }) {
    const frontier = new EstimatedFrontier(ufun, use(frequencyModel()));
    let count = 0;
    const observe = () => {
      count++;
      if ((count & (count - 1)) === 0) frontier.observe();
    };
    use({ create: () => ({ observe }) });
    return (threshold) => frontier.bestForPartner(threshold);
  },
};
