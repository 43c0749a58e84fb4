import { createRng, type Seed } from '@counteroffer/core';
import { checkBoolean, checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { Drawn } from '../../core/generation/drawn.ts';
import { checkLevelSizes } from '../../core/generation/level-sizes.ts';
import { sum, WHOLE } from '../../core/terms.ts';
import { checkWorldSize } from '../config/check-config.ts';
import type { FactoryConfig, OpenMarketConfig } from '../config/config.ts';
import { type OpenMarketRules, PRICE, rulesOf } from '../config/rules.ts';
import { COUNT, checkDrawnSize, DAYS, Draws, type ParameterTable, POSITIVE_COUNT, UNITS } from './draws.ts';

/** What `generateChainMarket` takes. A range is drawn from uniformly, with both ends. */
export interface ChainOptions {
  /** Default 0. */
  readonly seed?: Seed;
  /** Default 100. */
  readonly nDays?: Drawn;
  /** The levels of factories. There is one product more. Default 1. */
  readonly nLevels?: Drawn;
  /** Drawn for each level. Default 5. */
  readonly nFactories?: Drawn;
  /** The number of factories on each level, in place of `nLevels` and `nFactories`. */
  readonly levels?: readonly number[];
  /** Drawn for each factory. Default 10. */
  readonly lines?: Drawn;
  /** Of a run; drawn for each line. Default 1 to 5, and in the league 1 to 4. */
  readonly runCost?: Drawn;
  /** Of a run; drawn for each line. Default 1. */
  readonly runDays?: Drawn;
  /** Gives all lines of a factory the same cost and days. Default false. */
  readonly equalLines?: boolean;
  /** Drawn for each factory. Default 1,000. */
  readonly wallet?: Drawn;
  /** Of each factory. Default: null, for no limit. */
  readonly maxStorage?: number | null;
  /** Default 5. */
  readonly nMiners?: Drawn;
  /** Default 5. */
  readonly nConsumers?: Drawn;
  /** Drawn for each consumer and day. Default 0 to 4. */
  readonly demand?: Drawn;
  /** How many days ahead a consumer calls; drawn for each. Default 20, and in the league 10 to 15. */
  readonly horizon?: Drawn;
  /** Takes the 2019 league's defaults, with its rules. Default false. */
  readonly league?: boolean;
  /** Changes to the rules. By default a chain has no bank. */
  readonly rules?: Partial<OpenMarketRules>;
}

const PARAMETERS = {
  nDays: [DAYS, 100],
  nLevels: [{ ...POSITIVE_COUNT, max: 100 }, 1],
  nFactories: [POSITIVE_COUNT, 5],
  lines: [POSITIVE_COUNT, 10],
  runCost: [PRICE, [1, 5]],
  runDays: [DAYS, 1],
  wallet: [PRICE, 1000],
  nMiners: [COUNT, 5],
  nConsumers: [COUNT, 5],
  demand: [UNITS, [0, 4]],
  horizon: [WHOLE, 20],
} satisfies ParameterTable<string>;
type Parameter = keyof typeof PARAMETERS;

const LEAGUE_PARAMETERS = {
  ...PARAMETERS,
  runCost: [PRICE, [1, 4]],
  horizon: [WHOLE, [10, 15]],
} satisfies ParameterTable<Parameter>;
const LEAGUE_RULES = { signingDelay: 1, societyFine: 0.02, premiumPerDay: 0.1 };

/** A chain: miners sell product 0, each level's factories turn a unit of one product into the next, and consumers buy the last. */
export function generateChainMarket(options: ChainOptions = {}): OpenMarketConfig {
  checkStrayOptions('generateChainMarket', arguments, 1);
  const others = ['seed', 'levels', 'equalLines', 'maxStorage', 'league', 'rules'] as const;
  checkOptions('generateChainMarket', options, [...(Object.keys(PARAMETERS) as Parameter[]), ...others]);
  const isLeague = checkBoolean('league', options.league ?? false);
  const equalLines = checkBoolean('equalLines', options.equalLines ?? false);
  const { maxStorage = null } = options;
  checkNumber('maxStorage', maxStorage ?? 0, WHOLE);
  const rules = rulesOver({ hasBank: false, ...(isLeague && LEAGUE_RULES) }, options.rules);
  const rng = createRng(options.seed ?? 0).stream('chain');
  const draws = new Draws<Parameter>(isLeague ? LEAGUE_PARAMETERS : PARAMETERS, options, rng);
  const levels = checkLevelSizes(options, PARAMETERS.nLevels[0]);
  const mostLevels = levels?.length ?? draws.most('nLevels');
  const mostFactories = levels ? sum(levels) : mostLevels * draws.most('nFactories');
  const mostTraders = mostFactories + draws.most('nMiners') + draws.most('nConsumers');
  checkWorldSize(mostTraders, mostLevels + 1, draws.most('nDays'));
  checkDrawnSize(mostFactories * draws.most('lines'), draws.most('nConsumers') * draws.most('nDays'));

  const nDays = draws.draw('nDays');
  const processes = Array.from({ length: levels?.length ?? draws.draw('nLevels') }, (_, level) => ({
    name: `make p${level + 1}`,
    inputs: [{ product: `p${level}`, quantity: 1 }],
    outputs: [{ product: `p${level + 1}`, quantity: 1 }],
  }));
  const drawRun = () => ({ cost: draws.draw('runCost'), nDays: draws.draw('runDays') });
  function factoryOf(id: string, process: string): FactoryConfig {
    const shared = equalLines ? drawRun() : undefined;
    const profiles = draws.list('lines', (line) => ({ line, process, ...(shared ?? drawRun()) }));
    return { id, profiles, wallet: draws.draw('wallet'), maxStorage };
  }
  return {
    version: 1,
    game: 'open-market',
    nDays,
    rules,
    products: [{ name: 'p0', catalogPrice: 1 }, ...processes.map((_, level) => ({ name: `p${level + 1}` }))],
    processes,
    factories: processes.flatMap(({ name }, level) =>
      Array.from({ length: levels?.[level] ?? draws.draw('nFactories') }, (_, at) =>
        factoryOf(`f${level}.${at}`, name),
      ),
    ),
    miners: draws.list('nMiners', (at) => ({ id: `m${at}`, supplies: [{ product: 'p0' }] })),
    consumers: draws.list('nConsumers', (at) => ({
      id: `c${at}`,
      demands: [
        { product: `p${processes.length}`, quantity: Array.from({ length: nDays }, () => draws.draw('demand')) },
      ],
      horizon: draws.draw('horizon'),
    })),
  };
}

/** All rules, checked. A change that is undefined leaves the preset. */
function rulesOver(preset: Partial<OpenMarketRules>, changes: Partial<OpenMarketRules> = {}): OpenMarketRules {
  checkOptions('rules', changes, Object.keys(rulesOf()) as (keyof OpenMarketRules)[]);
  return rulesOf({
    ...preset,
    ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
  });
}
