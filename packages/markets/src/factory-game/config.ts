import { CounterofferError } from '@counteroffer/core';
import {
  checkChoice,
  checkNumber,
  checkOptions,
  invalidOption,
  isRecord,
  POSITIVE_INTEGER,
} from '@counteroffer/core/internal';
import { checkList, checkSizes } from '../core/config-checks.ts';
import { OUTSIDE } from '../core/records/contracts.ts';
import { SIDES, type Side, sum, type Terms, WHOLE } from '../core/terms.ts';
import { AMOUNT, type FactoryGameRules, rulesOf } from './rules.ts';

/** What a factory knows of itself from the start. */
export interface FactoryProfile {
  /** Any text but 'outside'. */
  readonly id: string;
  /** It turns the product of this number into the next. */
  readonly level: number;
  /** The cost of a run on each of its lines. */
  readonly lineCosts: readonly number[];
  readonly initialBalance: number;
}

/** The units that one run takes and gives. */
export interface Process {
  readonly inputs: number;
  readonly outputs: number;
}

/** An offer from outside: to a first-level factory to buy its input, or to a last-level one to sell its output. */
export interface ExogenousContract extends Terms {
  readonly factory: string;
  /** The factory's side. */
  readonly side: Side;
  /** The day on which the factory hears of it, and signs or refuses it. */
  readonly revealedOn: number;
}

/** A factory game without its agents. It holds every draw of the generator, and survives JSON. */
export interface FactoryGameConfig {
  readonly version: 1;
  readonly game: 'factory-game';
  /** Those left out have their defaults. */
  readonly rules?: Partial<FactoryGameRules>;
  readonly nDays: number;
  /** By product; there is one more than there are levels. */
  readonly catalogPrices: readonly number[];
  /** By level. Default: one unit in, one out. */
  readonly processes?: readonly Process[];
  /** They take their turns in this order. */
  readonly factories: readonly FactoryProfile[];
  readonly exogenous: readonly ExogenousContract[];
}

export const MOST_LEVELS = 26;
export const MOST_LINES = 1000;
/** These two keep the value of a contract among the safe integers. */
export const QUANTITY = { ...WHOLE, max: 1e6 };
export const PRICE = { ...WHOLE, max: 1e9 };

/** Refuses a world that would not fit in memory. `nLines` counts those of all factories. */
export function checkWorldSize(nFactories: number, nLines: number, nDays: number): void {
  checkSizes([
    [nFactories, 2000, 'factories'],
    [nFactories * nDays, 1_000_000, 'factory days'],
    [nLines * nDays, 20_000_000, 'production slots'],
  ]);
}

/** The ids of the factories on each level. */
export function levelsOf({ catalogPrices, factories }: FactoryGameConfig): string[][] {
  return catalogPrices.slice(1).map((_, at) => factories.filter(({ level }) => level === at).map(({ id }) => id));
}

/** Returns its rules, with defaults filled in. */
export function checkConfig(config: FactoryGameConfig): FactoryGameRules {
  // First, so that another game's configuration is refused as such.
  if (isRecord(config)) checkChoice('config.game', config.game, ['factory-game']);
  const keys = ['version', 'game', 'rules', 'nDays', 'catalogPrices', 'processes', 'factories', 'exogenous'] as const;
  checkOptions('config', config, keys);
  checkChoice('config.version', config.version, [1]);
  const rules = rulesOf(config.rules);
  const nDays = checkNumber('config.nDays', config.nDays, POSITIVE_INTEGER);
  checkNumber('rules.signingDelay', rules.signingDelay, { max: nDays - 1 });
  const nLevels = checkList('config.catalogPrices', config.catalogPrices).length - 1;
  checkNumber('The length of config.catalogPrices', nLevels + 1, { min: 2, max: MOST_LEVELS + 1 });
  for (const [at, price] of config.catalogPrices.entries()) {
    checkNumber(`config.catalogPrices[${at}]`, price, { above: 0, max: PRICE.max });
  }
  if (config.processes !== undefined) checkProcesses(config.processes, nLevels);

  const levelOf = new Map<string, number>();
  for (const [at, factory] of checkList('config.factories', config.factories).entries()) {
    checkFactory(`config.factories[${at}]`, factory, nLevels);
    if (levelOf.has(factory.id)) throw invalidOption(`config.factories[${at}].id`, 'unlike the others', factory.id);
    levelOf.set(factory.id, factory.level);
  }
  const empty = levelsOf(config).findIndex((ids) => ids.length === 0);
  if (empty >= 0) throw new CounterofferError('invalid-option', `config.factories has no factory on level ${empty}.`);
  checkWorldSize(levelOf.size, sum(config.factories.map(({ lineCosts }) => lineCosts.length)), nDays);

  for (const [at, contract] of checkList('config.exogenous', config.exogenous).entries()) {
    const label = `config.exogenous[${at}]`;
    checkOptions(label, contract, ['factory', 'side', 'quantity', 'deliveryDay', 'unitPrice', 'revealedOn']);
    const isPurchase = checkChoice(`${label}.side`, contract.side, SIDES) === 'buy';
    if (levelOf.get(contract.factory) !== (isPurchase ? 0 : nLevels - 1)) {
      const expected = isPurchase ? 'on the first level, to buy' : 'on the last level, to sell';
      throw invalidOption(`${label}.factory`, expected, contract.factory);
    }
    checkNumber(`${label}.quantity`, contract.quantity, QUANTITY);
    checkNumber(`${label}.unitPrice`, contract.unitPrice, PRICE);
    checkNumber(`${label}.deliveryDay`, contract.deliveryDay, { ...WHOLE, max: nDays - 1 });
    checkNumber(`${label}.revealedOn`, contract.revealedOn, { ...WHOLE, max: contract.deliveryDay });
  }
  return rules;
}

function checkProcesses(processes: readonly Process[], nLevels: number): void {
  if (checkList('config.processes', processes).length !== nLevels) {
    throw invalidOption('The length of config.processes', `${nLevels}, the number of levels`, processes.length);
  }
  for (const [at, process] of processes.entries()) {
    const names = ['inputs', 'outputs'] as const;
    checkOptions(`config.processes[${at}]`, process, names);
    for (const name of names) checkNumber(`config.processes[${at}].${name}`, process[name], { ...QUANTITY, min: 1 });
  }
}

function checkFactory(label: string, factory: FactoryProfile, nLevels: number): void {
  checkOptions(label, factory, ['id', 'level', 'lineCosts', 'initialBalance']);
  if (typeof factory.id !== 'string' || factory.id === OUTSIDE) {
    throw invalidOption(`${label}.id`, `text other than "${OUTSIDE}"`, factory.id);
  }
  checkNumber(`${label}.level`, factory.level, { ...WHOLE, max: nLevels - 1 });
  const costs = checkList(`${label}.lineCosts`, factory.lineCosts);
  checkNumber(`The length of ${label}.lineCosts`, costs.length, { min: 1, max: MOST_LINES });
  for (const [line, cost] of costs.entries()) checkNumber(`${label}.lineCosts[${line}]`, cost, PRICE);
  checkNumber(`${label}.initialBalance`, factory.initialBalance, AMOUNT);
}
