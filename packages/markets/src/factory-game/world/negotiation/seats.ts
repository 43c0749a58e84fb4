import type { Ufun } from '@counteroffer/preferences';
import type { NegotiatorContext, Party } from '@counteroffer/sao';
import { vacancyOf } from '@counteroffer/sao/internal';
import type { Bargainer } from '../../../core/agents/guard.ts';
import { guardedParty } from '../../../core/negotiation/negotiations.ts';
import type { Terms } from '../../../core/terms.ts';
import type { Negotiation } from '../../negotiation.ts';
import type { Player } from '../players.ts';
import { checkBargainer } from './request-options.ts';

/** One factory's part in a negotiation. */
export interface Seat {
  readonly player: Player;
  readonly negotiation: Negotiation;
  readonly bargainer: Bargainer;
  /** Asks the agent for a bargainer once more. */
  readonly choose: () => Bargainer | undefined;
}

/** The seat of a partner, unless it refuses. */
export function partnerSeat(player: Player, negotiation: Negotiation): Seat | undefined {
  const read = (answer: Bargainer | null) => (answer == null ? undefined : accept(player, answer));
  return seatOf(player, negotiation, () => player.ask('onRequest', [negotiation], read, undefined));
}

/** The seat of a requester, unless its function is at fault. */
export function requesterSeat(
  player: Player,
  negotiation: Negotiation,
  negotiator: (negotiation: Negotiation) => Bargainer,
): Seat | undefined {
  const { guard } = player;
  const make = () => guard.call(() => negotiator(negotiation));
  return seatOf(player, negotiation, () => guard.attempt('in making a negotiator', () => accept(player, make())));
}

/**
 * After a rollback, a session is made again. A controller's seat serves only one, so the agent is then asked for
 * another, and walks away if it has none.
 */
export function partyFor({ player: { guard }, bargainer, choose }: Seat, blank: Ufun<Terms>): Party<Terms> {
  let isUsedUp = false;
  function create(context: NegotiatorContext<Terms>) {
    const chosen = isUsedUp ? choose() : bargainer;
    const hasNone = chosen === undefined || (isUsedUp && chosen.strategy === bargainer.strategy);
    isUsedUp = vacancyOf(bargainer) !== undefined;
    return hasNone ? guard.lazyNegotiator(context, () => undefined) : guard.negotiator(context, chosen);
  }
  return guardedParty(guard, create, blank);
}

function seatOf(player: Player, negotiation: Negotiation, choose: Seat['choose']): Seat | undefined {
  const bargainer = choose();
  return bargainer && { player, negotiation, bargainer, choose };
}

function accept({ guard }: Player, bargainer: Bargainer): Bargainer {
  guard.noteSeat(bargainer);
  return checkBargainer('A negotiator', bargainer);
}
