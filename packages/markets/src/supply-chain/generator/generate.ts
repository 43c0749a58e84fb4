import { createRng, type Rng } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { drawInteger } from '../../core/generation/drawn.ts';
import { factoryId, priceLevels } from '../../core/generation/level-prices.ts';
import { drawLevelSizes } from '../../core/generation/level-sizes.ts';
import { shareOut } from '../../core/shares.ts';
import { type Range, sum } from '../../core/terms.ts';
import { checkWorldSize, type ExogenousContract, type FactoryConfig, type SupplyChainConfig } from '../config.ts';
import { byRate } from '../profit.ts';
import { rulesOf } from '../rules.ts';
import { type GeneratorOptions, type GeneratorSettings, settingsOf } from './options.ts';

/** What is drawn first, and fixes the size of all else. */
interface Frame {
  readonly nDays: number;
  readonly lines: number;
  readonly levels: readonly number[];
}

/** Draws a OneShot or Standard world as the league of 2024 does. Factories are named by level: A1, A2, …, B1, … */
export function generateSupplyChain(options: GeneratorOptions = {}): SupplyChainConfig {
  checkStrayOptions('generateSupplyChain', arguments, 1);
  const settings = settingsOf(options);
  const rules = rulesOf(settings.game, options.rules);
  const rng = createRng(options.seed ?? 0).stream('generator');
  const frame = drawFrame(rng, settings);
  const { nDays, lines, levels } = frame;

  const isWhole = settings.productionCost.every(Number.isInteger);
  const drawCost = () =>
    isWhole ? drawInteger(rng, settings.productionCost) : rng.uniform(...settings.productionCost);
  const costs = levels.map((count, level) => Array.from({ length: count }, () => drawCost() * (level + 1)));
  const [supply, demand] = drawQuantities(rng, settings, frame);
  const drawMargin = () => rng.uniform(...settings.margin) + rng.uniform(...settings.marginDeviation) * rng.normal();
  const markups = costs.map((ofLevel) => ({ costs: ofLevel, margin: drawMargin() }));
  const { prices, initialBalances } = priceLevels(markups, supply.map(sum), rng.uniform(...settings.cash));

  const factories = costs.flatMap((ofLevel, level) =>
    ofLevel.map(
      (productionCost, at): FactoryConfig => ({
        id: factoryId(level, at),
        level,
        lines,
        productionCost,
        initialBalance: initialBalances[level]!,
        ...drawRates(rng, settings, nDays),
      }),
    ),
  );

  const deviation = rng.uniform(...settings.priceDeviation);
  const exogenous: ExogenousContract[] = [];
  const contract = (day: number, level: number, product: number) => (quantity: number, at: number) => {
    const unitPrice = Math.max(1, Math.round(prices[product]![day]! * (1 + deviation * rng.normal())));
    if (quantity > 0) exogenous.push({ day, factory: factoryId(level, at), quantity, unitPrice });
  };
  for (let day = 0; day < nDays; day++) {
    supply[day]!.forEach(contract(day, 0, 0));
    demand[day]!.forEach(contract(day, levels.length - 1, levels.length));
  }
  const catalogPrices = prices.map((daily, product) =>
    daily.slice(Math.min(product, nDays - 1)).reduce((a, b) => Math.max(a, b)),
  );
  return { version: 1, game: settings.game, rules, nDays, catalogPrices, factories, exogenous };
}

function drawFrame(rng: Rng, settings: GeneratorSettings): Frame {
  const nDays = drawInteger(rng, settings.nDays);
  const lines = drawInteger(rng, settings.lines);
  const levels = drawLevelSizes(rng, settings);
  checkWorldSize(levels, nDays);
  return { nDays, lines, levels };
}

/** The outside supply and demand, by day and factory. */
function drawQuantities(rng: Rng, settings: GeneratorSettings, frame: Frame): [number[][], number[][]] {
  const { nDays, lines, levels } = frame;
  const capacity = (count: number, share: Range) => Math.round(lines * count * rng.uniform(...share));
  const supply = Array.from({ length: nDays }, () => capacity(levels[0]!, settings.supply));
  const demand = supply.map((total) =>
    Math.min(total, ...levels.map((count) => capacity(count, settings.productivity))),
  );
  const cap = settings.capExogenous ? lines : Infinity;
  const split = (totals: number[], nFactories: number, predictability: Range) =>
    settings.equalShares
      ? totals.map((total) => new Array<number>(nFactories).fill(Math.max(1, Math.round(total / nFactories))))
      : shareOut(rng, totals, { nFactories, cap, predictability: rng.uniform(...predictability) });
  return [
    split(supply, levels[0]!, settings.supplyPredictability),
    split(demand, levels.at(-1)!, settings.demandPredictability),
  ];
}

function drawRates(rng: Rng, settings: GeneratorSettings, nDays: number): Pick<FactoryConfig, 'rates' | 'dailyRates'> {
  const rates = byRate((name) => {
    const mean = rng.uniform(...settings[name]);
    return { mean, deviation: mean * rng.uniform(...settings[`${name}Deviation`]) };
  });
  const dailyRates = byRate((name) => {
    const { mean, deviation } = rates[name];
    return Array.from({ length: nDays }, () => (deviation === 0 ? mean : Math.abs(mean + deviation * rng.normal())));
  });
  return { rates, dailyRates };
}
