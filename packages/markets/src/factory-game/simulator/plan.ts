import { checkNumber } from '@counteroffer/core/internal';
import { DaySeries } from '../../core/state/day-series.ts';
import { UndoLog } from '../../core/state/undo-log.ts';
import { WHOLE } from '../../core/terms.ts';
import type { SimulatorOptions } from './options.ts';

/** The numbers behind a simulator. All that changes goes through `log`. */
export class Plan {
  readonly settings: Required<SimulatorOptions>;
  readonly log = new UndoLog();
  readonly balance: DaySeries;
  /** By product, as is the next. */
  readonly stocks: readonly DaySeries[];
  readonly reserved: readonly DaySeries[];
  /** By day and then line: 1 if the slot is commanded. */
  readonly slots: Uint8Array;

  constructor(settings: Required<SimulatorOptions>) {
    const { nDays, initialBalance, initialStock, lineCosts } = settings;
    this.settings = settings;
    this.balance = new DaySeries(nDays, initialBalance, this.log);
    this.stocks = initialStock.map((units) => new DaySeries(nDays, units, this.log));
    this.reserved = initialStock.map(() => new DaySeries(nDays, 0, this.log));
    this.slots = new Uint8Array(nDays * lineCosts.length);
  }

  checkDay(day: number): number {
    return checkNumber('The day', day, { ...WHOLE, max: this.settings.nDays - 1 });
  }

  checkProduct(product: number): number {
    return checkNumber('The product', product, { ...WHOLE, max: this.stocks.length - 1 });
  }

  canPay(amount: number, day: number): boolean {
    return this.balance.minFrom(day) - amount >= -this.settings.creditLimit;
  }

  canTake(product: number, quantity: number, day: number): boolean {
    return this.stocks[product]!.minFrom(day) >= quantity;
  }

  /** Books a run, unless its slot is taken or, with `check`, money or input would run short. */
  run(day: number, line: number, check: boolean): boolean {
    const { level, lineCosts, inputsPerRun, outputsPerRun } = this.settings;
    const slot = day * lineCosts.length + line;
    if (this.slots[slot] === 1) return false;
    if (check && !(this.canPay(lineCosts[line]!, day) && this.canTake(level, inputsPerRun, day))) return false;
    this.log.set(this.slots, slot, 1);
    this.balance.addFrom(day, -lineCosts[line]!);
    this.stocks[level]!.addFrom(day, -inputsPerRun);
    this.stocks[level + 1]!.addFrom(day, outputsPerRun);
    return true;
  }
}
