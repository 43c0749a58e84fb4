import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import type { Session, State } from '@counteroffer/sao';
import { blankUfun } from '../core/negotiation/negotiations.ts';
import { type Side, type TermRanges, type Terms, termsSpace } from '../core/terms.ts';

/** A negotiation as one of its two factories sees it. It is a snapshot. */
export interface Negotiation {
  /** The other factory's id, which is the same every day. */
  readonly partner: string;
  readonly side: Side;
  /** What may be offered. Anything else ends the negotiation. */
  readonly ranges: TermRanges;
  /** The same as an outcome space. */
  readonly space: OutcomeSpace<Terms>;
  /** Counted from 0. In a step, each side has one turn. */
  readonly step: number;
  /** (step + 1) / (nSteps + 1). */
  readonly relativeTime: number;
  readonly isMyTurn: boolean;
  /** The partner's offer, if that is on the table. */
  readonly offer: Terms | null;
  /** The factory's own offer, if that is on the table. */
  readonly ownOffer: Terms | null;
}

/** A negotiation with an offer to answer. */
export interface OfferedNegotiation extends Negotiation {
  readonly offer: Terms;
}

/** What all of a day's negotiations about one product share. */
export class Agenda {
  readonly ranges: TermRanges;
  readonly space: OutcomeSpace<Terms>;
  readonly blank: Ufun<Terms>;
  readonly nSteps: number;

  constructor(ranges: TermRanges, nSteps: number) {
    this.ranges = ranges;
    this.space = termsSpace(ranges);
    this.blank = blankUfun(this.space);
    this.nSteps = nSteps;
  }
}

/** What is read of a running session. */
export interface Progress extends Pick<Session<Terms>, 'party' | 'status'> {
  readonly state: Pick<State<Terms>, 'step' | 'offer' | 'proposer'>;
}

/** One factory's end of a negotiation. Agents get only snapshots of it. */
export class Channel {
  readonly partner: string;
  readonly side: Side;
  readonly agenda: Agenda;
  /** 0 for the factory that makes the first offer. */
  readonly party: 0 | 1;
  /** Set while the negotiation runs. */
  session: Progress | undefined;

  constructor(partner: string, side: Side, agenda: Agenda, party: 0 | 1) {
    this.partner = partner;
    this.side = side;
    this.agenda = agenda;
    this.party = party;
  }

  /** As it is now; it must be running. */
  snapshot(): Negotiation {
    const { party, state } = this.session!;
    const { ranges, space, nSteps } = this.agenda;
    const isOwn = state.proposer === this.party;
    return {
      partner: this.partner,
      side: this.side,
      ranges,
      space,
      step: state.step,
      // The session's own goes by seconds too, and those limits are hidden.
      relativeTime: (state.step + 1) / (nSteps + 1),
      isMyTurn: party === this.party,
      offer: isOwn ? null : state.offer,
      ownOffer: isOwn ? state.offer : null,
    };
  }
}
