import type { Rng } from '@counteroffer/core';
import { deal, shareOut } from '../../core/shares.ts';
import { type Range, sum } from '../../core/terms.ts';
import type { GeneratorSettings } from './options.ts';

/** What is drawn first, and fixes the size of all else. */
export interface Frame {
  readonly nDays: number;
  readonly lines: number;
  readonly levels: readonly number[];
}

/**
 * The outside supply and demand, by the day of the supply and then by factory. The demand falls due as many days later
 * as there are levels, so the last days have no supply.
 */
export function drawQuantities(rng: Rng, settings: GeneratorSettings, { nDays, lines, levels }: Frame) {
  const nSupplyDays = nDays - levels.length;
  const capacity = (count: number) => Math.round(lines * count * rng.uniform(...settings.productivity));
  const split = (totals: number[], nFactories: number, predictability: Range) =>
    shareOut(rng, totals, { nFactories, cap: Infinity, predictability: rng.uniform(...predictability) });

  const totals = Array.from({ length: nSupplyDays }, () => capacity(levels[0]!));
  const supply = split(totals, levels[0]!, settings.supplyPredictability);
  const room = new Array<number>(levels[0]!).fill(lines * nSupplyDays);
  for (const shares of supply) {
    for (const [at, share] of shares.entries()) {
      shares[at] = Math.min(share, room[at]!);
      room[at]! -= shares[at];
    }
  }
  const demand = supply.map((shares) => Math.min(sum(shares), ...levels.map(capacity)));
  return { supply, demand: split(demand, levels.at(-1)!, settings.demandPredictability) };
}

/** The quantities of the contracts that a factory's day is split into. */
export function drawLots(rng: Rng, quantity: number, control: number): number[] {
  if (quantity === 0) return [];
  const lots = new Array<number>(Math.floor(1 + control * (quantity - 1))).fill(0);
  return deal(rng, lots, quantity).filter((units) => units > 0);
}
