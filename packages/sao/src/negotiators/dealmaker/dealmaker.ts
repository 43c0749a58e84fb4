import { checkNumber, checkOptions, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import { acceptNext } from '../../components/acceptance.ts';
import { composeStrategy } from '../../components/compose.ts';
import { anyOf } from '../../components/conditions.ts';
import { offerAbove } from '../../components/offering.ts';
import type { Part } from '../../components/part.ts';
import { type AcceptOverWaitingOptions, acceptOverWaiting } from '../../components/prospects/accept-over-waiting.ts';
import { type ClosingTargetOptions, closingTarget } from '../../components/prospects/closing-target.ts';
import { pickLikeliest } from '../../components/prospects/pick-likeliest.ts';
import { prospectsPart } from '../../components/prospects/prospects.ts';
import { proposedOutcome, type State } from '../../mechanism/negotiator.ts';
import type { Strategy } from '../../mechanism/strategy.ts';
import { type NameOption, nameOf } from '../name.ts';
import { isHopeless } from './hopeless.ts';
import { bestLastOffer, type LastOffer } from './last-offer.ts';
import { newInPlaceOf } from './new-offer.ts';

/** The options of `dealmaker`'s parts, and its belief about the last offer. */
export interface DealmakerOptions extends ClosingTargetOptions, AcceptOverWaitingOptions, NameOption {
  /**
   * The chance that the partner takes the last offer of a session whenever it beats no deal. Default: 0.1, or 0.3 where
   * ufuns are shown.
   */
  readonly ultimatum?: number;
}

export const DEALMAKER_OPTIONS = ['closing', 'depth', 'patience', 'faith', 'ultimatum'] as const;

/**
 * The strongest of the built-in strategies. It holds to its best outcome until few offers are left, and then comes down
 * through those that its partner is likeliest to accept. It takes an offer as soon as waiting promises no more, and
 * does not count on being able to go back to one. It uses its partner's ufun if that is shown.
 */
export function dealmaker(options: DealmakerOptions = {}): Strategy {
  checkStrayOptions('dealmaker', arguments, 1);
  checkOptions('dealmaker', options, [...DEALMAKER_OPTIONS, 'name']);
  const { closing, depth, patience, faith, ultimatum } = options;
  if (ultimatum !== undefined) checkNumber('dealmaker: ultimatum', ultimatum, PROBABILITY);
  const offering = offerAbove(closingTarget({ closing, depth }), pickLikeliest());
  const acceptance = anyOf(acceptOverWaiting({ patience, faith }), acceptNext());
  const lastOffer = lastOfferPart(ultimatum);

  return composeStrategy(nameOf('dealmaker', options), {
    offering: {
      create({ use }) {
        const [prospects, lastAt, offer] = [use(prospectsPart), use(lastOffer), use(offering)];
        return (state) => {
          const proposal = lastAt(state)?.outcome ?? offer(state);
          const outcome = proposedOutcome(proposal);
          return outcome === null ? proposal : newInPlaceOf(outcome, prospects);
        };
      },
    },
    acceptance: {
      create({ use, ufun }) {
        const [prospects, lastAt, accepts] = [use(prospectsPart), use(lastOffer), use(acceptance)];
        return (state) => {
          const last = lastAt(state);
          if (last === undefined) return accepts(state);
          return (
            ufun.evaluate(state.offer) >= Math.max(prospects.floor, last.worth - prospects.stance.inverter.rounding)
          );
        };
      },
    },
    walkAway: isHopeless,
    estimate: { create: ({ use }) => use(prospectsPart).losses.estimate },
  });
}

/** Gives `undefined` unless the party's offer on this turn is the last word but for its answer. */
function lastOfferPart(given: number | undefined): Part<(state: State) => LastOffer | undefined> {
  return {
    create({ use, ufun, partnerUfun }) {
      const prospects = use(prospectsPart);
      const ultimatum = given ?? (partnerUfun ? 0.3 : 0.1);
      return (state) => {
        const { countdown, stance } = prospects.at(state);
        if (!countdown.isLastTurn || countdown.offersLeft === 0) return undefined;
        const noDeal = Number.isFinite(ufun.reservedValue) ? ufun.rationalFloor(state) : stance.low;
        return bestLastOffer(prospects, noDeal, ultimatum);
      };
    },
  };
}
