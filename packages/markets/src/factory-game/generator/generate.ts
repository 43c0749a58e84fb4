import { createRng, type Seed } from '@counteroffer/core';
import { checkNumber, checkStrayOptions } from '@counteroffer/core/internal';
import { checkSizes } from '../../core/config-checks.ts';
import { drawInteger } from '../../core/generation/drawn.ts';
import { factoryId } from '../../core/generation/level-prices.ts';
import { drawLevelSizes } from '../../core/generation/level-sizes.ts';
import { type Side, sum } from '../../core/terms.ts';
import {
  checkConfig,
  checkWorldSize,
  type ExogenousContract,
  type FactoryGameConfig,
  PRICE,
  QUANTITY,
} from '../config.ts';
import { rulesOf } from '../rules.ts';
import { type GeneratorOptions, type GeneratorSettings, settingsOf } from './options.ts';
import { pricesOf } from './prices.ts';
import { demandFor, drawLots, drawQuantities } from './quantities.ts';

const MOST_OUTSIDE_UNITS = 4_000_000;

/** Draws a world as the league of 2020 to 2023 does. Factories are named by level: A1, A2, …, B1, … */
export function generateFactoryGame(options: GeneratorOptions = {}): FactoryGameConfig {
  checkStrayOptions('generateFactoryGame', arguments, 1);
  return generate(settingsOf(options), options.seed ?? 0);
}

/** Where the levels are drawn, the smallest ones grow until there are `leastFactories`. */
export function generate(settings: GeneratorSettings, seed: Seed, leastFactories = 0): FactoryGameConfig {
  const rng = createRng(seed).stream('generator');
  const nDays = drawInteger(rng, settings.nDays);
  const lines = drawInteger(rng, settings.lines);
  const levels = [...drawLevelSizes(rng, settings)];
  while (settings.levels === undefined && sum(levels) < leastFactories) levels[levels.indexOf(Math.min(...levels))]!++;
  checkWorldSize(sum(levels), sum(levels) * lines, nDays);
  const ratios = rng.stream('processes');
  const processes = levels.map(() => ({
    inputs: drawInteger(ratios, settings.inputsPerRun),
    outputs: drawInteger(ratios, settings.outputsPerRun),
  }));
  const mostSupply = levels[0]! * lines * processes[0]!.inputs;
  const mostDemand = demandFor(
    mostSupply,
    processes,
    levels.map((count) => count * lines),
  );
  checkSizes([[(mostSupply + mostDemand) * nDays, MOST_OUTSIDE_UNITS, 'units of outside trade']]);
  checkSizes([[Math.max(mostSupply, mostDemand), QUANTITY.max, 'units of outside trade on one side and day']]);

  const markups = levels.map((count, level) => ({
    costs: Array.from({ length: count }, () => drawInteger(rng, settings.productionCost) * (level + 1)),
    margin: rng.uniform(...settings.margin),
    process: processes[level],
  }));
  const { supply, demand } = drawQuantities(rng, settings, { nDays, lines, levels, processes });
  const { catalogPrices, initialBalances, salePrices } = pricesOf(
    markups,
    supply.map(sum),
    rng.uniform(...settings.cash),
  );
  for (const price of catalogPrices)
    checkNumber('Each of the catalogPrices that these costs, ratios and margins give', price, PRICE);
  const factories = markups.flatMap(({ costs }, level) =>
    costs.map((cost, at) => ({
      id: factoryId(level, at),
      level,
      lineCosts: new Array<number>(lines).fill(cost),
      initialBalance: initialBalances[level]!,
    })),
  );
  const meanBalance = sum(factories.map(({ initialBalance }) => initialBalance)) / factories.length;
  const rules = rulesOf({
    creditLimit: Math.floor(rng.uniform(...settings.credit) * meanBalance),
    stockValuation: rng.uniform(...settings.stockValuation),
    ...settings.rules,
  });

  const config = { version: 1, game: 'factory-game', rules, nDays, catalogPrices, processes, factories } as const;
  // Settings that are each possible can add up to a world that is not, such as one with balances past the limit.
  checkConfig({ ...config, exogenous: [] });

  const notice = Math.max(1, Math.floor(rng.uniform(...settings.horizon) * nDays));
  const control = rules.forceSigning || rules.forceExogenous ? 0 : rng.uniform(...settings.control);
  const exogenous: ExogenousContract[] = [];
  const offer = (side: Side, level: number, deliveryDay: number, unitPrice: number) => (units: number, at: number) => {
    const [factory, revealedOn] = [factoryId(level, at), Math.max(0, deliveryDay - notice)];
    for (const quantity of drawLots(rng, units, control)) {
      exogenous.push({ factory, side, quantity, deliveryDay, unitPrice, revealedOn });
    }
  };
  for (const [day, shares] of supply.entries()) {
    shares.forEach(offer('buy', 0, day, catalogPrices[0]!));
    demand[day]!.forEach(offer('sell', levels.length - 1, day + levels.length, salePrices[day]!));
  }
  return { ...config, exogenous };
}
