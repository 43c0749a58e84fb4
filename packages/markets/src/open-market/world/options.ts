import { type Clock, type Seed, systemClock } from '@counteroffer/core';
import { checkFunction, checkNumber, checkOptions, invalidOption, isRecord } from '@counteroffer/core/internal';
import { unknownAgent } from '../../core/ledger.ts';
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
  const { seed = 0, timeLimits = {}, clock = systemClock, onCall } = options;
  checkOptions('timeLimits', timeLimits, ['turn', 'world']);
  checkFunction('clock.now', clock?.now);
  if (onCall !== undefined) checkFunction('onCall', onCall);
  const seconds = (name: 'turn' | 'world') =>
    checkNumber(`timeLimits.${name}`, timeLimits[name] ?? Infinity, { above: 0, infinite: true });
  const limits = { turn: seconds('turn'), world: seconds('world') };
  return { seed, limits, clock, onCall, managers: placeManagers(factories, options) };
}

export type CheckedOptions = ReturnType<typeof checkWorldOptions>;

/** A manager for each factory. */
function placeManagers(factories: readonly string[], options: OpenMarketOptions): Manager[] {
  const { placed = {} } = options;
  const managers = checkEach('managers', options.managers ?? [{ name: 'idle', create: () => ({}) }], checkManager);
  if (managers.length === 0) throw invalidOption('managers', 'an array of one or more', options.managers);
  if (!isRecord(placed)) throw invalidOption('placed', 'an object of managers by factory id', placed);
  for (const id of Object.keys(placed)) if (!factories.includes(id)) throw unknownAgent(id, factories);
  let turn = 0;
  return factories.map((id) =>
    Object.hasOwn(placed, id) ? checkManager(`placed.${id}`, placed[id]) : managers[turn++ % managers.length]!,
  );
}
