import { checkStrayOptions } from '@counteroffer/core/internal';
import { type OfferSelector, trust } from '../part.ts';
import { prospectsPart } from './prospects.ts';

/** What each refusal adds to an outcome's loss, so that offers go round the likeliest few. */
const WEAR = 0.045;
/** The loss that the party's whole stake is worth when it picks. It settles near ties. */
const GREED = 0.06;

/**
 * Picks what the partner is likeliest to accept, by its ufun if that is shown and otherwise by the frequency model. It
 * moves on from an outcome that has been refused.
 */
export function pickLikeliest(): OfferSelector {
  checkStrayOptions('pickLikeliest', arguments, 0);
  return trust<OfferSelector>({
    create({ use }) {
      const prospects = use(prospectsPart);
      return (threshold, state) => {
        const { list, room } = prospects.at(state);
        const chosen = list.cheapestFrom(
          threshold,
          ({ loss, timesSent, candidate }) => loss + WEAR * timesSent - GREED * room.shareOf(candidate.utility),
        );
        return chosen?.candidate.outcome ?? null;
      };
    },
  });
}
