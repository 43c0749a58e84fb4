import { CounterofferError, type Rng } from '@counteroffer/core';
import { checkNumber, show } from '@counteroffer/core/internal';
import type { Ledger } from '../core/records/ledger.ts';
import { undrafted } from '../core/state/state-store.ts';

/** What recurring contracts and loans have in common. */
interface Proposal {
  readonly id: number;
  /** `null` for no end. */
  readonly endDay: number | null;
}

/** A proposal and what has become of it. */
interface Entry<P extends Proposal> {
  proposal: P;
  readonly sender: string;
  readonly addressee: string;
  stage: 'sent' | 'collected' | 'accepted' | 'ended';
  /** The days on which it was delivered, and paid. */
  readonly delivered: number[];
  readonly paid: number[];
}

/** All of a world's proposals of one kind. The lists of ids by agent keep a day's work from growing with the past. */
export interface ProposalsState<P extends Proposal> {
  /** By id. */
  readonly entries: Entry<P>[];
  /** Those that were sent to the agent, until it next collects any. */
  readonly inboxes: Map<string, number[]>;
  /** Those that the agent is party to, from their acceptance until they are seen to be over. */
  readonly accepted: Map<string, number[]>;
}

export function noProposals<P extends Proposal>(agents: readonly string[]): ProposalsState<P> {
  return { entries: [], inboxes: listsFor(agents), accepted: listsFor(agents) };
}

export function listsFor(agents: readonly string[]): Map<string, number[]> {
  return new Map(agents.map((agent) => [agent, []]));
}

/** What an agent's proposals need of its world. */
export interface ProposalContext<P extends Proposal> {
  readonly agent: string;
  readonly ledger: Ledger;
  readonly rng: Rng;
  day(): number;
  state(): ProposalsState<P>;
  /** Tells the sender of a proposal that it has been accepted. */
  notify(sender: string, proposal: P): void;
}

/** One agent's access to proposals that go from one agent to another, and bind once they are accepted. */
export class Proposals<P extends Proposal> {
  readonly context: ProposalContext<P>;
  readonly #noun: string;

  constructor(context: ProposalContext<P>, noun: string) {
    this.context = context;
    this.#noun = noun;
  }

  send(addressee: string, make: (id: number) => P): P {
    const { agent, ledger } = this.context;
    ledger.expect(addressee);
    if (addressee === agent) throw this.#refusal('cannot be addressed to its own sender');
    const { entries, inboxes } = this.context.state();
    const proposal = Object.freeze(make(entries.length));
    entries.push({ proposal, sender: agent, addressee, stage: 'sent', delivered: [], paid: [] });
    inboxes.get(addressee)!.push(proposal.id);
    return proposal;
  }

  /** Empties part of the inbox: by rising key, ties at random, and without proposals that have run out. */
  collect(isWanted: (proposal: P) => boolean, key: (proposal: P) => number): P[] {
    const inbox = this.#keep('inboxes', ({ stage, proposal }) => stage === 'sent' && this.#isCurrent(proposal));
    const found = inbox.filter(({ proposal }) => isWanted(proposal));
    for (const entry of found) entry.stage = 'collected';
    return this.context.rng.shuffle(found.map(({ proposal }) => undrafted(proposal))).sort((a, b) => key(a) - key(b));
  }

  /** The proposal as it was sent, if this agent may accept it, and the amount, which is at most the whole. */
  consider(given: P, amount: number | undefined, whole: (proposal: P) => number): [proposal: P, amount: number] {
    const { addressee, stage, proposal } = this.entry(given);
    if (addressee !== this.context.agent) throw this.#refusal('can be accepted only by its addressee');
    if (stage === 'accepted' || stage === 'ended') throw this.#refusal(`is ${stage} already`);
    if (!this.#isCurrent(proposal)) throw this.#refusal(`ran out on day ${proposal.endDay}`);
    return [
      undrafted(proposal),
      checkNumber('The amount accepted', amount ?? whole(proposal), { min: 0, max: whole(proposal) }),
    ];
  }

  accept(proposal: P): P {
    const entry = this.entry(proposal);
    entry.proposal = Object.freeze(proposal);
    entry.stage = 'accepted';
    for (const party of [entry.sender, entry.addressee]) this.context.state().accepted.get(party)!.push(proposal.id);
    this.context.notify(entry.sender, proposal);
    return proposal;
  }

  /** Those that bind this agent today, in the order of acceptance. */
  running(): P[] {
    return this.#keep('accepted', (entry) => this.isRunning(entry)).map(({ proposal }) => undrafted(proposal));
  }

  isRunning({ stage, proposal }: Entry<P>): boolean {
    return stage === 'accepted' && this.#isCurrent(proposal);
  }

  /** Goes by the id alone, so that an altered copy changes nothing. */
  entry(proposal: P): Entry<P> {
    const entry = this.context.state().entries[proposal?.id];
    if (entry !== undefined && this.#isParty(entry)) return entry;
    throw this.#refusal(`${show(proposal)} is not one of ${show(this.context.agent)}`);
  }

  /** Hands over all or nothing, once a day, and notes the day. Returns whether it did. */
  perform(entry: Entry<P>, act: 'delivered' | 'paid', from: string, asset: string, amount: number): boolean {
    const { agent, ledger } = this.context;
    if (from !== agent) throw this.#refusal(`is to be ${act} by ${show(from)}`);
    const day = this.context.day();
    if (!this.isRunning(entry) || entry[act].at(-1) === day || !ledger.covers(agent, asset, amount)) return false;
    this.handOver(entry.sender === agent ? entry.addressee : entry.sender, asset, amount);
    entry[act].push(day);
    return true;
  }

  /** For an amount that is covered but for rounding, which must not leave a debt. */
  handOver(to: string, asset: string, amount: number): void {
    const { agent, ledger } = this.context;
    ledger.transfer(agent, to, asset, Math.max(0, Math.min(amount, ledger.holding(agent, asset))));
  }

  /** Drops from one of this agent's lists what is no longer live, and returns the rest. */
  #keep(list: 'inboxes' | 'accepted', isLive: (entry: Entry<P>) => boolean): Entry<P>[] {
    const { entries, [list]: byAgent } = this.context.state();
    const ids = byAgent.get(this.context.agent)!.filter((id) => isLive(entries[id]!));
    byAgent.set(this.context.agent, ids);
    return ids.map((id) => entries[id]!);
  }

  #isParty({ sender, addressee }: Entry<P>): boolean {
    return sender === this.context.agent || addressee === this.context.agent;
  }

  #isCurrent({ endDay }: P): boolean {
    return endDay === null || this.context.day() <= endDay;
  }

  #refusal(problem: string): CounterofferError {
    return new CounterofferError('invalid-option', `The ${this.#noun} ${problem}.`);
  }
}
