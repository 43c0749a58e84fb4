import { isRecord } from '@counteroffer/core/internal';
import type { Data, NegotiatorCallbacks, NegotiatorContext, State } from '@counteroffer/sao';
import type { PastMove } from '../prompts/history.ts';

/** The words in a move's data. Data of any other shape is read as its JSON. */
export function wordsIn(data: Data | undefined): string | undefined {
  if (data === undefined || data === null) return undefined;
  const text = isRecord(data) && Object.keys(data).length === 1 ? (data as { text?: Data }).text : data;
  return typeof text === 'string' ? text : JSON.stringify(data);
}

/** What one party has done and been told. */
export class History {
  readonly moves: PastMove[] = [];
  nParties: number;
  readonly #party: number;

  readonly callbacks: NegotiatorCallbacks = {
    onPartnerOffer: ({ party, outcome, data }, { step }) =>
      this.add({ step, party, action: 'offer', offer: outcome, message: wordsIn(data) }),
    onPartnerMessage: ({ step, party, data }) => this.add({ step, party, action: 'say', message: wordsIn(data) }),
    onPartnerResponse: ({ party, response }, { step }) => {
      if (response === 'accept') this.add({ step, party, action: 'accept' });
    },
    onPartnerJoin: (party, { step }) => {
      this.nParties++;
      this.add({ step, party, action: 'join' });
    },
    onPartnerLeave: (party, { step }) => {
      this.nParties--;
      this.add({ step, party, action: 'leave' });
    },
  };

  constructor({ party, nParties }: NegotiatorContext) {
    this.#party = party;
    this.nParties = nParties;
  }

  add(move: PastMove): void {
    this.moves.push(Object.freeze(move));
  }

  /** A party that joins late has not heard of the offer on the table. */
  catchUp({ step, offer, proposer, data }: State): void {
    if (offer === null || this.moves.some((move) => move.offer)) return;
    this.add({ step, party: proposer, action: 'offer', offer, message: wordsIn(data) });
  }

  /** The others' moves since this party's last. */
  get unanswered(): PastMove[] {
    return this.moves.slice(this.moves.findLastIndex(({ party }) => party === this.#party) + 1);
  }

  /** The others' words in so many of the latest moves. */
  partnerWords(count: number): string[] {
    return this.moves.slice(-count).flatMap(({ party, message }) => (party === this.#party ? [] : (message ?? [])));
  }
}
