// A factory is its holdings (accounts of a ledger), the jobs that wait, and a command for each busy line.
// Each day `line.ts` says what a line's work takes and gives, and the factory does all of that or none of it.
import { checkNumber } from '@counteroffer/core/internal';
import { MONEY } from '../../core/records/ledger.ts';
import { undrafted } from '../../core/state/state-store.ts';
import { AMOUNT } from './checks.ts';
import { type FactoryAccounts, type FactoryLimits, Holdings, lacking } from './holdings.ts';
import { checkJob, type Job, jobAfter, type PlacedJob } from './jobs.ts';
import { type Command, type LineWork, workOf } from './line.ts';
import type { Plant } from './plant.ts';
import type { ProductionDay, ProductionFailure, ProductionReport } from './reports.ts';
import { type Goods, NO_GOODS, netGoods } from './run-steps.ts';

/** What a factory keeps outside the ledger. It is plain data, so that a world's bookmarks can hold it. */
export interface FactoryState {
  day: number;
  loans: number;
  /** By day × lines + line. */
  readonly jobs: Map<number, PlacedJob>;
  readonly commands: (Command | null)[];
}

export function newFactoryState(plant: Plant): FactoryState {
  return { day: 0, loans: 0, jobs: new Map(), commands: Array(plant.nLines).fill(null) };
}

/** A factory at one moment, as plain data. */
export type FactorySnapshot = Pick<
  Factory,
  'day' | 'wallet' | 'loans' | 'hiddenMoney' | 'storage' | 'hiddenStorage' | 'maxStorage' | 'jobs' | 'commands'
>;

const PRODUCTION = 'production';

/** Lines that run jobs, day by day, on a wallet and a storage. */
export class Factory extends Holdings {
  readonly #state: () => FactoryState;

  /** @internal */
  constructor(
    plant: Plant,
    books: FactoryAccounts & { readonly state: () => FactoryState },
    limits: FactoryLimits = {},
  ) {
    super(plant, books, limits);
    this.#state = books.state;
  }

  /** The day that the next `step` plays; counted from 0. */
  get day(): number {
    return this.#state().day;
  }

  /** The money owed. */
  get loans(): number {
    return this.#state().loans;
  }

  /** The wallet less the loans. */
  get balance(): number {
    return this.wallet - this.loans;
  }

  /** The balance with the hidden money. */
  get totalBalance(): number {
    return this.balance + this.hiddenMoney;
  }

  /** The jobs that wait, by day and then line. */
  get jobs(): PlacedJob[] {
    return [...this.#state().jobs.values()].map(undrafted).sort((a, b) => a.day - b.day || a.line - b.line);
  }

  /** What each line is busy with, or null. */
  get commands(): (Command | null)[] {
    return this.#state().commands.map(undrafted);
  }

  snapshot(): FactorySnapshot {
    const { day, wallet, loans, hiddenMoney, storage, hiddenStorage, maxStorage, jobs, commands } = this;
    return { day, wallet, loans, hiddenMoney, storage, hiddenStorage, maxStorage, jobs, commands };
  }

  /** Adds to what is owed. The wallet stays as it is. */
  addLoan(total: number): void {
    this.#state().loans += checkNumber('The total', total, AMOUNT);
  }

  /** Takes from what is owed, down to 0. The wallet stays as it is. */
  reduceLoans(amount: number): void {
    this.#state().loans = lacking(this.loans, checkNumber('The amount', amount, AMOUNT));
  }

  /**
   * Queues a job for today or later. If a job waits for that day and line, both vanish when the new one undoes it (cancel
   * any, stop a run, resume a pause, pause a resume). Otherwise the new one is refused, unless it overrides.
   */
  schedule(job: Job): void {
    const { day, jobs } = this.#state();
    const placed = checkJob(job, this.plant, day);
    const slot = placed.day * this.plant.nLines + placed.line;
    const waiting = jobAfter(jobs.get(slot), placed);
    if (waiting === undefined) jobs.delete(slot);
    else jobs.set(slot, waiting);
  }

  /** Plays a day. The lines work in order, and each finds what the earlier ones left. */
  step(): ProductionDay {
    const state = this.#state();
    const { day, jobs, commands } = state;
    const lines: ProductionReport[] = [];
    const outputs: [string, number][] = [];
    for (let line = 0; line < this.plant.nLines; line++) {
      const slot = day * this.plant.nLines + line;
      const work = workOf(this.plant, undrafted(commands[line]!), undrafted(jobs.get(slot)), day);
      jobs.delete(slot);
      if (work === null) continue;
      const report = this.#attempt(line, work);
      lines.push(report);
      commands[line] = report.finished || report.failure !== null ? null : work.command;
      if (report.failure === null) outputs.push(...Object.entries(work.carried));
    }
    const carried = netGoods(outputs);
    this.#store(carried);
    state.day++;
    return { day, lines, carried };
  }

  #attempt(line: number, work: LineWork): ProductionReport {
    const { command } = work;
    const failure = this.#failureOf(line, work);
    const cost = failure === null ? Math.min(work.cost, this.wallet) : 0;
    const money = cost > 0 ? -cost : 0;
    const goods = failure === null ? work.goods : NO_GOODS;
    this.change(MONEY, money, PRODUCTION);
    this.#store(goods);
    const { day } = this;
    return { line, command, started: command.start === day, finished: command.end <= day + 1, failure, money, goods };
  }

  #failureOf(line: number, { command, cost, goods }: LineWork): ProductionFailure | null {
    const short: [string, number][] = [];
    let gain = 0;
    for (const [product, change] of Object.entries(goods)) {
      if (change > 0) gain += change;
      else if (this.stock(product) < -change) short.push([product, -change]);
    }
    const missingMoney = lacking(cost, this.wallet);
    const missingRoom = gain > 0 ? Math.max(0, gain - this.room) : 0;
    if (missingMoney === 0 && missingRoom === 0 && short.length === 0) return null;
    return { line, command, missingMoney, missingRoom, missingInputs: netGoods(short) };
  }

  #store(goods: Goods): void {
    for (const [product, change] of Object.entries(goods)) this.change(product, change, PRODUCTION);
  }
}
