import { createRng, type Outcome, type Seed } from '@counteroffer/core';
import { checkBoolean, checkNumber, checkOptions, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import type { CatalogEntry, Strategy } from '@counteroffer/sao';
import type { Trace } from '../play/trace.ts';
import type { Universe } from '../scenarios/awkward.ts';
import { type ArbitraryOptions, universeOf } from '../scenarios/options.ts';
import type { Sketch } from '../scenarios/sketch.ts';
import type { Law } from './names.ts';
import { parseReplay, type Replay } from './replay.ts';
import { type ChosenLaws, chosenLaws } from './switches.ts';
import type { Wording } from './wording.ts';

type LawSetting<O extends Outcome> = boolean | ((trace: Trace<NoInfer<O>>) => unknown);

/** The laws that `checkStrategy` holds a strategy to, and the sessions that it tries. */
export interface CheckOptions<O extends Outcome = Outcome> extends ArbitraryOptions<O> {
  /** Adds the laws against being too passive or too narrow. Default: false. */
  readonly strict?: boolean;
  /** What the strategy claims, and so is held to. Default: `{ rational: true, random: true, monotone: false }`. */
  readonly traits?: Partial<CatalogEntry['traits']>;
  /**
   * Turns built-in laws on or off, as in `{ repeatable: false }`, and adds your own by name. One of yours is broken if
   * it returns `false` or throws, so it can use any assertion library.
   */
  readonly laws?: Readonly<Partial<Record<Law, LawSetting<O>>> & Record<string, LawSetting<O>>>;
  /** Gives the partner a generated ufun, which the strategy gets as `partnerUfun`. Default: false. */
  readonly showUfuns?: boolean;
  /** The number of scenarios. Default: 500, or 200 for `checkStrategyAsync`. */
  readonly runs?: number;
  /** Fixes the scenarios. Default: 0. */
  readonly seed?: Seed;
  /** Tries only the scenario that a failure named. The other options must be as they were then. */
  readonly replay?: string;
}

/** How a check is carried out. */
export interface Pace {
  readonly runs: number;
  readonly mostSteps: number;
  /** How many scenarios are tried side by side. */
  readonly batchSize: number;
  readonly isAsync: boolean;
  /** How messages name an option. Default: as code. */
  readonly wording?: Wording;
  /** Gives what plays a session in place of the strategy, for whoever needs to know what is running. */
  readonly watch?: (strategy: Strategy, sketch: Sketch, settings: CheckSettings) => Strategy;
}

export const PACE: Pace = { runs: 500, mostSteps: Infinity, batchSize: 1, isAsync: false };
/** A timer takes a millisecond at least, which would add up to minutes at the other pace. */
export const ASYNC_PACE: Pace = { runs: 200, mostSteps: 100, batchSize: 100, isAsync: true };

export interface CheckSettings extends Omit<Universe, 'mostSteps'>, Pace, ChosenLaws {
  readonly showUfuns: boolean;
  readonly seed: Seed;
  readonly replay: Replay | undefined;
}

const OPTIONS = ['strict', 'traits', 'laws', 'space', 'ufun', 'cases', 'showUfuns', 'runs', 'seed', 'replay'] as const;

export function checkSettingsOf(owner: string, options: CheckOptions, pace: Pace): CheckSettings {
  checkOptions(owner, options, OPTIONS);
  const { seed = 0 } = options;
  createRng(seed);
  return {
    ...pace,
    ...chosenLaws(owner, options),
    ...universeOf(owner, options, options.strict),
    showUfuns: checkBoolean(`${owner}: showUfuns`, options.showUfuns ?? false),
    runs: checkNumber(`${owner}: runs`, options.runs ?? pace.runs, POSITIVE_INTEGER),
    seed,
    replay: options.replay === undefined ? undefined : parseReplay(options.replay),
  };
}
