import { createRng, type Seed } from '@counteroffer/core';
import { checkBoolean, checkOptions, invalidOption, PROBABILITY } from '@counteroffer/core/internal';
import type { Drawn } from '../../core/generation/drawn.ts';
import { checkWorldSize } from '../config/check-config.ts';
import { type OpenMarketRules, PRICE } from '../config/rules.ts';
import { COUNT, checkDrawnSize, DAYS, Draws, type ParameterTable, POSITIVE_COUNT, UNITS } from './draws.ts';

/** What `generateRandomMarket` takes. A range is drawn from uniformly, with both ends. A second default is a small world's. */
export interface RandomOptions {
  /** Default 0. */
  readonly seed?: Seed;
  /** Takes the defaults of a small world. Default false. */
  readonly small?: boolean;
  /** Default 100. */
  readonly nDays?: Drawn;
  /** Default 5 to 10; 3. */
  readonly nRawProducts?: Drawn;
  /** Default 1 to 30; 1 to 3. */
  readonly rawPrice?: Drawn;
  /** The levels between raw and final products. Default 3 to 5; 1. */
  readonly nMiddleLevels?: Drawn;
  /** Drawn for each of those. A product that no process makes is dropped. Default 3 to 5; 4. */
  readonly nMiddleProducts?: Drawn;
  /** Default 3 to 5; 3. */
  readonly nFinalProducts?: Drawn;
  /** Drawn for each level. Default 6 to 10; 2. */
  readonly nProcesses?: Drawn;
  /** Of a process. Default 2 to 5; 1 to 2. */
  readonly nInputs?: Drawn;
  /** With 0, inputs come from all earlier products alike, and with 1 only from the level below. Default 0; 1. */
  readonly bias?: Drawn;
  /** Default 1 to 10; 1. */
  readonly inputQuantity?: Drawn;
  /** The fraction of a run at which an input is used. Default 0. */
  readonly inputAt?: Drawn;
  /** Of a process. Default 1. */
  readonly nOutputs?: Drawn;
  /** Default 1. */
  readonly outputQuantity?: Drawn;
  /** Default 1. */
  readonly outputAt?: Drawn;
  /** What a process adds to the cost of its inputs and its run, as a share. Default 0.05 to 0.4; 0.15. */
  readonly margin?: Drawn;
  /** Default 20; 10. */
  readonly nFactories?: Drawn;
  /** Default 3 to 5; 2. */
  readonly lines?: Drawn;
  /** Gives all lines of a factory the same processes. Default false; true. */
  readonly similarLines?: boolean;
  /** Default: all. */
  readonly nProcessesPerLine?: Drawn;
  /** Drawn for each process on each line. Default 5 to 50; 1 to 5. */
  readonly runCost?: Drawn;
  /** Default 2 to 10; 1 to 5. */
  readonly runDays?: Drawn;
  /** Default 2,000. */
  readonly maxStorage?: Drawn;
  /** Default: 1,000, or ten times the highest catalog price if that is more. */
  readonly wallet?: Drawn;
  /** Default 5; 1. */
  readonly nMiners?: Drawn;
  /** Default: all raw products. */
  readonly nProductsPerMiner?: Drawn;
  /** Default 5; 1. */
  readonly nConsumers?: Drawn;
  /** Default: all final products. */
  readonly nProductsPerConsumer?: Drawn;
  /** Drawn for each consumer, product and day. Default 0 to 4. */
  readonly demand?: Drawn;
  readonly rules?: Partial<OpenMarketRules>;
}

const OTHERS = ['seed', 'small', 'similarLines', 'rules'] as const;
type Parameter = Exclude<keyof RandomOptions, (typeof OTHERS)[number]>;
export type RandomDraws = Draws<Parameter>;

const FEW = { ...POSITIVE_COUNT, max: 100 };
const ALL = COUNT.max;

const PARAMETERS: ParameterTable<Parameter> = {
  nDays: [DAYS, 100],
  nRawProducts: [FEW, [5, 10]],
  rawPrice: [PRICE, [1, 30]],
  nMiddleLevels: [{ ...COUNT, max: 18 }, [3, 5]],
  nMiddleProducts: [FEW, [3, 5]],
  nFinalProducts: [FEW, [3, 5]],
  nProcesses: [FEW, [6, 10]],
  nInputs: [FEW, [2, 5]],
  bias: [PROBABILITY, 0],
  inputQuantity: [{ ...UNITS, min: 1 }, [1, 10]],
  inputAt: [PROBABILITY, 0],
  nOutputs: [FEW, 1],
  outputQuantity: [{ ...UNITS, min: 1 }, 1],
  outputAt: [{ above: 0, max: 1 }, 1],
  margin: [{ min: 0, max: 1000 }, [0.05, 0.4]],
  nFactories: [POSITIVE_COUNT, 20],
  lines: [POSITIVE_COUNT, [3, 5]],
  nProcessesPerLine: [POSITIVE_COUNT, ALL],
  runCost: [PRICE, [5, 50]],
  runDays: [DAYS, [2, 10]],
  maxStorage: [UNITS, 2000],
  wallet: [PRICE, 1000],
  nMiners: [COUNT, 5],
  nProductsPerMiner: [POSITIVE_COUNT, ALL],
  nConsumers: [COUNT, 5],
  nProductsPerConsumer: [POSITIVE_COUNT, ALL],
  demand: [UNITS, [0, 4]],
};
const NAMES = Object.keys(PARAMETERS) as Parameter[];

const SMALL: RandomOptions = {
  nRawProducts: 3,
  rawPrice: [1, 3],
  nMiddleLevels: 1,
  nMiddleProducts: 4,
  nFinalProducts: 3,
  nProcesses: 2,
  nInputs: [1, 2],
  bias: 1,
  inputQuantity: 1,
  margin: 0.15,
  nFactories: 10,
  lines: 2,
  runCost: [1, 5],
  runDays: [1, 5],
  nMiners: 1,
  nConsumers: 1,
};

export function randomSettings(options: RandomOptions): { draws: RandomDraws; similarLines: boolean } {
  checkOptions('generateRandomMarket', options, [...NAMES, ...OTHERS]);
  const isSmall = checkBoolean('small', options.small ?? false);
  const given = Object.fromEntries(NAMES.map((name) => [name, options[name] ?? (isSmall ? SMALL[name] : undefined)]));
  const draws = new Draws(PARAMETERS, given, createRng(options.seed ?? 0).stream('random'));
  if (draws.most('inputAt') === 1) throw invalidOption('inputAt', 'below 1, the end of the run', options.inputAt);

  const most = (name: Parameter) => draws.most(name);
  const nProducts = most('nRawProducts') + most('nMiddleLevels') * most('nMiddleProducts') + most('nFinalProducts');
  const nPerLine = Math.min(most('nProcessesPerLine'), (most('nMiddleLevels') + 1) * most('nProcesses'));
  checkWorldSize(most('nFactories') + most('nMiners') + most('nConsumers'), nProducts, most('nDays'));
  checkDrawnSize(
    most('nFactories') * most('lines') * nPerLine,
    most('nConsumers') * most('nFinalProducts') * most('nDays'),
  );
  return { draws, similarLines: checkBoolean('similarLines', options.similarLines ?? isSmall) };
}
