import type { Point } from '../frame/thin.ts';
import type { JudgedContract, PlottedBreach, PlottedContract, PlottedRun } from './result.ts';

/** A result in the one form that the figures and tables read, whatever its game. */
export interface Outline extends Omit<PlottedRun, 'factories'> {
  readonly title: string;
  readonly scoreNote: string;
  readonly nDaysPlayed: number;
  readonly factories: readonly FactoryOutline[];
  /** Further columns of the factories' table, with an amount for each factory. */
  readonly totals: readonly (readonly [title: string, amounts: readonly number[]])[];
  readonly priceTitle: string;
  readonly products: readonly ProductOutline[];
  /** The negotiated ones. */
  readonly contracts: readonly ContractOutline[];
  /** Only in games that judge contracts one by one. */
  readonly breaches?: readonly PlottedBreach[];
}

/** Its lists are by day. */
export type FactoryOutline = PlottedRun['factories'][number] & {
  readonly balances: readonly number[];
  readonly produced: readonly number[];
  readonly isInBreach: readonly boolean[];
};

export interface ProductOutline {
  readonly label: string;
  readonly catalogPrice: number | null;
  /** By the number of days played. */
  readonly prices: readonly Point[];
  /** By day. */
  readonly units: readonly number[];
}

export type ContractOutline = PlottedContract & Partial<JudgedContract>;

export const total = (amounts: readonly number[]): number => amounts.reduce((sum, amount) => sum + amount, 0);
