import { checkNumber, checkOptions } from '@counteroffer/core/internal';
import { MONEY } from '../core/ledger.ts';
import { Desk, type Office } from './proposals.ts';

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
  readonly #desk: Desk<Loan>;

  /** @internal */
  constructor(office: Office<Loan>) {
    this.#desk = new Desk(office, 'loan');
  }

  /** The running loans that it has taken. */
  get debts(): Loan[] {
    return this.#desk.running().filter(({ borrower }) => borrower === this.#desk.office.agent);
  }

  /** The running loans that it has made. */
  get claims(): Loan[] {
    return this.#desk.running().filter(({ lender }) => lender === this.#desk.office.agent);
  }

  /** Asks that agent for a loan. */
  request(lender: string, terms: Pick<Loan, 'amount' | 'rate' | 'endDay'>): Loan {
    checkOptions('A loan', terms, ['amount', 'rate', 'endDay']);
    const { office } = this.#desk;
    return this.#desk.send(lender, (id) => ({
      id,
      borrower: office.agent,
      lender,
      amount: checkNumber('amount', terms.amount, { min: 0 }),
      rate: checkNumber('rate', terms.rate, { min: 0 }),
      endDay: checkNumber('endDay', terms.endDay, { integer: true, above: office.day() }),
      lentOn: null,
    }));
  }

  /** Takes the requests out of the inbox, the highest rate first and ties at random. */
  collectRequests(): Loan[] {
    return this.#desk.collect(
      () => true,
      ({ rate }) => -rate,
    );
  }

  /** Hands over the amount, or a smaller one, at once. Gives `null`, and moves nothing, if it lacks the money. */
  lend(request: Loan, amount?: number): Loan | null {
    const { office } = this.#desk;
    const [sent, lent] = this.#desk.consider(request, amount, (paper) => paper.amount);
    if (!office.ledger.covers(office.agent, MONEY, lent)) return null;
    this.#desk.handOver(sent.borrower, MONEY, lent);
    return this.#desk.accept({ ...sent, amount: lent, lentOn: office.day() });
  }

  /** What is yet to be paid today. */
  due(loan: Loan): number {
    const entry = this.#desk.entry(loan);
    const day = this.#desk.office.day();
    if (!this.#desk.isRunning(entry) || entry.paid.at(-1) === day) return 0;
    const { amount, rate, lentOn, endDay } = entry.paper;
    return (day === lentOn ? 0 : amount * rate) + (day === endDay ? amount : 0);
  }

  /** Pays all that is due today. Gives false, and moves nothing, if it lacks the money or has paid already. */
  repay(loan: Loan): boolean {
    const entry = this.#desk.entry(loan);
    return this.#desk.perform(entry, 'paid', entry.paper.borrower, MONEY, this.due(loan));
  }

  /** Whether it was paid on that day. Default: today. */
  wasPaid(loan: Loan, day = this.#desk.office.day()): boolean {
    return this.#desk.entry(loan).paid.lastIndexOf(day) >= 0;
  }
}
