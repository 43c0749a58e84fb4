import type { Rng } from '@counteroffer/core';
import { deal, shareOut } from '../../core/shares.ts';
import { type Range, sum } from '../../core/terms.ts';
import type { Process } from '../config.ts';
import type { GeneratorSettings } from './options.ts';

/** What is drawn first, and fixes the size of all else. */
export interface Frame {
  readonly nDays: number;
  readonly lines: number;
  readonly levels: readonly number[];
  readonly processes: readonly Process[];
}

/**
 * The outside supply and demand, by the day of the supply and then by factory. The demand falls due as many days later
 * as there are levels, so the last days have no supply.
 */
export function drawQuantities(rng: Rng, settings: GeneratorSettings, { nDays, lines, levels, processes }: Frame) {
  const nSupplyDays = nDays - levels.length;
  const capacity = (count: number) => Math.round(lines * count * rng.uniform(...settings.productivity));
  const split = (totals: number[], nFactories: number, predictability: Range) =>
    shareOut(rng, totals, { nFactories, cap: Infinity, predictability: rng.uniform(...predictability) });

  const { inputs } = processes[0]!;
  const totals = Array.from({ length: nSupplyDays }, () => inputs * capacity(levels[0]!));
  const supply = split(totals, levels[0]!, settings.supplyPredictability);
  const room = new Array<number>(levels[0]!).fill(inputs * lines * nSupplyDays);
  for (const shares of supply) {
    for (const [at, share] of shares.entries()) {
      shares[at] = Math.min(share, room[at]!);
      room[at]! -= shares[at];
    }
  }
  const demand = supply.map((shares) => demandFor(sum(shares), processes, levels.map(capacity)));
  return { supply, demand: split(demand, levels.at(-1)!, settings.demandPredictability) };
}

/** What the chain makes of a supply, with at most so many runs on each level. */
export function demandFor(supply: number, processes: readonly Process[], mostRuns: readonly number[]): number {
  return processes.reduce(
    (units, { inputs, outputs }, level) => outputs * Math.min(Math.floor(units / inputs), mostRuns[level]!),
    supply,
  );
}

/** The quantities of the contracts that a factory's day is split into. */
export function drawLots(rng: Rng, quantity: number, control: number): number[] {
  if (quantity === 0) return [];
  const lots = new Array<number>(Math.floor(1 + control * (quantity - 1))).fill(0);
  return deal(rng, lots, quantity).filter((units) => units > 0);
}
