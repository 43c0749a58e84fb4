import { DaySeries } from '../../core/state/day-series.ts';
import { UndoLog } from '../../core/state/undo-log.ts';
import type { Plant } from '../production/plant.ts';

export const FREE = -1;

/** The numbers behind a simulator. All changes go through one log, and none is checked. */
export class Plan {
  readonly log = new UndoLog();
  readonly plant: Plant;
  readonly nDays: number;
  readonly maxStorage: number;
  readonly wallet: DaySeries;
  readonly loans: DaySeries;
  readonly totalStock: DaySeries;
  /** The profile that runs, or `FREE`, by line and day. */
  readonly lines: readonly Int32Array[];
  fixedBefore = 0;
  // A factory deals in few of a world's products, so these are made when first needed.
  readonly #stocks = new Map<string, DaySeries>();
  readonly #reserved = new Map<string, Float64Array>();

  constructor(plant: Plant, nDays: number, maxStorage: number) {
    this.plant = plant;
    this.nDays = nDays;
    this.maxStorage = maxStorage;
    this.wallet = new DaySeries(nDays, 0, this.log);
    this.loans = new DaySeries(nDays, 0, this.log);
    this.totalStock = new DaySeries(nDays, 0, this.log);
    this.lines = Array.from({ length: plant.nLines }, () => new Int32Array(nDays).fill(FREE));
  }

  /** The products whose stock may be other than 0. */
  get products(): Iterable<string> {
    return this.#stocks.keys();
  }

  /** Throws if there is no such product. */
  stock(product: string): DaySeries {
    let stock = this.#stocks.get(product);
    if (stock === undefined) {
      this.plant.indexOf(product);
      stock = new DaySeries(this.nDays, 0, this.log);
      this.#stocks.set(product, stock);
    }
    return stock;
  }

  addStock(product: string, day: number, quantity: number): void {
    this.stock(product).addFrom(day, quantity);
    this.totalStock.addFrom(day, quantity);
  }

  /** By day, or undefined if none of the product was ever reserved. */
  reserved(product: string): Float64Array | undefined {
    return this.#reserved.get(product);
  }

  reserve(product: string, day: number, quantity: number): void {
    const reserved = this.#reserved.get(product) ?? new Float64Array(this.nDays);
    this.#reserved.set(product, reserved);
    this.log.set(reserved, day, reserved[day]! + quantity);
  }

  /** Marks the days from `start` to before `end`, which were free. */
  occupy(line: number, start: number, end: number, profile: number): void {
    const days = this.lines[line]!;
    days.fill(profile, start, end);
    this.log.record(() => days.fill(FREE, start, end));
  }

  fixBefore(day: number): void {
    const old = this.fixedBefore;
    this.fixedBefore = day;
    this.log.record(() => {
      this.fixedBefore = old;
    });
  }
}
