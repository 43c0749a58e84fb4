import type { Outcome, Time } from '@counteroffer/core';
import { invalidOption, PROBABILITY } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import type {
  AsyncNegotiator,
  Ending,
  NegotiatorContext,
  OfferState,
  PartnerMessage,
  PartnerOffer,
  PartnerResponse,
  Proposal,
  Response,
  State,
} from '@counteroffer/sao';
import { proposedOutcome } from '@counteroffer/sao';
import type { AcceptanceEstimate } from '../acceptance.ts';
import { andThen, Dialogue, type Eventually } from '../asking/dialogue.ts';
import { answerCost, type Query } from '../asking/query.ts';
import type { AsyncUser } from '../asking/user.ts';
import { lowerBound, upperBound } from '../beliefs/measures.ts';
import { checkNumbers } from '../policy.ts';
import { BaseNegotiator } from './base-negotiator.ts';
import type { Settings } from './options.ts';
import { type ElicitationReport, reportOf } from './report.ts';
import type { Rule, Situation } from './rule.ts';

/** What a family of elicitors adds to the common settings. */
export interface Family<O extends Outcome> {
  /** The beliefs to start from, if not the party's ufun. */
  startFrom?(prior: Ufun<O>, user: AsyncUser<O>): Ufun<O>;
  createRule(dialogue: Dialogue<O>, seat: NegotiatorContext<O>): Rule<O>;
}

/** Ten fees of 0.01 are to fit a budget of 0.1. */
const BUDGET_ROUNDING = 1 + 1e-9;

/** The negotiator of every elicitor: it decides when to ask, offer, accept and end, and its rule decides what to ask. */
export class Elicitor<O extends Outcome> implements AsyncNegotiator<O> {
  /** Set as the session ends. */
  report: ElicitationReport<O> | undefined;
  readonly #settings: Settings<O>;
  readonly #seat: NegotiatorContext<O>;
  readonly #dialogue: Dialogue<O>;
  readonly #rule: Rule<O>;
  readonly #base: BaseNegotiator<O>;
  readonly #acceptance: AcceptanceEstimate;
  readonly #score: (ending: Ending<O>) => ElicitationReport<O>;
  /** What plans take no deal to be worth if any deal beats it: the least that a deal could be worth. */
  readonly #least: number;
  #lastOpenedIn = -1;
  /** Whether another party moves before it in each step, so that its offers are answered a step later. */
  #movesLate: boolean | undefined;
  /** Under `hideAcceptances`, its own offer while that is on the table. */
  #standing: O | null = null;

  constructor(settings: Settings<O>, family: Family<O>, seat: NegotiatorContext<O>) {
    const user = settings.userOf(seat);
    if (user.truth !== undefined && !user.truth.space.equals(seat.space)) {
      const issues = user.truth.space.issues.map(({ name }) => name);
      throw invalidOption("The space of the user's true ufun", 'that of the negotiation', issues);
    }
    const dialogue = new Dialogue(family.startFrom?.(seat.ufun, user) ?? seat.ufun, user);
    this.#settings = settings;
    this.#seat = seat;
    this.#dialogue = dialogue;
    this.#rule = family.createRule(dialogue, seat);
    this.#base = new BaseNegotiator(settings.base, seat, dialogue.knowledge, settings.expector);
    this.#acceptance = settings.acceptance.create({ ...seat, rng: seat.rng.stream('acceptance') });
    this.#score = (ending) => reportOf(dialogue, seat.ufun, user.truth, ending);
    this.#least = dialogue.knowledge.beliefs.reduce((least, belief) => Math.min(least, lowerBound(belief)), Infinity);
  }

  respond(state: OfferState<O>): Eventually<Response> {
    this.#movesLate ??= true;
    // The offer on the table is a chance of a deal, even when no offer of its own is.
    const situation = this.#situation(state, Math.max(1, this.#offersLeft(state)));
    if (this.#isHopeless(situation)) return 'end';
    const index = this.#dialogue.knowledge.indexOf(state.offer);
    const isNew = !state.alreadyAccepted && state.proposer !== this.#seat.party;
    const queries = this.#beforeResponse(situation, state.step, isNew ? index : undefined);
    return andThen(this.#dialogue.askAll(queries, state.step), () => {
      if (this.#isHopeless(situation)) return 'end';
      if (!state.alreadyAccepted && this.#beatsBestOffer(index, situation)) return 'accept';
      return this.#isWaiting(state, situation) ? 'reject' : this.#base.move(state, (base) => base.respond(state));
    });
  }

  propose(state: State<O>): Eventually<Proposal<O>> {
    this.#movesLate ??= false;
    const situation = this.#situation(state, this.#offersLeft(state));
    if (this.#isHopeless(situation)) return 'end';
    return andThen(this.#dialogue.askAll(this.#openings(situation, state.step), state.step), () => {
      if (this.#isHopeless(situation)) return 'end';
      const proposal = this.#proposal(state, situation);
      if (state.nAcceptances === null) this.#standing = proposedOutcome(proposal);
      return proposal;
    });
  }

  onPartnerOffer(offer: PartnerOffer<O>, time: Time): void {
    // When responses are hidden, a new offer is the only sign that the last was rejected.
    if (this.#standing !== null) this.#observe(this.#standing, false);
    this.#standing = null;
    this.#observe(offer.outcome, true);
    this.#base.tell((base) => base.onPartnerOffer?.(offer, time));
  }

  onPartnerMessage(message: PartnerMessage, time: Time): void {
    this.#base.tell((base) => base.onPartnerMessage?.(message, time));
  }

  onPartnerResponse(response: PartnerResponse<O>, time: Time): void {
    this.#observe(response.outcome, response.response === 'accept');
    this.#base.tell((base) => base.onPartnerResponse?.(response, time));
  }

  onStart(time: Time): void {
    this.#base.tell((base) => base.onStart?.(time));
  }

  onStepStart(time: Time): void {
    this.#base.tell((base) => base.onStepStart?.(time));
  }

  onStepEnd(time: Time): void {
    this.#base.tell((base) => base.onStepEnd?.(time));
  }

  onPartnerJoin(party: number, time: Time): void {
    this.#base.tell((base) => base.onPartnerJoin?.(party, time));
  }

  onPartnerLeave(party: number, time: Time): void {
    this.#base.tell((base) => base.onPartnerLeave?.(party, time));
  }

  onEnd(ending: Ending<O>): void {
    this.#dialogue.close();
    this.report = this.#score(ending);
    this.#settings.onReport?.(this.report, this.#seat);
    this.#base.tell((base) => base.onEnd?.(ending));
  }

  #observe(outcome: O, isAccepted: boolean): void {
    this.#acceptance.observe?.(this.#dialogue.knowledge.indexOf(outcome), isAccepted);
  }

  /** How many of its offers, this turn's included, can still be answered. */
  #offersLeft({ step }: Time): number {
    return Math.max(0, this.#seat.nSteps - step - Number(this.#movesLate));
  }

  #situation(time: Time, horizon: number): Situation {
    const { means, beliefs } = this.#dialogue.knowledge;
    const { relativeTime } = time;
    const chances = this.#acceptance.chances(time);
    checkNumbers("The acceptance model's chances", chances, means.length, PROBABILITY);
    const floor = this.#seat.ufun.rationalFloor(time);
    return {
      means,
      chances,
      reservedValue: floor > -Infinity ? floor : this.#least,
      horizon,
      relativeTime,
      floor,
      worth: (index) => this.#settings.expector(beliefs[index]!, relativeTime),
    };
  }

  *#beforeResponse(situation: Situation, step: number, received: number | undefined): Generator<Query<O>> {
    const rule = this.#rule;
    if (rule.open && (rule.isThorough || rule.bestOffer(situation) === undefined))
      yield* this.#openings(situation, step);
    const query = received === undefined ? undefined : rule.examine?.(received);
    if (query !== undefined && this.#canAfford(query, situation)) yield query;
  }

  *#openings(situation: Situation, step: number): Generator<Query<O>> {
    if (situation.horizon === 0) return;
    while (!this.#settings.oncePerTurn || this.#lastOpenedIn !== step) {
      const opening = this.#rule.open?.(situation);
      if (opening === undefined) return;
      this.#lastOpenedIn = step;
      for (const query of opening) {
        if (!this.#canAfford(query, situation)) return;
        yield query;
      }
    }
  }

  #canAfford(query: Query<O>, { floor }: Situation): boolean {
    const { spent, fee, knowledge } = this.#dialogue;
    const dearest = query.kind === 'value' ? 0 : Math.max(...query.answers.map((_, at) => answerCost(query, at)));
    if (spent + fee + (query.cost ?? 0) + dearest > this.#settings.budget * BUDGET_ROUNDING) return false;
    return this.#rule.isThorough === true || knowledge.beliefs.some((belief) => upperBound(belief) - spent > floor);
  }

  /** What has been spent is gone either way, so it has no part in this. */
  #isHopeless({ floor }: Situation): boolean {
    return this.#dialogue.isClosed || this.#dialogue.knowledge.beliefs.every((belief) => upperBound(belief) < floor);
  }

  /** No outcome looks rational, so the base would end the session; but a later answer may yet show one to be. */
  #isWaiting(time: Time, { floor }: Situation): boolean {
    return this.#rule.open !== undefined && this.#base.valuesAt(time).every((value) => value < floor);
  }

  #beatsBestOffer(index: number, situation: Situation): boolean {
    const worth = situation.worth(index);
    const best = worth >= situation.floor ? this.#rule.bestOffer(situation) : undefined;
    // It makes no sense to reject what it would then offer.
    return best !== undefined && (worth > best.value || (this.#settings.offersBest && best.index === index));
  }

  #proposal(state: State<O>, situation: Situation): Proposal<O> {
    const { offersBest } = this.#settings;
    const best = offersBest || this.#rule.use ? this.#rule.bestOffer(situation) : undefined;
    if (best !== undefined) this.#rule.use?.(best.index);
    if (offersBest && best !== undefined && situation.worth(best.index) >= situation.floor) {
      return this.#dialogue.knowledge.outcomes[best.index]!;
    }
    return this.#isWaiting(state, situation) ? null : this.#base.move(state, (base) => base.propose(state));
  }
}
