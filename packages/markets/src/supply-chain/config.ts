import { CounterofferError } from '@counteroffer/core';
import {
  checkChoice,
  checkNumber,
  checkOptions,
  invalidOption,
  POSITIVE_INTEGER,
  show,
} from '@counteroffer/core/internal';
import { checkList, checkSizes } from '../core/config-checks.ts';
import { sum, WHOLE } from '../core/terms.ts';
import { RATES, type Rates } from './profit.ts';
import { rulesOf, type SupplyChainGame, type SupplyChainRules } from './rules.ts';

/** What a factory knows of itself from the start. */
export interface FactoryProfile {
  readonly id: string;
  /** It turns the product of this number into the next. */
  readonly level: number;
  /** The most units that it makes in a day. */
  readonly lines: number;
  readonly productionCost: number;
  readonly initialBalance: number;
  /** The normal distributions that its daily rates are drawn from. */
  readonly rates: Rates<{ readonly mean: number; readonly deviation: number }>;
}

/** A factory's profile, and the rates that it learns of day by day. */
export interface FactoryConfig extends FactoryProfile {
  /** A rate for each day. */
  readonly dailyRates: Rates<readonly number[]>;
}

/** A first-level factory's purchase from outside, or a last-level factory's sale. */
export interface ExogenousContract {
  readonly day: number;
  readonly factory: string;
  readonly quantity: number;
  readonly unitPrice: number;
}

/** A supply chain without its agents. It holds every draw of the generator, and survives JSON. */
export interface SupplyChainConfig {
  readonly version: 1;
  readonly game: SupplyChainGame;
  /** Those left out are the game's. */
  readonly rules: Partial<SupplyChainRules>;
  readonly nDays: number;
  /** By product; there is one more than there are levels. */
  readonly catalogPrices: readonly number[];
  readonly factories: readonly FactoryConfig[];
  readonly exogenous: readonly ExogenousContract[];
}

export const MOST_LEVELS = 26;
export const LINES = { ...POSITIVE_INTEGER, max: 1000 };
/** Keeps every price range a range of safe integers. */
export const PRICE = { min: 0, max: 1e12 };

const MOST = { factoryDays: 1_000_000, negotiationsADay: 50_000, negotiations: 20_000_000 };

export function checkWorldSize(levels: readonly number[], nDays: number): void {
  const pairs = sum(levels.slice(1).map((count, below) => count * levels[below]!));
  checkSizes([
    [sum(levels) * nDays, MOST.factoryDays, 'factory days'],
    [pairs, MOST.negotiationsADay, 'negotiations a day'],
    [pairs * nDays, MOST.negotiations, 'negotiations'],
  ]);
}

/** The ids of the factories on each level. */
export function levelsOf({ catalogPrices, factories }: SupplyChainConfig): string[][] {
  return catalogPrices.slice(1).map((_, at) => factories.filter(({ level }) => level === at).map(({ id }) => id));
}

/** Returns its rules, with defaults filled in. */
export function checkConfig(config: SupplyChainConfig): SupplyChainRules {
  checkOptions('config', config, ['version', 'game', 'rules', 'nDays', 'catalogPrices', 'factories', 'exogenous']);
  checkChoice('config.version', config.version, [1]);
  const rules = rulesOf(config.game, config.rules);
  const nDays = checkNumber('config.nDays', config.nDays, POSITIVE_INTEGER);
  const nLevels = checkList('config.catalogPrices', config.catalogPrices).length - 1;
  checkNumber('The number of levels, which is one less than of config.catalogPrices,', nLevels, {
    min: 2,
    max: MOST_LEVELS,
  });
  for (const price of config.catalogPrices) checkNumber('A catalog price', price, PRICE);

  const levelOf = new Map<string, number>();
  for (const [at, factory] of checkList('config.factories', config.factories).entries()) {
    checkFactory(`config.factories[${at}]`, factory, nLevels, nDays);
    if (levelOf.has(factory.id)) throw invalidOption(`config.factories[${at}].id`, 'unlike the others', factory.id);
    levelOf.set(factory.id, factory.level);
  }
  const counts = countsOf(config);
  if (counts.includes(0)) {
    throw new CounterofferError('invalid-option', `config.factories has no factory on level ${counts.indexOf(0)}.`);
  }
  checkWorldSize(counts, nDays);

  const day = { ...WHOLE, max: nDays - 1 };
  for (const contract of checkList('config.exogenous', config.exogenous)) {
    checkOptions('An exogenous contract', contract, ['day', 'factory', 'quantity', 'unitPrice']);
    const level = levelOf.get(contract.factory);
    if (level !== 0 && level !== nLevels - 1) {
      throw invalidOption("An exogenous contract's factory", 'on the first or the last level', contract.factory);
    }
    checkNumber("An exogenous contract's day", contract.day, day);
    checkNumber("An exogenous contract's quantity", contract.quantity, WHOLE);
    checkNumber("An exogenous contract's unitPrice", contract.unitPrice, PRICE);
  }
  return rules;
}

function checkFactory(label: string, factory: FactoryConfig, nLevels: number, nDays: number): void {
  checkOptions(label, factory, ['id', 'level', 'lines', 'productionCost', 'initialBalance', 'rates', 'dailyRates']);
  if (typeof factory.id !== 'string') throw invalidOption(`${label}.id`, 'text', factory.id);
  checkNumber(`${label}.level`, factory.level, { ...WHOLE, max: nLevels - 1 });
  checkNumber(`${label}.lines`, factory.lines, LINES);
  checkNumber(`${label}.productionCost`, factory.productionCost, PRICE);
  const amount = { min: 0 };
  checkNumber(`${label}.initialBalance`, factory.initialBalance, amount);
  for (const name of RATES) {
    checkNumber(`${label}.rates.${name}.mean`, factory.rates?.[name]?.mean, amount);
    checkNumber(`${label}.rates.${name}.deviation`, factory.rates[name].deviation, amount);
    const daily = `${label}.dailyRates.${name}`;
    const rates = checkList(daily, factory.dailyRates?.[name]);
    if (rates.length < nDays) {
      throw new CounterofferError('invalid-option', `${daily} has ${rates.length} rates for ${show(nDays)} days.`);
    }
    for (const rate of rates) checkNumber(daily, rate, amount);
  }
}

/** The number of factories on each level. */
export function countsOf(config: SupplyChainConfig): number[] {
  return levelsOf(config).map((ids) => ids.length);
}
