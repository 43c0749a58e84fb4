import { CounterofferError, type Outcome } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import {
  type EstimatingNegotiator,
  type KnownUfuns,
  type NegotiatorContext,
  type OfferState,
  type Proposal,
  proposedOutcome,
  type Response,
  type State,
  type UtilityEstimate,
} from '../mechanism/negotiator.ts';
import { ConcessionRange } from './concession-range.ts';
import {
  type Condition,
  checkPart,
  type OfferingPolicy,
  type OfferObserver,
  type Part,
  type PartContext,
} from './part.ts';

export interface Blueprint<O extends Outcome> {
  readonly offering: OfferingPolicy<O>;
  readonly acceptance: Condition<O>;
  readonly walkAway: Condition<O> | undefined;
  readonly estimate: Part<UtilityEstimate<O>, O> | undefined;
  readonly safeguards: boolean;
  /** Whether offers need checking, which costs a fifth of a simple strategy's turn. */
  readonly checksOffers: boolean;
}

/** A chain of instances, since V8 comes to put a list of records into its old heap, which slows a tournament by a third. */
class Announcement<O extends Outcome> {
  readonly isOwn: boolean;
  readonly offer: O;
  readonly state: State<O>;
  readonly before: Announcement<O> | undefined;

  constructor(isOwn: boolean, offer: O, state: State<O>, before: Announcement<O> | undefined) {
    this.isOwn = isOwn;
    this.offer = offer;
    this.state = state;
    this.before = before;
  }
}

/** The negotiator that a composed strategy's parts make up in one session. */
export class Assembly<O extends Outcome> implements EstimatingNegotiator<O> {
  readonly estimate: EstimatingNegotiator<O>['estimate'];
  readonly #blueprint: Blueprint<O>;
  readonly #seat: NegotiatorContext<O>;
  /** What the observers have been told, for the parts that a new ufun brings. */
  #announced: Announcement<O> | undefined;
  #ufun!: Ufun<O>;
  /** Set only under safeguards, so that a strategy that ignores its ufun never inverts it. */
  #room: ConcessionRange<O> | undefined;
  #observers!: OfferObserver<O>[];
  #offer!: Offering<O>;
  #accepts!: (state: OfferState<O>) => boolean;
  #walksAway: ((state: OfferState<O>) => boolean) | undefined;
  #published: UtilityEstimate<O> | undefined;
  #plan: Proposal<O> = null;
  /** The step that the plan is for, or -1. */
  #plannedFor = -1;
  #lastSent: Proposal<O> = null;

  constructor(blueprint: Blueprint<O>, seat: NegotiatorContext<O>) {
    this.#blueprint = blueprint;
    this.#seat = seat;
    this.#assemble(seat);
    this.estimate = blueprint.estimate && (() => this.#published);
  }

  /**
   * Parts work things out from the ufun as they are made, so they are made anew and told of the offers so far. Own
   * offers are left out if outcomes have changed their worth, since they would pass for concessions.
   */
  onUfunChange(ufuns: KnownUfuns<O>): void {
    const keepsOwn = ufuns.ufun.valuation === this.#ufun.valuation;
    const past: Announcement<O>[] = [];
    for (let told = this.#announced; told; told = told.before) if (keepsOwn || !told.isOwn) past.push(told);
    this.#announced = undefined;
    this.#plannedFor = -1;
    this.#assemble({ ...this.#seat, ...ufuns });
    for (const { isOwn, offer, state } of past.reverse()) this.#announce(isOwn, offer, state);
  }

  #assemble(seat: NegotiatorContext<O>): void {
    const { offering, acceptance, walkAway, estimate, safeguards, checksOffers } = this.#blueprint;
    this.#ufun = seat.ufun;
    this.#observers = [];
    this.#room = safeguards ? new ConcessionRange(seat) : undefined;

    const parts: Part<unknown, O>[] = [];
    const instances: unknown[] = [];
    let isSetUp = false;
    const use = <Instance>(part: Part<Instance, O>): Instance => {
      const known = parts.indexOf(part);
      if (known >= 0) return instances[known] as Instance;
      if (isSetUp) {
        throw new CounterofferError('invalid-option', 'Call use in create: a part set up later has missed offers.');
      }
      const instance: Instance = checkPart('use: the argument', part, 'frequencyModel()').create(context);
      parts.push(part);
      instances.push(instance);
      if (isObserver<O>(instance)) this.#observers.push(instance);
      return instance;
    };
    const context = partContext(seat, use, (state) => this.#nextOffer(state));
    const offer = checkRule('offering', use(offering));
    this.#offer = this.#room && checksOffers ? keptRational(offer, seat.ufun, this.#room) : offer;
    this.#accepts = checkRule('acceptance', use(acceptance));
    this.#walksAway = walkAway && checkRule('walkAway', use(walkAway));
    this.#published = estimate && use(estimate);
    isSetUp = true;
  }

  respond(state: OfferState<O>): Response {
    this.#plannedFor = -1;
    const isOwn = state.proposer === null ? this.#isLastSent(state.offer) : state.proposer === this.#seat.party;
    if (this.#observers.length > 0 && !isOwn && !state.alreadyAccepted) this.#announce(false, state.offer, state);
    const room = this.#room;
    if (room === undefined) return verdict('acceptance', this.#accepts(state)) ? 'accept' : this.#decline(state);

    // Accepting twice adds nothing, while rejecting earns a turn to concede.
    if (state.alreadyAccepted) return 'reject';
    const isWanted = isOwn || verdict('acceptance', this.#accepts(state));
    const floor = this.#ufun.rationalFloor(state);
    if (isWanted && this.#ufun.evaluate(state.offer) >= floor) return 'accept';
    return floor > room.high ? 'end' : this.#decline(state);
  }

  propose(state: State<O>): Proposal<O> {
    const proposal = this.#plannedFor === state.step ? this.#plan : this.#offer(state);
    this.#plannedFor = -1;
    if (typeof proposal === 'object' && proposal !== null && proposal.outcome !== null) {
      this.#lastSent = proposal;
      if (this.#observers.length > 0) this.#announce(true, proposedOutcome(proposal)!, state);
    }
    return proposal;
  }

  /** Where proposers are hidden, this is all that tells an own offer from a partner's. */
  #isLastSent(offer: O): boolean {
    const sent = proposedOutcome(this.#lastSent);
    return sent !== null && this.#ufun.space.key(sent) === this.#ufun.space.key(offer);
  }

  #announce(isOwn: boolean, offer: O, state: State<O>): void {
    this.#announced = new Announcement(isOwn, offer, state, this.#announced);
    for (const observer of this.#observers) {
      if (isOwn) observer.observeOwn?.(offer, state);
      else observer.observe?.(offer, state);
    }
  }

  #decline(state: OfferState<O>): Response {
    return this.#walksAway !== undefined && verdict('walkAway', this.#walksAway(state)) ? 'end' : 'reject';
  }

  #nextOffer(state: State<O>): Proposal<O> {
    if (this.#plannedFor !== state.step) {
      this.#plan = this.#offer(state);
      this.#plannedFor = state.step;
    }
    return this.#plan;
  }
}

type Offering<O extends Outcome> = (state: State<O>) => Proposal<O>;

function keptRational<O extends Outcome>(
  offer: Offering<O>,
  ufun: Ufun<O>,
  { high, inverter }: ConcessionRange<O>,
): Offering<O> {
  return (state) => {
    const floor = ufun.rationalFloor(state);
    if (floor > high) return 'end';
    const proposal = offer(state);
    const outcome = proposedOutcome(proposal);
    if (outcome === null || ufun.evaluate(outcome) >= floor) return proposal;
    return inverter.lowest(floor, Infinity) ?? inverter.best();
  };
}

/** Field by field, since extending a spread copy would take longer than the rest of the set-up. */
function partContext<O extends Outcome>(
  seat: NegotiatorContext<O>,
  use: PartContext<O>['use'],
  nextOffer: PartContext<O>['nextOffer'],
): PartContext<O> {
  return {
    ufun: seat.ufun,
    space: seat.space,
    rng: seat.rng,
    party: seat.party,
    nParties: seat.nParties,
    nSteps: seat.nSteps,
    timeLimit: seat.timeLimit,
    turnTimeLimit: seat.turnTimeLimit,
    maxWait: seat.maxWait,
    annotation: seat.annotation,
    privateAnnotation: seat.privateAnnotation,
    partyNames: seat.partyNames,
    partnerUfun: seat.partnerUfun,
    partyUfuns: seat.partyUfuns,
    storage: seat.storage,
    protocol: seat.protocol,
    use,
    nextOffer,
  } satisfies Record<keyof PartContext, unknown>;
}

function isObserver<O extends Outcome>(instance: unknown): instance is OfferObserver<O> {
  return typeof instance === 'object' && instance !== null && ('observe' in instance || 'observeOwn' in instance);
}

function checkRule<Rule>(role: string, rule: Rule): Rule {
  if (typeof rule === 'function') return rule;
  throw invalidOption(`What the ${role} part creates`, 'a function of the state', rule);
}

/** Stops a target that stands in for a condition, whose numbers would otherwise all count as yes. */
export function verdict(role: string, answer: boolean): boolean {
  if (answer === true || answer === false) return answer;
  throw invalidOption(`The answer of the ${role} condition`, 'true or false', answer);
}
