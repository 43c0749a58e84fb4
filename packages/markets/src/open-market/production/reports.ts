import type { Command } from './line.ts';
import type { Goods } from './run-steps.ts';

/** Why a line could not do its day's work. Its run is lost, with all that it had used. */
export interface ProductionFailure {
  readonly line: number;
  readonly command: Command;
  /** The money that was lacking. */
  readonly missingMoney: number;
  /** The room that was lacking. */
  readonly missingRoom: number;
  /** Each product that was short, with the whole quantity needed. */
  readonly missingInputs: Goods;
}

/** One day of a busy line. */
export interface ProductionReport {
  readonly line: number;
  readonly command: Command;
  /** Whether this was the run's first day. */
  readonly started: boolean;
  /** Whether this was to be its last day, even if it failed. */
  readonly finished: boolean;
  readonly failure: ProductionFailure | null;
  /** The change of the wallet. */
  readonly money: number;
  /** The change of stock. */
  readonly goods: Goods;
}

/** One day of a factory. */
export interface ProductionDay {
  readonly day: number;
  /** A report for each line that was busy. */
  readonly lines: readonly ProductionReport[];
  /** What runs made at their very end. It entered storage after all lines had worked, whether or not there was room. */
  readonly carried: Goods;
}
