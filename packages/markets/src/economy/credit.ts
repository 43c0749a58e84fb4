import { checkNumber, checkOptions } from '@counteroffer/core/internal';
import { MONEY } from '../core/records/ledger.ts';
import { type ProposalContext, Proposals } from './proposals.ts';

/** A loan, or a request for one. Interest is owed on each day after it is made, and the amount on the end day. */
export interface Loan {
  readonly id: number;
  readonly borrower: string;
  readonly lender: string;
  readonly amount: number;
  /** A day's interest, as a share of the amount. */
  readonly rate: number;
  readonly endDay: number;
  /** `null` while it is a request. */
  readonly lentOn: number | null;
}

/** An agent's loans. Repaying is voluntary, and a missed payment is not carried over. */
export class Credit {
  readonly #proposals: Proposals<Loan>;

  /** @internal */
  constructor(context: ProposalContext<Loan>) {
    this.#proposals = new Proposals(context, 'loan');
  }

  /** The running loans that it has taken. */
  get debts(): Loan[] {
    return this.#proposals.running().filter(({ borrower }) => borrower === this.#proposals.context.agent);
  }

  /** The running loans that it has made. */
  get claims(): Loan[] {
    return this.#proposals.running().filter(({ lender }) => lender === this.#proposals.context.agent);
  }

  /** Asks that agent for a loan. */
  request(lender: string, terms: Pick<Loan, 'amount' | 'rate' | 'endDay'>): Loan {
    checkOptions('A loan', terms, ['amount', 'rate', 'endDay']);
    const { context } = this.#proposals;
    return this.#proposals.send(lender, (id) => ({
      id,
      borrower: context.agent,
      lender,
      amount: checkNumber('amount', terms.amount, { min: 0 }),
      rate: checkNumber('rate', terms.rate, { min: 0 }),
      endDay: checkNumber('endDay', terms.endDay, { integer: true, above: context.day() }),
      lentOn: null,
    }));
  }

  /** Takes the requests out of the inbox, the highest rate first and ties at random. */
  collectRequests(): Loan[] {
    return this.#proposals.collect(
      () => true,
      ({ rate }) => -rate,
    );
  }

  /** Hands over the amount, or a smaller one, at once. Gives `null`, and moves nothing, if it lacks the money. */
  lend(request: Loan, amount?: number): Loan | null {
    const { context } = this.#proposals;
    const [sent, lent] = this.#proposals.consider(request, amount, (proposal) => proposal.amount);
    if (!context.ledger.covers(context.agent, MONEY, lent)) return null;
    this.#proposals.handOver(sent.borrower, MONEY, lent);
    return this.#proposals.accept({ ...sent, amount: lent, lentOn: context.day() });
  }

  /** What is yet to be paid today. */
  due(loan: Loan): number {
    const entry = this.#proposals.entry(loan);
    const day = this.#proposals.context.day();
    if (!this.#proposals.isRunning(entry) || entry.paid.at(-1) === day) return 0;
    const { amount, rate, lentOn, endDay } = entry.proposal;
    return (day === lentOn ? 0 : amount * rate) + (day === endDay ? amount : 0);
  }

  /** Pays all that is due today. Gives false, and moves nothing, if it lacks the money or has paid already. */
  repay(loan: Loan): boolean {
    const entry = this.#proposals.entry(loan);
    return this.#proposals.perform(entry, 'paid', entry.proposal.borrower, MONEY, this.due(loan));
  }

  /** Whether it was paid on that day. Default: today. */
  wasPaid(loan: Loan, day = this.#proposals.context.day()): boolean {
    return this.#proposals.entry(loan).paid.lastIndexOf(day) >= 0;
  }
}
