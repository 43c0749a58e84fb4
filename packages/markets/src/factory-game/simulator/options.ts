import {
  checkNumber,
  checkOptions,
  invalidOption,
  type NumberRule,
  POSITIVE_INTEGER,
} from '@counteroffer/core/internal';
import { WHOLE } from '../../core/terms.ts';

/** The factory that a simulator forecasts. */
export interface SimulatorOptions {
  readonly nDays: number;
  /** The number of its input product. Its output is the next. */
  readonly level: number;
  /** The cost of a run on each line. */
  readonly lineCosts: readonly number[];
  readonly initialBalance: number;
  /** By product. */
  readonly catalogPrices: readonly number[];
  /** By product. Default: none of any. */
  readonly initialStock?: readonly number[];
  /** How far the balance may fall below 0. Default: 0. */
  readonly creditLimit?: number;
  /** The units of input that a run uses. Default: 1. */
  readonly inputsPerRun?: number;
  /** The units of output that a run makes. Default: 1. */
  readonly outputsPerRun?: number;
}

const NAMES = ['nDays', 'level', 'lineCosts', 'initialBalance', 'catalogPrices'] as const;
const OPTIONAL = ['initialStock', 'creditLimit', 'inputsPerRun', 'outputsPerRun'] as const;
const MOST_CELLS = 20_000_000;

export function settingsOf(options: SimulatorOptions): Required<SimulatorOptions> {
  checkOptions('createSimulator', options, [...NAMES, ...OPTIONAL]);
  const catalogPrices = checkNumbers('catalogPrices', options.catalogPrices, { min: 0 });
  const lineCosts = checkNumbers('lineCosts', options.lineCosts, { min: 0 });
  const nProducts = catalogPrices.length;
  if (nProducts < 2) throw invalidOption('catalogPrices', 'the prices of two or more products', catalogPrices);
  const mostDays = Math.floor(MOST_CELLS / (lineCosts.length + 24 * nProducts));
  return {
    nDays: checkNumber('nDays', options.nDays, { ...POSITIVE_INTEGER, max: mostDays }),
    level: checkNumber('level', options.level, { ...WHOLE, max: nProducts - 2 }),
    lineCosts,
    initialBalance: checkNumber('initialBalance', options.initialBalance),
    catalogPrices,
    initialStock: checkStock('initialStock', options.initialStock ?? catalogPrices.map(() => 0), nProducts),
    creditLimit: checkNumber('creditLimit', options.creditLimit ?? 0, { min: 0 }),
    inputsPerRun: checkNumber('inputsPerRun', options.inputsPerRun ?? 1, POSITIVE_INTEGER),
    outputsPerRun: checkNumber('outputsPerRun', options.outputsPerRun ?? 1, POSITIVE_INTEGER),
  };
}

export function checkStock(label: string, stock: readonly number[], nProducts: number): number[] {
  const checked = checkNumbers(label, stock, WHOLE);
  if (checked.length !== nProducts) throw invalidOption(label, `a number for each of ${nProducts} products`, stock);
  return checked;
}

export function checkNumbers(label: string, numbers: readonly number[], rule: NumberRule): number[] {
  if (!Array.isArray(numbers)) throw invalidOption(label, 'an array of numbers', numbers);
  return Array.from(numbers, (number) => checkNumber(`Each of ${label}`, number, rule));
}
