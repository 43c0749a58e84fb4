import { CounterofferError } from '@counteroffer/core';
import { checkBoolean, checkOptions } from '@counteroffer/core/internal';
import type { Meeting, SessionRules } from '../../../core/negotiation/negotiations.ts';
import type { RequestedNegotiations } from '../../../core/negotiation/requested-negotiations.ts';
import { opposite, type Side, type Terms } from '../../../core/terms.ts';
import type { Contract } from '../../events.ts';
import type { ImmediateRequest, Negotiation, NegotiationRequest } from '../../negotiation.ts';
import type { Market } from '../market.ts';
import type { Player, Players } from '../players.ts';
import { enterAgreement } from '../signing.ts';
import { Agendas } from './agendas.ts';
import { type CheckedRequest, checkRequest, isSolventTrader, REQUEST_OPTIONS } from './request-options.ts';
import { partnerSeat, partyFor, requesterSeat, type Seat } from './seats.ts';

/** The requester's seat, and its partner's. */
type Match = readonly [Seat, Seat];

/** Agents that answer each request with one of their own would otherwise never stop. */
const MOST_NESTED = 4;

/** Takes requests to their partners, and opens a negotiation for each that is accepted. */
export class Requests {
  /** Set once all agents are there to answer. */
  isOpen = false;
  readonly #market: Market;
  readonly #players: Players;
  readonly #negotiations: RequestedNegotiations;
  readonly #rules: SessionRules;
  readonly #agendas = new Agendas();
  #depth = 0;

  constructor(market: Market, players: Players, negotiations: RequestedNegotiations, rules: SessionRules) {
    this.#market = market;
    this.#players = players;
    this.#negotiations = negotiations;
    this.#rules = rules;
  }

  request(requester: Player, options: NegotiationRequest): Negotiation[] {
    checkOptions('view.request', options, REQUEST_OPTIONS);
    const request = this.#check(requester, options);
    const { state, world } = this.#market;
    // No later day would run them.
    if (state.negotiatedUpTo === world.nDays - 1) return [];
    const matches = this.#nested(() => {
      const found = this.#askAll(request, false);
      for (const match of found) this.#negotiations.open(this.#rules, this.#meetingOf(match, request));
      return found;
    });
    return matches.map(([own]) => own.negotiation);
  }

  negotiateNow(requester: Player, options: ImmediateRequest): Contract[] {
    checkOptions('view.negotiateNow', options, [...REQUEST_OPTIONS, 'allOrNone']);
    const request = this.#check(requester, options);
    const allOrNone = checkBoolean('allOrNone', options.allOrNone ?? false);
    const agreed: Contract[] = [];
    this.#nested(() => {
      const meetings = this.#askAll(request, allOrNone).map((match) => this.#meetingOf(match, request, agreed));
      this.#negotiations.runNow(this.#rules, meetings);
    });
    return agreed;
  }

  /** Runs the negotiations that are waiting. Those that are asked for meanwhile wait for tomorrow. */
  negotiate(): void {
    this.#market.state.negotiatedUpTo = this.#market.day;
    this.#withdrawEmptySeats();
    this.#negotiations.finishOpen();
  }

  closeDay(): void {
    this.#withdrawEmptySeats();
    this.#market.state.nRequests.clear();
    this.#agendas.clear();
  }

  #check(requester: Player, options: NegotiationRequest): CheckedRequest {
    if (this.isOpen) return checkRequest(requester, options, this.#players, this.#agendas);
    throw new CounterofferError('invalid-option', 'No partner can be asked before onDayStart of the first day.');
  }

  #askAll(request: CheckedRequest, allOrNone: boolean): Match[] {
    const matches: Match[] = [];
    for (const partner of request.partners) {
      const match = partner && this.#ask(request, partner);
      if (match) matches.push(match);
      else if (allOrNone) {
        for (const each of matches) this.#end(each, null);
        return [];
      }
    }
    return matches;
  }

  #ask(request: CheckedRequest, partner: Player): Match | undefined {
    const { requester, side, product, agenda } = request;
    if (agenda === null || !this.#mayAsk(request, partner)) return undefined;
    const { ranges, space } = agenda;
    const negotiationWith = ({ factory }: Player, own: Side): Negotiation =>
      Object.freeze({ partner: factory.id, side: own, product, isRequester: own === side, ranges, space });

    const asked = negotiationWith(requester, opposite(side));
    const theirs = partnerSeat(partner, asked);
    if (theirs === undefined) return undefined;
    const { nRequests } = this.#market.state;
    for (const key of countedAs(requester, partner)) nRequests.set(key, (nRequests.get(key) ?? 0) + 1);
    const own = requesterSeat(requester, negotiationWith(partner, side), request.negotiator);
    if (own === undefined) partner.tell('onFailure', asked);
    return own && [own, theirs];
  }

  #mayAsk({ requester, side, product }: CheckedRequest, partner: Player): boolean {
    const { world, state, rules } = this.#market;
    // After the last signing, no agreement could bind.
    if (partner === requester || state.signedUpTo === world.nDays - 1 || this.#depth > MOST_NESTED) return false;
    if (!isSolventTrader(requester, side, product) || !isSolventTrader(partner, opposite(side), product)) return false;
    const [own, pair] = countedAs(requester, partner).map((key) => state.nRequests.get(key) ?? 0);
    const mostOwn = Math.floor((this.#players.all.length * world.nDays) / 2);
    return own! < mostOwn && pair! < (rules.maxNegotiationsPerPair ?? Infinity);
  }

  #meetingOf(match: Match, { agenda }: CheckedRequest, agreed?: Contract[]): Meeting {
    const [own, theirs] = match;
    return {
      guards: [own.player.guard, theirs.player.guard],
      parties: [partyFor(own, agenda!.blank), partyFor(theirs, agenda!.blank)],
      onEnd: (terms) => this.#end(match, terms, agreed),
    };
  }

  #end(match: Match, terms: Terms | null, agreed?: Contract[]): void {
    if (terms === null) {
      for (const { player, negotiation } of match) player.tell('onFailure', negotiation);
      return;
    }
    const requester = match[0].player.factory.id;
    const { partner, side, product } = match[0].negotiation;
    const [seller, buyer] = side === 'sell' ? [requester, partner] : [partner, requester];
    const contract = enterAgreement(this.#market, { seller, buyer, product, requester }, terms);
    agreed?.push(contract);
    for (const { player, negotiation } of match) player.tell('onAgreement', contract, negotiation);
  }

  #nested<T>(work: () => T): T {
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }

  #withdrawEmptySeats(): void {
    for (const { guard } of this.#players.all) guard.withdrawEmptySeats();
  }
}

/** The keys of the two limits that a request counts against: the requester's, and the pair's. */
function countedAs({ factory: { index: own } }: Player, { factory: { index: other } }: Player): string[] {
  return [`${own}`, `${Math.min(own, other)}/${Math.max(own, other)}`];
}
