import { checkStrayOptions } from '@counteroffer/core/internal';
import { frontierOf } from '../models/frontier.ts';
import type { OpponentModel } from '../models/model.ts';
import { checkPart, type OfferSelector } from '../part.ts';

/**
 * Picks the outcome that the model takes to be best for the partner. The search is repeated after each of the first
 * twenty offers, and then whenever their number has grown by a twentieth.
 *
 * A model without `score` is tried on the best 1,024 outcomes and, if there are more, on a fixed sample of as many
 * again.
 */
export function pickForPartner(model: OpponentModel): OfferSelector {
  checkStrayOptions('pickForPartner', arguments, 1);
  const part = frontierOf(checkPart('pickForPartner: the model', model, 'frequencyModel()'));
  return {
    create({ use }) {
      const frontier = use(part);
      return (threshold) => frontier.bestForPartner(threshold);
    },
  };
}
