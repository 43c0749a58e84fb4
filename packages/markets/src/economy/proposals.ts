import { CounterofferError, type Rng } from '@counteroffer/core';
import { checkNumber, show } from '@counteroffer/core/internal';
import type { Ledger } from '../core/ledger.ts';
import { held } from '../core/state-store.ts';

/** What recurring contracts and loans have in common. */
interface Paper {
  readonly id: number;
  /** `null` for no end. */
  readonly endDay: number | null;
}

/** A paper and what has become of it. */
interface Entry<P extends Paper> {
  paper: P;
  readonly sender: string;
  readonly addressee: string;
  stage: 'sent' | 'collected' | 'accepted' | 'ended';
  /** The days on which it was delivered, and paid. */
  readonly delivered: number[];
  readonly paid: number[];
}

/** All of a world's papers of one kind. The lists of ids by agent keep a day's work from growing with the past. */
export interface Cabinet<P extends Paper> {
  /** By id. */
  readonly entries: Entry<P>[];
  /** Those that were sent to the agent, until it next collects any. */
  readonly inboxes: Map<string, number[]>;
  /** Those that the agent is party to, from their acceptance until they are seen to be over. */
  readonly accepted: Map<string, number[]>;
}

export function emptyCabinet<P extends Paper>(agents: readonly string[]): Cabinet<P> {
  return { entries: [], inboxes: listsFor(agents), accepted: listsFor(agents) };
}

export function listsFor(agents: readonly string[]): Map<string, number[]> {
  return new Map(agents.map((agent) => [agent, []]));
}

/** What an agent's desk needs of its world. */
export interface Office<P extends Paper> {
  readonly agent: string;
  readonly ledger: Ledger;
  readonly rng: Rng;
  day(): number;
  cabinet(): Cabinet<P>;
  /** Tells the sender of a paper that it has been accepted. */
  notify(sender: string, paper: P): void;
}

/** One agent's access to papers that go from one agent to another, and bind once they are accepted. */
export class Desk<P extends Paper> {
  readonly office: Office<P>;
  readonly #noun: string;

  constructor(office: Office<P>, noun: string) {
    this.office = office;
    this.#noun = noun;
  }

  send(addressee: string, make: (id: number) => P): P {
    const { agent, ledger } = this.office;
    ledger.expect(addressee);
    if (addressee === agent) throw this.#refusal('cannot be addressed to its own sender');
    const { entries, inboxes } = this.office.cabinet();
    const paper = Object.freeze(make(entries.length));
    entries.push({ paper, sender: agent, addressee, stage: 'sent', delivered: [], paid: [] });
    inboxes.get(addressee)!.push(paper.id);
    return paper;
  }

  /** Empties part of the inbox: by rising key, ties at random, and without papers that have run out. */
  collect(isWanted: (paper: P) => boolean, key: (paper: P) => number): P[] {
    const inbox = this.#keep('inboxes', ({ stage, paper }) => stage === 'sent' && this.#isCurrent(paper));
    const found = inbox.filter(({ paper }) => isWanted(paper));
    for (const entry of found) entry.stage = 'collected';
    return this.office.rng.shuffle(found.map(({ paper }) => held(paper))).sort((a, b) => key(a) - key(b));
  }

  /** The paper as it was sent, if this agent may accept it, and the amount, which is at most the whole. */
  consider(given: P, amount: number | undefined, whole: (paper: P) => number): [paper: P, amount: number] {
    const { addressee, stage, paper } = this.entry(given);
    if (addressee !== this.office.agent) throw this.#refusal('can be accepted only by its addressee');
    if (stage === 'accepted' || stage === 'ended') throw this.#refusal(`is ${stage} already`);
    if (!this.#isCurrent(paper)) throw this.#refusal(`ran out on day ${paper.endDay}`);
    return [held(paper), checkNumber('The amount accepted', amount ?? whole(paper), { min: 0, max: whole(paper) })];
  }

  accept(paper: P): P {
    const entry = this.entry(paper);
    entry.paper = Object.freeze(paper);
    entry.stage = 'accepted';
    for (const party of [entry.sender, entry.addressee]) this.office.cabinet().accepted.get(party)!.push(paper.id);
    this.office.notify(entry.sender, paper);
    return paper;
  }

  /** Those that bind this agent today, in the order of acceptance. */
  running(): P[] {
    return this.#keep('accepted', (entry) => this.isRunning(entry)).map(({ paper }) => held(paper));
  }

  isRunning({ stage, paper }: Entry<P>): boolean {
    return stage === 'accepted' && this.#isCurrent(paper);
  }

  /** Goes by the id alone, so that an altered copy changes nothing. */
  entry(paper: P): Entry<P> {
    const entry = this.office.cabinet().entries[paper?.id];
    if (entry !== undefined && this.#isParty(entry)) return entry;
    throw this.#refusal(`${show(paper)} is not one of ${show(this.office.agent)}`);
  }

  /** Hands over all or nothing, once a day, and notes the day. Returns whether it did. */
  perform(entry: Entry<P>, act: 'delivered' | 'paid', from: string, asset: string, amount: number): boolean {
    const { agent, ledger } = this.office;
    if (from !== agent) throw this.#refusal(`is to be ${act} by ${show(from)}`);
    const day = this.office.day();
    if (!this.isRunning(entry) || entry[act].at(-1) === day || !ledger.covers(agent, asset, amount)) return false;
    this.handOver(entry.sender === agent ? entry.addressee : entry.sender, asset, amount);
    entry[act].push(day);
    return true;
  }

  /** For an amount that is covered but for rounding, which must not leave a debt. */
  handOver(to: string, asset: string, amount: number): void {
    const { agent, ledger } = this.office;
    ledger.transfer(agent, to, asset, Math.max(0, Math.min(amount, ledger.holding(agent, asset))));
  }

  /** Drops from one of this agent's lists what is no longer live, and returns the rest. */
  #keep(list: 'inboxes' | 'accepted', isLive: (entry: Entry<P>) => boolean): Entry<P>[] {
    const { entries, [list]: byAgent } = this.office.cabinet();
    const ids = byAgent.get(this.office.agent)!.filter((id) => isLive(entries[id]!));
    byAgent.set(this.office.agent, ids);
    return ids.map((id) => entries[id]!);
  }

  #isParty({ sender, addressee }: Entry<P>): boolean {
    return sender === this.office.agent || addressee === this.office.agent;
  }

  #isCurrent({ endDay }: P): boolean {
    return endDay === null || this.office.day() <= endDay;
  }

  #refusal(problem: string): CounterofferError {
    return new CounterofferError('invalid-option', `The ${this.#noun} ${problem}.`);
  }
}
