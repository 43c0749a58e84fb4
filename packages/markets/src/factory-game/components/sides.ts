// The two sides of a factory: its input, which it buys, and its output, which it sells.
import { opposite, type Side } from '../../core/terms.ts';
import type { Claim, Contract } from '../events.ts';
import type { FactoryView } from '../view.ts';

export function eachSide<T>(make: (side: Side) => T): Record<Side, T> {
  return { buy: make('buy'), sell: make('sell') };
}

export function sideOf(view: FactoryView, { seller }: Contract): Side {
  return seller === view.id ? 'sell' : 'buy';
}

export function productOf(view: FactoryView, side: Side): number {
  return side === 'buy' ? view.inputProduct : view.outputProduct;
}

export function tradingPrice(view: FactoryView, side: Side): number {
  return view.tradingPrices[productOf(view, side)]!;
}

/** Whether factories trade on that side, rather than the outside. */
export function hasPartners(view: FactoryView, side: Side): boolean {
  return view.level !== (side === 'buy' ? 0 : view.levels.length - 1);
}

/** Whether it is for buying the input or selling the output. Some rules allow the reverse, which built-in parts refuse. */
export function isUsual(view: FactoryView, side: Side, product: number): boolean {
  return product === productOf(view, side);
}

export function isUnasked(view: FactoryView, { requester }: Contract): boolean {
  return requester !== view.id;
}

export function unitsPerRun(view: FactoryView, side: Side): number {
  return view.processes[view.level]![side === 'buy' ? 'inputs' : 'outputs'];
}

/** The units that all lines use or make in a day. */
export function unitsPerDay(view: FactoryView, side: Side): number {
  return view.lines * unitsPerRun(view, side);
}

/** The runs that it takes to make that many units, or that so many can supply. */
export function runsFor(view: FactoryView, side: Side, units: number): number {
  return (side === 'buy' ? Math.floor : Math.ceil)(units / unitsPerRun(view, side));
}

/** What units of one side come to on the other; maybe a fraction. */
export function converted(view: FactoryView, side: Side, units: number): number {
  return (units * unitsPerRun(view, opposite(side))) / unitsPerRun(view, side);
}

/** The units of a contract that will not change hands after all. */
export function lostUnits(view: FactoryView, { contract, quantity }: Claim): number {
  return view.rules.compensateImmediately ? contract.quantity : contract.quantity - quantity;
}

/** Sorts contracts of one side: the dearest sale or the cheapest purchase first. */
export function bestPriceFirst(side: Side): (a: Contract, b: Contract) => number {
  return (a, b) => (side === 'buy' ? a.unitPrice - b.unitPrice : b.unitPrice - a.unitPrice);
}

export function onSide(view: FactoryView, side: Side, contracts: readonly Contract[]): Contract[] {
  return contracts.filter((contract) => sideOf(view, contract) === side);
}
