import type { Seed } from '@counteroffer/core';
import {
  checkBoolean,
  checkChoice,
  checkOptions,
  type NumberRule,
  POSITIVE_INTEGER,
  PROBABILITY,
} from '@counteroffer/core/internal';
import { type Drawn, rangeOf } from '../../core/generation/drawn.ts';
import { checkLevelSizes } from '../../core/generation/level-sizes.ts';
import type { Range } from '../../core/terms.ts';
import { LINES, MOST_LEVELS } from '../config.ts';
import { GAMES, type SupplyChainGame, type SupplyChainRules } from '../rules.ts';

/** What the generator draws. */
interface Parameters<T> {
  /** Default: 50 to 200. */
  readonly nDays: T;
  /** Default: 2; 2 to 3. */
  readonly nLevels: T;
  /** Drawn for each level. Default: 4 to 8. */
  readonly nFactories: T;
  /** Of every factory. Default: 10. */
  readonly lines: T;
  /** Drawn for each factory, as an integer if both ends are, and multiplied by its level plus 1. Default: 1 to 4. */
  readonly productionCost: T;
  /** The mean of a level's profit margin. Default: 0.1 to 0.2. */
  readonly margin: T;
  /** Default: 0.05. */
  readonly marginDeviation: T;
  /** A day's outside supply, as a share of the first level's lines. Default: 0.8 to 1; 0.2 to 1. */
  readonly supply: T;
  /** The share of a level's lines that a day's outside demand counts on. Default: 0.8 to 1. */
  readonly productivity: T;
  /** How steady a factory's share of the outside supply is. Default: 0.6 to 0.9; 0 to 0.7. */
  readonly supplyPredictability: T;
  /** As `supplyPredictability`. */
  readonly demandPredictability: T;
  /** The relative deviation of exogenous prices. Default: 0.1 to 0.2. */
  readonly priceDeviation: T;
  /** Initial balances, as a multiple of a factory's share of its level's costs over all days. Default: 1.5 to 2.5. */
  readonly cash: T;
  /** A factory's mean shortfall rate. Default: 0.2 to 1. */
  readonly shortfall: T;
  /** As a share of the mean. Default: 0 to 0.1. */
  readonly shortfallDeviation: T;
  /** A factory's mean disposal rate. Default: 0 to 0.2; 0. */
  readonly disposal: T;
  /** As a share of the mean. Default: 0 to 0.02; 0. */
  readonly disposalDeviation: T;
  /** A factory's mean storage rate. Default: 0; 0.01 to 0.05. */
  readonly storage: T;
  /** As a share of the mean. Default: 0. */
  readonly storageDeviation: T;
}

/** What `generateSupplyChain` takes. Where two defaults are given, they are OneShot's and Standard's. */
export interface GeneratorOptions extends Partial<Parameters<Drawn>> {
  /** Default: 'oneshot'. */
  readonly game?: SupplyChainGame;
  /** Default: 0. */
  readonly seed?: Seed;
  /** The number of factories on each level, in place of `nLevels` and `nFactories`. */
  readonly levels?: readonly number[];
  /** Holds a factory's exogenous quantity to its lines. Default: true; false. */
  readonly capExogenous?: boolean;
  /** Gives all factories of a level the same exogenous quantity, at least 1. Default: false. */
  readonly equalShares?: boolean;
  readonly rules?: Partial<SupplyChainRules>;
}

const LEVELS = { integer: true, min: 2, max: MOST_LEVELS };
const FACTOR = { min: 0, max: 1000 };

/** The rule, OneShot's default, and Standard's if that differs. */
const PARAMETERS: Parameters<readonly [NumberRule, Drawn, Drawn?]> = {
  nDays: [POSITIVE_INTEGER, [50, 200]],
  nLevels: [LEVELS, 2, [2, 3]],
  nFactories: [POSITIVE_INTEGER, [4, 8]],
  lines: [LINES, 10],
  productionCost: [{ min: 0, max: 1e6 }, [1, 4]],
  margin: [{ above: -1, max: 1 }, [0.1, 0.2]],
  marginDeviation: [PROBABILITY, 0.05],
  supply: [PROBABILITY, [0.8, 1], [0.2, 1]],
  productivity: [PROBABILITY, [0.8, 1]],
  supplyPredictability: [PROBABILITY, [0.6, 0.9], [0, 0.7]],
  demandPredictability: [PROBABILITY, [0.6, 0.9], [0, 0.7]],
  priceDeviation: [PROBABILITY, [0.1, 0.2]],
  cash: [FACTOR, [1.5, 2.5]],
  shortfall: [FACTOR, [0.2, 1]],
  shortfallDeviation: [FACTOR, [0, 0.1]],
  disposal: [FACTOR, [0, 0.2], 0],
  disposalDeviation: [FACTOR, [0, 0.02], 0],
  storage: [FACTOR, 0, [0.01, 0.05]],
  storageDeviation: [FACTOR, 0],
};
const NAMES = Object.keys(PARAMETERS) as (keyof Parameters<unknown>)[];

export interface GeneratorSettings extends Parameters<Range> {
  readonly game: SupplyChainGame;
  readonly levels: readonly number[] | undefined;
  readonly capExogenous: boolean;
  readonly equalShares: boolean;
}

export function settingsOf(options: GeneratorOptions): GeneratorSettings {
  const others = ['game', 'seed', 'levels', 'capExogenous', 'equalShares', 'rules'] as const;
  checkOptions('generateSupplyChain', options, [...others, ...NAMES]);
  const game = checkChoice('game', options.game ?? 'oneshot', GAMES);
  const ranges = NAMES.map((name) => {
    const [rule, oneshot, standard = oneshot] = PARAMETERS[name];
    return [name, rangeOf(name, options[name] ?? (game === 'oneshot' ? oneshot : standard), rule)];
  });
  return {
    ...(Object.fromEntries(ranges) as Parameters<Range>),
    game,
    levels: checkLevelSizes(options, LEVELS),
    capExogenous: checkBoolean('capExogenous', options.capExogenous ?? game === 'oneshot'),
    equalShares: checkBoolean('equalShares', options.equalShares ?? false),
  };
}
