import type { Seed } from '@counteroffer/core';
import {
  checkBoolean,
  checkChoice,
  checkNumber,
  checkOptions,
  invalidOption,
  type NumberRule,
  POSITIVE_INTEGER,
  PROBABILITY,
} from '@counteroffer/core/internal';
import { type Drawn, rangeOf } from '../../core/generation/drawn.ts';
import { checkLevelSizes } from '../../core/generation/level-sizes.ts';
import type { Range } from '../../core/terms.ts';
import { MOST_LEVELS, MOST_LINES } from '../config.ts';
import { type FactoryGameRules, rulesOf } from '../rules.ts';

/** A year of the Supply Chain Management League. The last three have the same rules. */
export type Year = 2020 | 2021 | 2022 | 2023;

/** What the generator draws. */
interface Parameters<T> {
  /** Must exceed the number of levels. Default: 50 to 200. */
  readonly nDays: T;
  /** Default: 2 to 4. */
  readonly nLevels: T;
  /** Drawn for each level. Default: 2 to 4. */
  readonly nFactories: T;
  /** Of every factory. Default: 10. */
  readonly lines: T;
  /** A whole number, drawn for each factory and multiplied by its level plus 1. Default: 1 to 4. */
  readonly productionCost: T;
  /** The units that a run takes, drawn for each level. Default: 1. */
  readonly inputsPerRun: T;
  /** The units that a run gives, drawn for each level. Default: 1. */
  readonly outputsPerRun: T;
  /** What a level's dearest factory earns at catalog prices, drawn for each level. Default: 0.15 to 0.2. */
  readonly margin: T;
  /** The share of a level's lines that outside trade counts on, drawn for each level and day. Default: 1. */
  readonly productivity: T;
  /** How steady a factory's share of the outside supply is. Default: 0.6 to 0.9. */
  readonly supplyPredictability: T;
  /** As `supplyPredictability`. */
  readonly demandPredictability: T;
  /** Initial balances, as a multiple of a factory's share of its level's costs over all days. Default: 1.5 to 2.5. */
  readonly cash: T;
  /**
   * How finely a day's outside trade is split into contracts: from one (0), as when signing is forced, to one for each
   * unit (1). Default: 0.2 to 0.8.
   */
  readonly control: T;
  /** How long before delivery an exogenous contract is revealed, as a share of all days. Default: 0.2 to 0.5. */
  readonly horizon: T;
  /** The credit limit, as a share of the mean initial balance. Default: 0, or 1 in league play. */
  readonly credit: T;
  /** The share of its trading price at which stock counts in a score. Default: 0.5, or from 2021 on 0 to 0.5. */
  readonly stockValuation: T;
}

/** What `generateFactoryGame` takes. */
export interface GeneratorOptions extends Partial<Parameters<Drawn>> {
  /** From 2021 on, two factories start at most 5 negotiations a day, `stockValuation` is drawn, and nothing public can be hidden. Default: 2020. */
  readonly year?: Year;
  /** The settings of league play: a spot loss of 0.2, interest of 0.08, and credit. Default: false. */
  readonly league?: boolean;
  /** Default: 0. */
  readonly seed?: Seed;
  /** The number of factories on each level, in place of `nLevels` and `nFactories`. */
  readonly levels?: readonly number[];
  /** These come before those of the year, of league play, and of `credit` and `stockValuation`. */
  readonly rules?: Partial<FactoryGameRules>;
}

const LEVELS = { integer: true, min: 1, max: MOST_LEVELS };
const UNITS = { ...POSITIVE_INTEGER, max: 1000 };
const FACTOR = { min: 0, max: 1000 };

const PARAMETERS: Parameters<readonly [NumberRule, Drawn]> = {
  nDays: [POSITIVE_INTEGER, [50, 200]],
  nLevels: [LEVELS, [2, 4]],
  nFactories: [POSITIVE_INTEGER, [2, 4]],
  lines: [{ ...POSITIVE_INTEGER, max: MOST_LINES }, 10],
  productionCost: [{ integer: true, min: 0, max: 1e6 }, [1, 4]],
  inputsPerRun: [UNITS, 1],
  outputsPerRun: [UNITS, 1],
  margin: [{ above: -1, max: 1 }, [0.15, 0.2]],
  productivity: [PROBABILITY, 1],
  supplyPredictability: [PROBABILITY, [0.6, 0.9]],
  demandPredictability: [PROBABILITY, [0.6, 0.9]],
  cash: [FACTOR, [1.5, 2.5]],
  control: [PROBABILITY, [0.2, 0.8]],
  horizon: [PROBABILITY, [0.2, 0.5]],
  credit: [FACTOR, 0],
  stockValuation: [FACTOR, 0.5],
};
const NAMES = Object.keys(PARAMETERS) as (keyof Parameters<unknown>)[];

export interface GeneratorSettings extends Parameters<Range> {
  readonly levels: readonly number[] | undefined;
  /** Those of the year, of league play and of the user. */
  readonly rules: Partial<FactoryGameRules>;
}

export function checkYear(year: Year = 2020): Year {
  return checkChoice('year', year, [2020, 2021, 2022, 2023]);
}

export function settingsOf(options: GeneratorOptions): GeneratorSettings {
  checkOptions('generateFactoryGame', options, ['year', 'league', 'seed', 'levels', 'rules', ...NAMES]);
  const isLater = checkYear(options.year) > 2020;
  const isLeague = checkBoolean('league', options.league ?? false);
  const preset: Partial<Parameters<Drawn>> = {
    ...(isLater && { stockValuation: [0, 0.5] }),
    ...(isLeague && { credit: 1 }),
  };
  const ranges = NAMES.map((name) => {
    const [rule, fallback] = PARAMETERS[name];
    return [name, rangeOf(name, options[name] ?? preset[name] ?? fallback, rule)];
  });
  rulesOf(options.rules);
  const settings: GeneratorSettings = {
    ...(Object.fromEntries(ranges) as Parameters<Range>),
    levels: checkLevelSizes(options, LEVELS),
    rules: {
      ...(isLater && { maxNegotiationsPerPair: 5 }),
      ...(isLeague && { spotLoss: 0.2, interestRate: 0.08 }),
      ...Object.fromEntries(Object.entries(options.rules ?? {}).filter(([, value]) => value !== undefined)),
    },
  };
  for (const rule of ['publishTradingPrices', 'publishExogenousTotals'] as const) {
    if (isLater && settings.rules[rule] === false) throw invalidOption(`rules.${rule}`, 'true from 2021 on', false);
  }
  const mostLevels = settings.levels?.length ?? settings.nLevels[1];
  checkNumber(`nDays, in a world of up to ${mostLevels} levels,`, settings.nDays[0], { above: mostLevels });
  return settings;
}
