import { createRng, type Seed } from '@counteroffer/core';
import { checkBoolean, checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { WHOLE } from '../../core/terms.ts';
import { checkConfig } from '../config/check-config.ts';
import type { OpenMarketConfig } from '../config/config.ts';
import { greedyManager } from '../managers/greedy.ts';
import { checkEach } from '../production/checks.ts';
import { checkManager, type Manager } from '../trade/manager.ts';

/** Which factories `assignManagers` deals out. */
export interface AssignOptions {
  /** Default 0. */
  readonly seed?: Seed;
  /** Runs the factories that are not dealt. Default: `greedyManager()`. */
  readonly defaultManager?: Manager;
  /** The first so many factories of each level are not dealt. Default 0. */
  readonly nDefaultPerLevel?: number;
  /** The most factories that are dealt. Default: all. */
  readonly maxDealt?: number;
  /** Deals the factories in random order. Default true. */
  readonly shuffle?: boolean;
}

/** Deals a world's factories to the managers in turn. The result is the option `placed` of `createOpenMarket`. */
export function assignManagers(
  config: OpenMarketConfig,
  managers: readonly Manager[],
  options: AssignOptions = {},
): Record<string, Manager> {
  checkStrayOptions('assignManagers', arguments, 3);
  checkOptions('assignManagers', options, ['seed', 'defaultManager', 'nDefaultPerLevel', 'maxDealt', 'shuffle']);
  if (checkEach('managers', managers, checkManager).length === 0)
    throw invalidOption('managers', 'one or more', managers);
  const defaultManager = checkManager('defaultManager', options.defaultManager ?? greedyManager());
  const nDefault = checkNumber('nDefaultPerLevel', options.nDefaultPerLevel ?? 0, WHOLE);
  const maxDealt = checkNumber('maxDealt', options.maxDealt ?? Infinity, { ...WHOLE, infinite: true });
  const rng = createRng(options.seed ?? 0).stream('managers');
  const open = factoriesByLevel(config).flatMap((ids) => ids.slice(nDefault));
  const dealt = (checkBoolean('shuffle', options.shuffle ?? true) ? rng.shuffle(open) : open).slice(0, maxDealt);
  return Object.fromEntries([
    ...config.factories.map(({ id }) => [id, defaultManager]),
    ...dealt.map((id, at) => [id, managers[at % managers.length]]),
  ]);
}

/** The ids of the factories, grouped by rising level. */
export function factoriesByLevel(config: OpenMarketConfig): string[][] {
  const { factories } = checkConfig(config);
  const levels = factories.map(({ plant }) => plant.level);
  return [...new Set(levels)]
    .sort((a, b) => a - b)
    .map((level) => factories.filter((_, at) => levels[at] === level).map(({ id }) => id));
}
