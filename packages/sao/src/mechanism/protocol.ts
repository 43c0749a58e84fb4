import type { Outcome } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import { hasData, type MoveWithData, type Proposal, type Response, type State } from './negotiator.ts';
import type { Offer } from './result.ts';
import type { Seat, Settings } from './settings.ts';
import type { Stopwatch } from './stopwatch.ts';
import { Timeline } from './timeline.ts';

export { INTERRUPTIONS, type Interruption } from './timeline.ts';

/**
 * The rules of stacked alternating offers, as a state machine that knows nothing of negotiators.
 * A driver opens a turn, asks the party whose turn it is, and feeds in its valid answers.
 */
export class AlternatingOffers<O extends Outcome> extends Timeline<O> {
  /** What the party whose turn it is has to do next. */
  phase: 'respond' | 'propose' = 'propose';
  /** How often in a row that party has waited. */
  waits = 0;

  #standing: Offer<O> | undefined;
  /** For each party, the number of the last offer that it stands behind. A new offer thus clears them all. */
  readonly #backs: number[];
  #nBackers = 0;
  /** Under `avoidUltimatum`, the opening offers so far, until one is drawn. */
  #openings: Offer<O>[] | undefined;

  constructor(settings: Settings<O>, stopwatch: Stopwatch) {
    super(settings, stopwatch);
    this.#backs = settings.seats.map(() => -1);
    if (settings.rules.avoidUltimatum) this.#openings = [];
  }

  state(party = this.party): State<O> {
    const standing = this.#standing;
    const state: State<O> = {
      step: this.step,
      relativeTime: this.relativeTime(party, this.step),
      elapsed: this.elapsed,
      offer: standing === undefined ? null : standing.outcome,
      data: standing?.data,
      proposer: standing === undefined || this.rules.hideProposer ? null : standing.party,
      nAcceptances: this.rules.hideAcceptances ? null : this.#nBackers,
      alreadyAccepted: this.#isBacking(party),
    };
    return this.withMessages(state, party);
  }

  respond(response: Response): void {
    if (response === 'reject') this.#reject();
    else if (response === 'accept') this.#accept();
    else if (response === 'noResponse') this.pass();
    else this.#stepBack(response);
  }

  propose(proposal: Proposal<O>): void {
    const { step, party } = this;
    if (proposal === null) this.pass();
    else if (typeof proposal === 'string') this.#stepBack(proposal);
    else this.#offer(hasData(proposal) ? { step, party, ...proposal } : { step, party, outcome: proposal });
  }

  /** Plays a response or a proposal that offers nothing, and sends its data. */
  send({ move: word, data }: MoveWithData): void {
    const { step, party, events } = this;
    const move = word === null || word === 'noResponse' ? 'pass' : word;
    this.sendWith(move, data, () => {
      // A second acceptance has no event unless it has something to say.
      if (move === 'accept' && this.#isBacking())
        events?.push({ type: move, step, party, outcome: this.#standing!.outcome });
      this.respond(word ?? 'noResponse');
    });
  }

  /** The party neither accepts nor offers; what is on the table stays. */
  pass(): void {
    this.events?.push({ type: 'pass', step: this.step, party: this.party });
    if (this.rules.endOnNoResponse) this.end('noResponse', this.party);
    else this.#nextTurn();
  }

  /** The newcomer moves last, and an offer on the table needs its acceptance too. */
  join(seat: Seat<O>): void {
    this.roster.add(seat);
    this.messages?.markRead(this.#backs.length);
    this.#backs.push(-1);
    this.reviewLimits();
    this.events?.push({ type: 'join', step: this.step, party: this.#backs.length - 1 });
  }

  /** Clears the table, since a deal among fewer parties is not the one that was accepted. */
  leave(party: number): void {
    this.departures.push({ step: this.step, party });
    this.farewells[party] = { ...this.endingOf(party, 'left'), endedBy: party };
    this.events ??= [];
    this.events.push({ type: 'leave', step: this.step, party });
    this.roster.remove(party);
    this.reviewLimits();
    this.#openings = this.#openings?.filter((opening) => opening.party !== party);
    this.#standing = undefined;
    this.#backs.fill(-1);
    this.#nBackers = 0;
    this.phase = 'propose';
    if (this.roster.order.length < 2) this.end('left', party);
    else if (party === this.party) this.#nextTurn();
  }

  /** The party no longer stands behind an offer that has become irrational, so that no such deal is made unasked. */
  setUfun(party: number, ufun: Ufun<O>): void {
    this.ufunChanges ??= [];
    this.ufunChanges.push({ step: this.step, party, nOffers: this.offers.length });
    this.roster.setUfun(party, ufun);
    this.reviewLimits();
    const isRational = ({ outcome }: Offer<O>) => ufun.isRational(outcome, this.timeOf(party, this.step));
    this.#openings = this.#openings?.filter((opening) => opening.party !== party || isRational(opening));
    if (this.#isBacking(party) && !isRational(this.#standing!)) this.#withdraw(party);
  }

  #offer(offer: Offer<O>): void {
    if (this.#openings !== undefined) this.#openings.push(offer);
    else if (this.rules.allowOfferingRejected || !this.#repeatsRejected(offer)) this.#table(offer);
    else {
      this.pass();
      return;
    }
    this.#nextTurn();
  }

  #repeatsRejected({ party, outcome }: Offer<O>): boolean {
    const { space } = this.settings;
    const standing = this.#standing;
    return standing !== undefined && standing.party !== party && space.key(standing.outcome) === space.key(outcome);
  }

  #table(offer: Offer<O>): void {
    this.#standing = offer;
    this.offers.push(offer);
    this.events?.push({ type: 'offer', ...offer });
    this.#nBackers = 0;
    if (this.rules.offeringIsAccepting) this.#back();
  }

  #accept(): void {
    const { step, party } = this;
    if (!this.#isBacking()) {
      this.#back();
      this.acceptances.push({ step, party, offer: this.offers.length - 1 });
      this.events?.push({ type: 'accept', step, party, outcome: this.#standing!.outcome });
    }
    if (this.#nBackers === this.roster.order.length) this.end('accepted', party, this.#standing!.outcome);
    else this.#nextTurn();
  }

  #reject(): void {
    if (this.#isBacking()) this.#withdraw(this.party);
    this.events?.push({ type: 'reject', step: this.step, party: this.party, outcome: this.#standing!.outcome });
    this.phase = 'propose';
  }

  #stepBack(move: 'wait' | 'leave' | 'end'): void {
    if (move === 'leave') this.leave(this.party);
    else if (move === 'end') this.end('walkedAway', this.party);
    else {
      this.events?.push({ type: 'wait', step: this.step, party: this.party });
      if (++this.waits > this.rules.maxWait) this.end('waiting', this.party);
    }
  }

  #back(): void {
    this.#backs[this.party] = this.offers.length;
    this.#nBackers++;
  }

  #withdraw(party: number): void {
    this.#backs[party] = -1;
    this.#nBackers--;
  }

  #isBacking(party = this.party): boolean {
    return this.#backs[party] === this.offers.length;
  }

  #nextTurn(): void {
    this.messages?.markRead(this.party);
    this.#advance();
  }

  #advance(): void {
    const isNewRound = this.roster.advance();
    this.giveTurn(this.roster.mover);
    this.phase = this.#standing === undefined ? 'propose' : 'respond';
    this.waits = 0;
    if (this.#openings !== undefined) {
      if (isNewRound) this.#drawOpening(this.#openings);
    } else if ((isNewRound || this.rules.oneOfferPerStep) && this.isStepOpen) this.#nextStep();
  }

  #drawOpening(openings: readonly Offer<O>[]): void {
    if (openings.length === 0) {
      this.#nextStep();
      return;
    }
    const opening = this.settings.rng.stream('opening').pick(openings);
    this.#openings = undefined;
    this.roster.startWith(opening.party);
    this.party = opening.party;
    this.#table(opening);
    this.#advance();
  }

  #nextStep(): void {
    const reason = this.closeStep();
    if (reason !== undefined) this.interrupt(reason);
  }
}
