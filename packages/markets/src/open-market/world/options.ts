import type { Clock, Seed } from '@counteroffer/core';
import { checkOptions, invalidOption, isRecord } from '@counteroffer/core/internal';
import { checkPlayOptions } from '../../core/play-options.ts';
import { greedyManager } from '../managers/greedy.ts';
import { checkEach } from '../production/checks.ts';
import { checkManager, type Manager } from '../trade/manager.ts';

/** What `createOpenMarket` takes besides the configuration. */
export interface OpenMarketOptions {
  /** They take the factories that are not in `placed`, in turn. Default: the greedy manager. */
  readonly managers?: readonly Manager[];
  /** Managers by the id of their factory. */
  readonly placed?: Readonly<Record<string, Manager>>;
  /** Fixes the traders' draws and the order of negotiations. Default: 0. */
  readonly seed?: Seed;
  /**
   * In seconds. A slower `turn` ends its negotiation, and no day starts once the earlier ones have taken `world`.
   * Default: none, so that a run does not hang on a machine's speed.
   */
  readonly timeLimits?: { readonly turn?: number; readonly world?: number };
  /** Default: `systemClock`. */
  readonly clock?: Clock;
  /** Told a trader's id each time that its code is entered or resumes, so that time can be charged to it. */
  readonly onCall?: (trader: string) => void;
}

export function checkWorldOptions(factories: readonly string[], options: OpenMarketOptions) {
  checkOptions('createOpenMarket', options, ['managers', 'placed', 'seed', 'timeLimits', 'clock', 'onCall']);
  const { managers = [greedyManager()], timeLimits = {}, ...shared } = options;
  if (checkEach('managers', managers, checkManager).length === 0)
    throw invalidOption('managers', 'one or more', managers);
  if (isRecord(options.placed))
    for (const [id, one] of Object.entries(options.placed)) checkManager(`placed.${id}`, one);
  // A negotiation has no limit of its own, since it may last over days.
  checkOptions('timeLimits', timeLimits, ['turn', 'world']);
  const limits = { turn: timeLimits.turn ?? Infinity, world: timeLimits.world ?? Infinity };
  const played = { ...shared, placement: 'inTurn', timeLimits: limits } as const;
  return checkPlayOptions('createOpenMarket', 'the open market', played, factories, () => managers);
}

export type CheckedOptions = ReturnType<typeof checkWorldOptions>;
