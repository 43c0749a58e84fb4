import type { Outcome, Seed } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';
import type { Meeting, SessionRules } from '../../core/negotiation/negotiations.ts';
import { RequestedNegotiations } from '../../core/negotiation/requested-negotiations.ts';
import type { FullTerms } from '../../core/negotiation/term-choices.ts';
import type { Market } from '../market/market.ts';
import type { Member } from '../market/member.ts';
import type { Call } from '../trade/calls.ts';
import type { Negotiation, Participation } from '../trade/negotiation.ts';
import type { Contract } from '../trade/records.ts';
import type { CallBoard } from './call-board.ts';
import { DailyLimit } from './daily-limit.ts';
import { leaveEmpty, meetingOf, type Seat, seatOf } from './seats.ts';
import { agree } from './signing.ts';

/** One party to a negotiation on a call. */
interface Party extends Seat<FullTerms> {
  readonly negotiation: Negotiation;
}

/** Takes requests to negotiate on calls to their publishers, and runs the negotiations. */
export class Requests {
  readonly negotiations: RequestedNegotiations;
  /** By asker and publisher, so that one who floods the board cannot use up what others may ask of each other. */
  readonly limit = new DailyLimit(10_000);
  readonly #market: Market;
  readonly #calls: CallBoard;
  readonly #rules: SessionRules;

  constructor(market: Market, calls: CallBoard, rules: SessionRules, seed: Seed) {
    this.#market = market;
    this.#calls = calls;
    this.#rules = rules;
    this.negotiations = new RequestedNegotiations(() => market.state.negotiations, market.statistics, seed);
  }

  /** Returns whether the negotiation has opened. */
  open(member: Member, call: Call, participation: Participation): boolean {
    const asker = this.#asker(member, call, participation);
    const publisher = asker && this.#invite(asker);
    if (!asker || !publisher) return false;
    this.negotiations.open(this.#rules, this.#meeting(asker, publisher), this.#market.rules.startsAtOnce);
    return true;
  }

  runNow(
    member: Member,
    requests: readonly (readonly [Call, Participation])[],
    allOrNone: boolean,
  ): (Contract | null)[] {
    this.negotiations.expectRoomToRun();
    const askers = requests.map(([call, participation]) => this.#asker(member, call, participation));
    const publishers = askers.map((asker) => asker && this.#invite(asker));
    const contracts: (Contract | null)[] = requests.map(() => null);
    const accepted = [...publishers.keys()].filter((at) => publishers[at] !== undefined);
    if (allOrNone && accepted.length < requests.length) {
      for (const at of accepted) {
        for (const party of [askers[at]!, publishers[at]!]) leaveEmpty(party);
        publishers[at]!.member.tell('onFailure', publishers[at]!.negotiation);
      }
      return contracts;
    }
    member.guard.withdrawEmptySeats();
    const note = (at: number) => (contract: Contract) => contracts.splice(at, 1, contract);
    this.run(accepted.map((at) => this.#meeting(askers[at]!, publishers[at]!, note(at))));
    return contracts;
  }

  /** Runs meetings together, to their end. */
  run<O extends Outcome>(meetings: readonly Meeting<O>[]): void {
    this.negotiations.runNow(this.#rules, meetings);
  }

  advance(nPasses: number): void {
    for (const { guard } of this.#market.members) guard.withdrawEmptySeats();
    this.negotiations.advance(nPasses);
  }

  /** `undefined` if the call is down. */
  #asker(member: Member, given: Call, participation: Participation): Party | undefined {
    const call = this.#calls.find(given);
    if (call === undefined) {
      member.guard.noteSeat(participation);
      return undefined;
    }
    if (call.publisher === member.id) throw invalidOption("The call's publisher", 'another trader', call.publisher);
    const space = this.#calls.spaces.of(call);
    const side = call.side === 'buy' ? 'sell' : 'buy';
    const negotiation = Object.freeze({ call, partner: call.publisher, side, space } as const);
    return { member, bargainer: seatOf(member, participation, space).bargainer, negotiation };
  }

  /** `undefined` if the publisher will not, or may not, negotiate. */
  #invite(asker: Party): Party | undefined {
    const market = this.#market;
    const { call, space } = asker.negotiation;
    const member = market.member(call.publisher);
    const negotiation = Object.freeze({ call, partner: asker.member.id, side: call.side, space });
    const mayMeet =
      !market.isBankrupt(asker.member.id) &&
      !market.isBankrupt(member.id) &&
      this.limit.admits(JSON.stringify([asker.member.id, member.id]));
    const seat =
      mayMeet && member.ask('onRequest', [negotiation], (answer) => answer != null && seatOf(member, answer, space));
    if (seat) return { member, bargainer: seat.bargainer, negotiation };
    leaveEmpty(asker);
    return undefined;
  }

  #meeting(asker: Party, publisher: Party, onAgreement?: (contract: Contract) => void): Meeting<FullTerms> {
    const { call, space } = asker.negotiation;
    return meetingOf([asker, publisher], space, (terms) => {
      if (terms === null) {
        for (const { member, negotiation } of [asker, publisher]) member.tell('onFailure', negotiation);
        return;
      }
      const [seller, buyer] = call.side === 'buy' ? [asker, publisher] : [publisher, asker];
      const deal = { seller: seller.member.id, buyer: buyer.member.id, good: call.product, call: call.id };
      const contract = agree(this.#market, deal, terms);
      onAgreement?.(contract);
    });
  }
}
