import { checkBoolean, checkNumber, checkOptions } from '@counteroffer/core/internal';
import { checkGood, MONEY } from '../core/records/ledger.ts';
import { WHOLE } from '../core/terms.ts';
import { type ProposalContext, Proposals } from './proposals.ts';

/** A promise to deliver and to pay on each day, or a proposal of one. Nothing enforces it. */
export interface RecurringContract {
  readonly id: number;
  readonly proposer: string;
  readonly deliverer: string;
  readonly payer: string;
  readonly good: string;
  /** For each day. */
  readonly quantity: number;
  readonly unitPrice: number;
  readonly proposedOn: number;
  /** The last day that it covers; `null` if it runs until a party ends it. */
  readonly endDay: number | null;
}

/** What an offer or a request proposes, for each day. */
export interface RecurringTerms extends Pick<RecurringContract, 'good' | 'quantity' | 'unitPrice'> {
  /** The days after today that it covers, so 9 makes ten days. Default: until a party ends it. */
  readonly duration?: number;
}

/** How collected proposals are ordered. */
export interface CollectOptions {
  /** Puts the highest price first. Default: false. */
  readonly descending?: boolean;
}

/** An agent's recurring contracts, after those of ABCE. */
export class RecurringContracts {
  readonly #proposals: Proposals<RecurringContract>;

  /** @internal */
  constructor(context: ProposalContext<RecurringContract>) {
    this.#proposals = new Proposals(context, 'recurring contract');
  }

  /** Proposes to deliver to that agent. */
  offer(to: string, terms: RecurringTerms): RecurringContract {
    return this.#propose(to, terms, true);
  }

  /** Proposes to pay that agent for deliveries. */
  request(from: string, terms: RecurringTerms): RecurringContract {
    return this.#propose(from, terms, false);
  }

  /** Takes the offers of a good out of the inbox, by rising price and ties at random. */
  collectOffers(good: string, options?: CollectOptions): RecurringContract[] {
    return this.#collect('deliverer', good, options);
  }

  /** As `collectOffers`, for requests. */
  collectRequests(good: string, options?: CollectOptions): RecurringContract[] {
    return this.#collect('payer', good, options);
  }

  /** Accepts a proposal, for its whole quantity or a smaller one, and tells the proposer. */
  accept(proposal: RecurringContract, quantity?: number): RecurringContract {
    const [sent, accepted] = this.#proposals.consider(proposal, quantity, (proposal) => proposal.quantity);
    return this.#proposals.accept({ ...sent, quantity: accepted });
  }

  /** Ends it from this moment, at no cost. A proposal is withdrawn or declined. A contract with an end day runs to it. */
  end(contract: RecurringContract): boolean {
    const entry = this.#proposals.entry(contract);
    if (entry.stage === 'ended' || (entry.stage === 'accepted' && entry.proposal.endDay !== null)) return false;
    entry.stage = 'ended';
    return true;
  }

  /** Delivers today's quantity. Gives false, and moves nothing, if it lacks the goods or none are due. */
  deliver(contract: RecurringContract): boolean {
    const entry = this.#proposals.entry(contract);
    const { deliverer, good, quantity } = entry.proposal;
    return this.#proposals.perform(entry, 'delivered', deliverer, good, quantity);
  }

  /** As `deliver`, for today's payment. */
  pay(contract: RecurringContract): boolean {
    const entry = this.#proposals.entry(contract);
    const { payer, quantity, unitPrice } = entry.proposal;
    return this.#proposals.perform(entry, 'paid', payer, MONEY, quantity * unitPrice);
  }

  /** The running contracts under which it delivers, of one good or of all. */
  toDeliver(good?: string): RecurringContract[] {
    return this.#running('deliverer', good);
  }

  /** The running contracts under which it receives and pays. */
  toReceive(good?: string): RecurringContract[] {
    return this.#running('payer', good);
  }

  /** Whether it was delivered on that day. Default: today. */
  wasDelivered(contract: RecurringContract, day = this.#proposals.context.day()): boolean {
    return this.#proposals.entry(contract).delivered.lastIndexOf(day) >= 0;
  }

  /** Whether it was paid on that day. Default: today. */
  wasPaid(contract: RecurringContract, day = this.#proposals.context.day()): boolean {
    return this.#proposals.entry(contract).paid.lastIndexOf(day) >= 0;
  }

  #propose(addressee: string, terms: RecurringTerms, isOffer: boolean): RecurringContract {
    checkOptions('A recurring contract', terms, ['good', 'quantity', 'unitPrice', 'duration']);
    const { agent: proposer } = this.#proposals.context;
    const proposedOn = this.#proposals.context.day();
    return this.#proposals.send(addressee, (id) => ({
      id,
      proposer,
      deliverer: isOffer ? proposer : addressee,
      payer: isOffer ? addressee : proposer,
      good: checkGood('good', terms.good),
      quantity: checkNumber('quantity', terms.quantity, { min: 0 }),
      unitPrice: checkNumber('unitPrice', terms.unitPrice, { min: 0 }),
      proposedOn,
      endDay: terms.duration === undefined ? null : proposedOn + checkNumber('duration', terms.duration, WHOLE),
    }));
  }

  #collect(role: 'deliverer' | 'payer', good: string, options: CollectOptions = {}): RecurringContract[] {
    checkGood('The good', good);
    checkOptions('Collecting proposals', options, ['descending']);
    const sign = checkBoolean('descending', options.descending ?? false) ? -1 : 1;
    return this.#proposals.collect(
      (proposal) => proposal.good === good && proposal[role] === proposal.proposer,
      ({ unitPrice }) => sign * unitPrice,
    );
  }

  #running(role: 'deliverer' | 'payer', good: string | undefined): RecurringContract[] {
    const { agent } = this.#proposals.context;
    return this.#proposals
      .running()
      .filter((proposal) => proposal[role] === agent && (good === undefined || proposal.good === good));
  }
}
