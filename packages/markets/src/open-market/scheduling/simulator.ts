import { CounterofferError } from '@counteroffer/core';
import { checkBoolean, checkNumber, checkOptions, checkStrayOptions, showCount } from '@counteroffer/core/internal';
import type { DaySeries } from '../../core/state/day-series.ts';
import { WHOLE } from '../../core/terms.ts';
import { AMOUNT } from '../production/checks.ts';
import { checkGoods, type FactoryOptions } from '../production/create-factory.ts';
import type { FactorySnapshot } from '../production/factory.ts';
import { lacking, STORAGE_LIMIT } from '../production/holdings.ts';
import { checkPlant, MOST_DAYS, type Plant } from '../production/plant.ts';
import { Forecast } from './forecast.ts';
import { FREE, Plan } from './plan.ts';

const MOST_LINE_DAYS = 20_000_000;

/** How far a simulator plans, and what it starts with. */
export interface SimulatorOptions extends Pick<FactoryOptions, 'wallet' | 'storage' | 'maxStorage'> {
  readonly nDays: number;
}

/**
 * A plan of a factory's wallet, loans, stock and lines for every day. A change holds from its day on. An operation
 * returns false and changes nothing if its day is fixed or past the last, or if it would break its rule on any day.
 */
export class Simulator extends Forecast {
  readonly #plan: Plan;

  /** @internal */
  constructor(plan: Plan) {
    super(plan);
    this.#plan = plan;
  }

  receive(amount: number, day: number): boolean {
    checkNumber('The amount', amount, AMOUNT);
    if (!this.#isOpen(day)) return false;
    this.#plan.wallet.addFrom(day, amount);
    return true;
  }

  /** The wallet must not go negative. */
  pay(amount: number, day: number): boolean {
    if (!this.#canPay(amount, day)) return false;
    this.#plan.wallet.addFrom(day, -amount);
    return true;
  }

  /** Adds to what is owed. The wallet stays as it is. */
  addLoan(total: number, day: number): boolean {
    checkNumber('The total', total, AMOUNT);
    if (!this.#isOpen(day)) return false;
    this.#plan.loans.addFrom(day, total);
    return true;
  }

  /** Brings goods in. All stock together must not pass the maximum. */
  transportTo(product: string, quantity: number, day: number): boolean {
    this.#checkGoods(product, quantity);
    if (!this.#isOpen(day) || !this.#hasRoom(quantity, day)) return false;
    this.#plan.addStock(product, day, quantity);
    return true;
  }

  /** Takes goods out. Their stock must not go negative. */
  transportFrom(product: string, quantity: number, day: number): boolean {
    const stock = this.#checkGoods(product, quantity);
    if (!this.#isOpen(day) || stock.minFrom(day) < quantity) return false;
    this.#plan.addStock(product, day, -quantity);
    return true;
  }

  /** Pays the total price and brings the goods in. */
  buy(product: string, quantity: number, total: number, day: number): boolean {
    this.#checkGoods(product, quantity);
    return this.#canPay(total, day) && this.transportTo(product, quantity, day) && this.pay(total, day);
  }

  /** Takes the goods out and receives the total price. */
  sell(product: string, quantity: number, total: number, day: number): boolean {
    checkNumber('The amount', total, AMOUNT);
    return this.transportFrom(product, quantity, day) && this.receive(total, day);
  }

  /** Makes some stock unavailable on that one day. */
  reserve(product: string, quantity: number, day: number): boolean {
    this.#checkGoods(product, quantity);
    if (!this.#isOpen(day)) return false;
    this.#plan.reserve(product, day, quantity);
    return true;
  }

  /**
   * Books a run of a profile: its line must be free and its cost payable. If `strict`, no input may go negative and no
   * output overfill the storage. What falls after the last day is dropped.
   */
  book(profile: number, day: number, options: { readonly strict?: boolean } = {}): boolean {
    checkOptions('simulator.book', options, ['strict']);
    const strict = checkBoolean('strict', options.strict ?? false);
    const { inputs, outputs } = this.plant.runOf(profile);
    const { line, nDays, cost } = this.plant.profiles[profile]!;
    const plan = this.#plan;
    const end = Math.min(day + nDays, this.nDays);
    if (!this.#canPay(cost, day)) return false;
    for (let on = day; on < end; on++) if (plan.lines[line]![on] !== FREE) return false;

    const moveGoods = () => {
      for (const { product, quantity, offset } of inputs) {
        if (day + offset >= this.nDays) continue;
        if (strict && plan.stock(product).minFrom(day + offset) < quantity) return false;
        plan.addStock(product, day + offset, -quantity);
      }
      for (const { product, quantity, offset } of outputs) {
        if (day + offset >= this.nDays) continue;
        if (strict && !this.#hasRoom(quantity, day + offset)) return false;
        plan.addStock(product, day + offset, quantity);
      }
      return true;
    };
    if (!(strict ? plan.log.trial(moveGoods, Boolean) : moveGoods())) return false;
    plan.occupy(line, day, end, profile);
    plan.wallet.addFrom(day, -cost);
    return true;
  }

  /** Keeps the days before this one from changing. Days once fixed stay so. */
  fixBefore(day: number): void {
    this.#plan.fixBefore(checkNumber('The day', day, { integer: true, min: this.fixedBefore, max: this.nDays }));
  }

  /** Puts a factory's real wallet, loans and stock in place of its day's planned ones, shifts later days alike, and fixes earlier ones. */
  syncWith(factory: Pick<FactorySnapshot, 'day' | 'wallet' | 'loans' | 'storage'>): void {
    const plan = this.#plan;
    const day = checkNumber('The day', factory?.day, { integer: true, min: this.fixedBefore, max: this.nDays - 1 });
    const [wallet, loans] = [checkNumber('wallet', factory.wallet), checkNumber('loans', factory.loans)];
    const stocks = new Map(checkGoods('storage', factory.storage, this.plant));
    plan.fixBefore(day);
    plan.wallet.addFrom(day, wallet - plan.wallet.at(day));
    plan.loans.addFrom(day, loans - plan.loans.at(day));
    for (const product of new Set([...plan.products, ...stocks.keys()])) {
      plan.addStock(product, day, (stocks.get(product) ?? 0) - plan.stock(product).at(day));
    }
  }

  #isOpen(day: number): boolean {
    if (!Number.isInteger(day)) checkNumber('The day', day, { integer: true });
    return day >= this.#plan.fixedBefore && day < this.nDays;
  }

  #canPay(amount: number, day: number): boolean {
    checkNumber('The amount', amount, AMOUNT);
    return this.#isOpen(day) && lacking(amount, this.#plan.wallet.minFrom(day)) === 0;
  }

  #hasRoom(quantity: number, day: number): boolean {
    return this.maxStorage === Infinity || this.#plan.totalStock.maxFrom(day) + quantity <= this.maxStorage;
  }

  #checkGoods(product: string, quantity: number): DaySeries {
    checkNumber('The quantity', quantity, WHOLE);
    return this.#plan.stock(product);
  }
}

/** An empty plan for a plant. It needs no factory and no world. */
export function createSimulator(plant: Plant, options: SimulatorOptions): Simulator {
  checkStrayOptions('createSimulator', arguments, 2);
  checkPlant('createSimulator: the plant', plant);
  checkOptions('createSimulator', options, ['nDays', 'wallet', 'storage', 'maxStorage']);
  const { nDays, wallet = 0, storage = {}, maxStorage = Infinity } = options;
  const lineDays = checkNumber('nDays', nDays, { integer: true, min: 1, max: MOST_DAYS }) * plant.nLines;
  if (lineDays > MOST_LINE_DAYS) {
    const excess = `This plan would have ${showCount(lineDays)} line days, and the limit is ${showCount(MOST_LINE_DAYS)}.`;
    throw new CounterofferError('too-large', `${excess} Use fewer days or lines.`);
  }
  const simulator = new Simulator(new Plan(plant, nDays, checkNumber('maxStorage', maxStorage, STORAGE_LIMIT)));
  simulator.syncWith({ day: 0, wallet: checkNumber('wallet', wallet, AMOUNT), loans: 0, storage });
  return simulator;
}
