import { CounterofferError } from '@counteroffer/core';
import { checkBoolean, checkChoice, checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { checkRange, type Range, type Terms, WHOLE } from '../../core/terms.ts';
import { Forecast } from './forecast.ts';
import { checkNumbers, checkStock, type SimulatorOptions, settingsOf } from './options.ts';
import { Plan } from './plan.ts';

/** Whether an operation may be refused. */
export interface SimulatorCheck {
  /** Refuses it, changing nothing, if money or stock would run short on its day or any later one. Default: false. */
  readonly check?: boolean;
}

/** Where a simulator puts runs. With `check`, it skips a slot for which money or input would run short. */
export interface SimulatorScheduling extends SimulatorCheck {
  /** Default: all that are not fixed. */
  readonly days?: Range;
  /** Which slots it tries first. Default: 'latest'. */
  readonly method?: 'earliest' | 'latest';
}

/** A factory as it is on some day. */
export interface SimulatorState {
  readonly balance: number;
  /** By product. */
  readonly stock: readonly number[];
  /** That day's commanded lines. Default: none. */
  readonly lines?: readonly number[];
}

type Trade = Terms & { readonly product: number };

/**
 * An agent's private forecast of its factory. An operation on a day changes that day and all later ones, in
 * O(log days). One that can be refused returns whether it was done.
 */
export class Simulator extends Forecast {
  readonly #plan: Plan;
  #fixedBefore = 0;

  /** @internal */
  constructor(plan: Plan) {
    super(plan);
    this.#plan = plan;
  }

  /** An operation on an earlier day is an error. No rollback changes it. */
  get fixedBefore(): number {
    return this.#fixedBefore;
  }

  fixBefore(day: number): void {
    this.#fixedBefore = checkNumber('fixBefore: the day', day, { ...WHOLE, min: this.#fixedBefore, max: this.nDays });
  }

  pay(amount: number, day: number, options?: SimulatorCheck): boolean {
    checkNumber('The amount', amount, { min: 0 });
    this.#checkOpen(day);
    if (isChecked('pay', options) && !this.#plan.canPay(amount, day)) return false;
    this.#plan.balance.addFrom(day, -amount);
    return true;
  }

  receive(amount: number, day: number): void {
    this.#plan.balance.addFrom(this.#checkOpen(day), checkNumber('The amount', amount, { min: 0 }));
  }

  /** Adds units to the stock, or takes them if `quantity` is negative. */
  transport(product: number, quantity: number, day: number, options?: SimulatorCheck): boolean {
    const plan = this.#plan;
    plan.checkProduct(product);
    checkNumber('The quantity', quantity, { integer: true });
    this.#checkOpen(day);
    if (isChecked('transport', options) && !plan.canTake(product, -quantity, day)) return false;
    plan.stocks[product]!.addFrom(day, quantity);
    return true;
  }

  /** Takes a contract, or its like. A check is of money only. */
  buy(trade: Trade, options?: SimulatorCheck): boolean {
    const { product, quantity, deliveryDay, unitPrice } = this.#checkTrade(trade);
    const check = isChecked('buy', options);
    return this.pay(quantity * unitPrice, deliveryDay, { check }) && this.transport(product, quantity, deliveryDay);
  }

  /** Takes a contract, or its like. A check is of stock only. */
  sell(trade: Trade, options?: SimulatorCheck): boolean {
    const { product, quantity, deliveryDay, unitPrice } = this.#checkTrade(trade);
    const isDone = this.transport(product, -quantity, deliveryDay, { check: isChecked('sell', options) });
    if (isDone) this.receive(quantity * unitPrice, deliveryDay);
    return isDone;
  }

  /** Sets units aside. They stay in stock, but are not available. */
  reserve(product: number, quantity: number, day: number): void {
    const reserved = this.#plan.reserved[this.#plan.checkProduct(product)]!;
    reserved.addFrom(this.#checkOpen(day), checkNumber('The quantity', quantity, WHOLE));
  }

  /** Books that many runs in free slots, or none if they do not all fit. */
  schedule(runs: number, options: SimulatorScheduling = {}): boolean {
    checkOptions('schedule', options, ['days', 'method', 'check']);
    const plan = this.#plan;
    const nLines = plan.settings.lineCosts.length;
    const check = checkBoolean('schedule: check', options.check ?? false);
    const isLatest = checkChoice('schedule: method', options.method ?? 'latest', ['earliest', 'latest']) === 'latest';
    const [from, to] = checkRange('schedule: days', options.days ?? [0, this.nDays], { integer: true });
    const first = Math.max(from, this.#fixedBefore) * nLines;
    const end = Math.min(to + 1, this.nDays) * nLines;
    let missing = checkNumber('The number of runs', runs, WHOLE);
    return plan.log.trial(() => {
      for (let tried = 0; missing > 0 && missing <= end - first - tried; tried++) {
        const slot = isLatest ? end - 1 - tried : first + tried;
        if (plan.run(Math.floor(slot / nLines), slot % nLines, check)) missing--;
      }
      return missing === 0;
    }, Boolean);
  }

  /** Shifts that day and later ones so that the day has this state, and fixes the days before it. */
  setState(day: number, state: SimulatorState): void {
    checkOptions('setState', state, ['balance', 'stock', 'lines']);
    const { balance, stocks, slots, log, settings } = this.#plan;
    const nLines = settings.lineCosts.length;
    const stock = checkStock('stock', state.stock, stocks.length);
    const lines = new Set(checkNumbers('lines', state.lines ?? [], { ...WHOLE, max: nLines - 1 }));
    balance.addFrom(this.#checkOpen(day), checkNumber('balance', state.balance) - balance.at(day));
    for (const [product, series] of stocks.entries()) series.addFrom(day, stock[product]! - series.at(day));
    for (let line = 0; line < nLines; line++) log.set(slots, day * nLines + line, Number(lines.has(line)));
    this.#fixedBefore = day;
  }

  #checkOpen(day: number): number {
    if (this.#plan.checkDay(day) >= this.#fixedBefore) return day;
    const message = `Day ${day} cannot be changed: the days before ${this.#fixedBefore} are fixed.`;
    throw new CounterofferError('invalid-option', message);
  }

  #checkTrade(trade: Trade): Trade {
    this.#plan.checkProduct(trade?.product);
    checkNumber('The quantity', trade.quantity, WHOLE);
    checkNumber('The value', trade.quantity * checkNumber('The unit price', trade.unitPrice, { min: 0 }));
    return trade;
  }
}

function isChecked(owner: string, options: SimulatorCheck = {}): boolean {
  checkOptions(owner, options, ['check']);
  return checkBoolean('check', options.check ?? false);
}

/** A simulator of a factory with nothing planned. */
export function createSimulator(options: SimulatorOptions): Simulator {
  checkStrayOptions('createSimulator', arguments, 1);
  return new Simulator(new Plan(settingsOf(options)));
}
