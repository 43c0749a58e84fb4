import { CounterofferError } from '@counteroffer/core';
import { checkStrayOptions, invalidOption, isRecord } from '@counteroffer/core/internal';
import { checkCallbacks, Guard } from '../core/agents/guard.ts';
import { blankUfun, partyOf } from '../core/negotiation/negotiations.ts';
import { Board } from '../core/records/board.ts';
import type { Contract, ContractStatus } from '../core/records/contracts.ts';
import { unknownAgent } from '../core/records/ledger.ts';
import { Simulation } from '../core/simulation.ts';
import type { Terms } from '../core/terms.ts';
import { CALLBACKS, type NegotiationRequest, type WorldAgent, type WorldView } from './agent.ts';
import { Credit, type Loan } from './credit.ts';
import { execute } from './execution.ts';
import { checkedOptions, checkRequest, type OptionsFor } from './options.ts';
import { listsFor, noProposals, type ProposalsState } from './proposals.ts';
import { type RecurringContract, RecurringContracts } from './recurring.ts';

/** What `createWorld` takes. */
export interface WorldOptions extends OptionsFor<World> {}

interface EconomyState {
  readonly recurring: ProposalsState<RecurringContract>;
  readonly loans: ProposalsState<Loan>;
  /** The ids of each agent's negotiated contracts. */
  readonly contractsOf: Map<string, number[]>;
  /** Agreements that await signing, by id. */
  unsigned: number[];
}

interface Member {
  readonly guard: Guard;
  readonly view: WorldView;
  agent: WorldAgent;
}

/** An economy of agents that negotiate, sign and honour contracts, under rules of your own. */
export class World extends Simulation<EconomyState> {
  readonly #options: Required<WorldOptions>;
  readonly #members = new Map<string, Member>();
  /** Set while agents may ask for negotiations. */
  #requests: [from: string, to: string, request: NegotiationRequest][] | undefined;

  /** @internal */
  constructor(options: Required<WorldOptions>) {
    const ids = Object.freeze(Object.keys(options.agents));
    super(ids, options.nDays, options.seed, {
      recurring: noProposals(ids),
      loans: noProposals(ids),
      contractsOf: listsFor(ids),
      unsigned: [],
    });
    this.#options = options;
    for (const [id, holdings] of Object.entries(options.holdings)) {
      for (const [asset, amount] of Object.entries(holdings)) this.ledger.create(id, asset, amount, 'endowment');
    }
    for (const id of ids)
      this.#members.set(id, { guard: new Guard(this.store, id), view: this.#viewFor(id, ids), agent: {} });
    for (const [id, member] of this.#members) {
      const set = () => {
        const agent = member.guard.call(() => options.agents[id]!(member.view));
        if (!isRecord(agent)) throw invalidOption('An agent', 'an object of callbacks', agent);
        checkCallbacks(agent, CALLBACKS);
        member.agent = agent;
      };
      member.guard.attempt('while being set up', set);
    }
  }

  /** Plays all days that are left. */
  run(): this {
    checkStrayOptions('run', arguments, 0);
    while (this.step());
    return this;
  }

  /** That agent's view, through which a script can also act for it. */
  viewOf(agent: string): WorldView {
    return this.#member(agent).view;
  }

  /** @internal */
  protected openDay(): void {
    this.#options.rules.onDayStart?.(this);
    const requests: [string, string, NegotiationRequest][] = [];
    this.#requests = requests;
    this.#phase('onDayStart');
    this.#requests = undefined;
    for (const request of requests) this.#invite(...request);
    // Only now, as one seat may have been offered to several partners.
    this.#withdrawEmptySeats();
  }

  /** @internal */
  protected closeDay(): void {
    const { rules, services } = this.#options;
    this.#phase('onTrade');
    this.#collectSignatures();
    for (const contract of this.contracts.dueOn(this.day)) {
      // A rule may have voided it on hearing of an earlier breach.
      if (this.contracts.statusOf(contract) !== 'signed') continue;
      const breaches = execute(this.ledger, contract);
      for (const breach of breaches) this.publish(breach);
      this.#setStatus(contract, breaches.length === 0 ? 'executed' : 'breached');
      for (const breach of breaches) rules.onBreach?.(breach, this);
    }
    this.#phase('onSettle');
    this.#phase('onDayEnd');
    this.#withdrawEmptySeats();
    rules.onDayEnd?.(this);
    for (const id of this.#members.keys()) {
      for (const good of services)
        this.ledger.destroy(id, good, Math.max(0, this.ledger.holding(id, good)), 'perished');
    }
  }

  #invite(from: string, to: string, request: NegotiationRequest): void {
    const { good, side, ufun } = request;
    const { space } = ufun;
    const answer = this.#ask(to, 'onInvitation', (agent) =>
      agent.onInvitation?.({ partner: from, good, side: side === 'buy' ? 'sell' : 'buy', space }),
    );
    const onEnd = (terms: Terms | null) => {
      if (terms === null) {
        this.#ask(from, 'onFailure', (agent) => agent.onFailure?.(to));
        if (answer) this.#ask(to, 'onFailure', (agent) => agent.onFailure?.(from));
        return;
      }
      const [seller, buyer] = side === 'sell' ? [from, to] : [to, from];
      const contract = this.contracts.add(seller, buyer, good, terms, 'agreed');
      const { unsigned, contractsOf } = this.store.state.game;
      for (const ids of [unsigned, contractsOf.get(from)!, contractsOf.get(to)!]) ids.push(contract.id);
      this.statistics.add('agreements');
      this.#setStatus(contract, 'agreed');
    };
    if (!answer) {
      onEnd(null);
      return;
    }
    const guards = [this.#member(from).guard, this.#member(to).guard] as const;
    const blank = blankUfun(space);
    guards[1].noteSeat(answer);
    const parties = [partyOf(guards[0], request, blank), partyOf(guards[1], answer, blank)] as const;
    this.openNegotiations.open(this.day, { nSteps: this.#options.nSteps }, { guards, parties, onEnd });
  }

  #withdrawEmptySeats(): void {
    for (const { guard } of this.#members.values()) guard.withdrawEmptySeats();
  }

  #collectSignatures(): void {
    const { game } = this.store.state;
    const waiting = game.unsigned.map((id) => this.contracts.at(id));
    const isDue = ({ agreedOn }: Contract) => agreedOn + this.#options.signingDelay <= this.day;
    game.unsigned = waiting.filter((contract) => !isDue(contract)).map(({ id }) => id);
    for (const contract of waiting.filter(isDue)) {
      if (this.contracts.statusOf(contract) !== 'agreed') continue;
      const signs = (id: string) => this.#ask(id, 'sign', (agent) => (agent.sign ? agent.sign(contract) : true));
      this.#setStatus(contract, [contract.seller, contract.buyer].map(signs).every(Boolean) ? 'signed' : 'cancelled');
    }
  }

  #setStatus(contract: Contract, status: ContractStatus): void {
    this.contracts.mark(contract, status);
    for (const id of [contract.seller, contract.buyer])
      this.#ask(id, 'onContract', (agent) => agent.onContract?.(contract, status));
  }

  #phase(name: 'onDayStart' | 'onTrade' | 'onSettle' | 'onDayEnd'): void {
    for (const id of this.#members.keys()) this.#ask(id, name, (agent) => agent[name]?.());
  }

  #ask<T>(id: string, callback: keyof WorldAgent, call: (agent: WorldAgent) => T): T | undefined {
    const { guard, agent } = this.#member(id);
    return guard.attempt(`in ${callback}`, () => call(agent));
  }

  #viewFor(id: string, agents: readonly string[]): WorldView {
    const { store, ledger, contracts, nDays } = this;
    const context = { agent: id, ledger, rng: this.rng.stream('inbox').stream(id), day: () => this.day };
    return {
      id,
      agents,
      nDays,
      get day() {
        return store.state.day;
      },
      rng: this.rng.stream('agent').stream(id),
      board: new Board(store, id),
      recurring: new RecurringContracts({
        ...context,
        state: () => store.state.game.recurring,
        notify: (sender, contract) => this.#ask(sender, 'onAccepted', (agent) => agent.onAccepted?.(contract)),
      }),
      credit: new Credit({
        ...context,
        state: () => store.state.game.loans,
        notify: (sender, loan) => this.#ask(sender, 'onLoan', (agent) => agent.onLoan?.(loan)),
      }),
      holding: (asset) => ledger.holding(id, asset),
      contracts: (status) => contracts.among(store.state.game.contractsOf.get(id)!, status),
      negotiate: (partner, request) => {
        this.#member(id).guard.noteSeat(request);
        if (this.#requests === undefined)
          throw new CounterofferError('invalid-option', 'view.negotiate works only in onDayStart.');
        if (this.#member(partner) === this.#member(id)) throw invalidOption('The partner', 'another agent', partner);
        this.#requests.push([id, partner, checkRequest(request, this.day + this.#options.signingDelay, nDays - 1)]);
      },
    };
  }

  #member(id: string): Member {
    const member = this.#members.get(id);
    if (member === undefined) throw unknownAgent(id, this.#members.keys());
    return member;
  }
}

/** Sets up a world and its agents, without playing a day. */
export function createWorld(options: WorldOptions): World {
  checkStrayOptions('createWorld', arguments, 1);
  return new World(checkedOptions(options));
}
