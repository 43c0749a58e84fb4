import { type Clock, type Outcome, type Rng, systemClock } from '@counteroffer/core';
import {
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  invalidOption,
  isRecord,
  show,
} from '@counteroffer/core/internal';
import type { Ufun } from '../ufun.ts';
import { checkChoices, type ProblemOptions, problemsOf } from './problems.ts';

export type { BenchmarkScenario } from './problems.ts';

export type Range = readonly [low: number, high: number];

/**
 * The least that an inverter needs to be benchmarked. Ranges are closed, in raw utilities. Its `best()`, `worst()`
 * and `allIn(range)` are checked too, if it has them.
 */
export interface InverterCandidate {
  /** Any outcome in the range, or `null`. Choices should come from `rng`. */
  oneIn(range: Range, options: { readonly rng: Rng }): Outcome | null;
  /** The worst outcome in the range, or `null`. */
  worstIn?(range: Range): Outcome | null;
  /** The best outcome in the range, or `null`. */
  bestIn?(range: Range): Outcome | null;
}

/** Builds an inverter that is ready for queries. */
export type InverterFactory = (ufun: Ufun) => InverterCandidate;

/** Which inverters a benchmark compares, and on which problems. */
export interface InverterComparisonOptions extends ProblemOptions {
  /** Factories by name. Default: `builtInInverters`. */
  readonly inverters?: Readonly<Record<string, InverterFactory>>;
  /** Called before each inverter meets each problem. */
  readonly onProgress?: (progress: BenchmarkProgress) => void;
}

export const PLACEMENTS = ['even', 'outcomes'] as const;
export const TIMED_QUERIES = ['oneIn', 'worstIn'] as const;

/** Which inverters `benchmarkInverters` measures, on which problems and with what queries. */
export interface BenchmarkInvertersOptions extends InverterComparisonOptions {
  /** Ranges for each problem. Default: 200. */
  readonly queries?: number;
  /** Of each range, as a share of the way from the worst utility to the best. Default: 0.01. */
  readonly width?: number;
  /**
   * Ranges lie evenly between the extremes, or each around a random outcome. Every problem is run with each placement.
   * Default: `['even']`.
   */
  readonly placements?: readonly ('even' | 'outcomes')[];
  /** The query whose first and hundredth answers are timed. Default: 'oneIn'. */
  readonly timedQuery?: 'oneIn' | 'worstIn';
  /** Seconds after which a slow inverter is asked no further queries of one kind. Default: 1. */
  readonly timeLimit?: number;
  /** Default: `systemClock`. */
  readonly clock?: Clock;
}

/** How far `benchmarkInverters` has come, as told to `onProgress`. */
export interface BenchmarkProgress {
  readonly done: number;
  readonly total: number;
  readonly problem: string;
  readonly inverter: string;
}

const OWNER = 'benchmarkInverters';

export const COMPARISON_OPTIONS = [
  'inverters',
  'scenarios',
  'sizes',
  'issues',
  'kinds',
  'seed',
  'seeds',
  'onProgress',
] as const;

type Factories = Readonly<Record<string, InverterFactory>>;

export function comparisonOf(owner: string, options: InverterComparisonOptions, builtIn: Factories) {
  const { inverters = builtIn, onProgress } = options;
  if (!isRecord(inverters) || Object.keys(inverters).length === 0) {
    throw invalidOption(
      `${owner}: inverters`,
      'an object of factories, such as { presorting: presortingInverter }',
      inverters,
    );
  }
  for (const [name, factory] of Object.entries(inverters)) checkFunction(`${owner}: inverter ${show(name)}`, factory);
  return {
    inverters: Object.entries(inverters),
    problems: problemsOf(owner, options),
    onProgress: onProgress && checkFunction(`${owner}: onProgress`, onProgress),
  };
}

export type Settings = ReturnType<typeof settingsOf>;

export function settingsOf(options: BenchmarkInvertersOptions, builtIn: Factories) {
  checkOptions(OWNER, options, [
    ...COMPARISON_OPTIONS,
    'queries',
    'width',
    'placements',
    'timedQuery',
    'timeLimit',
    'clock',
  ]);
  return {
    ...comparisonOf(OWNER, options, builtIn),
    queries: checkNumber(`${OWNER}: queries`, options.queries ?? 200, { integer: true, min: 1, max: 1_000_000 }),
    width: checkNumber(`${OWNER}: width`, options.width ?? 0.01, { min: 0, max: 1 }),
    placements: checkChoices(`${OWNER}: placements`, options.placements ?? ['even'], PLACEMENTS),
    timedQuery: checkChoice(`${OWNER}: timedQuery`, options.timedQuery ?? 'oneIn', TIMED_QUERIES),
    timeLimit: checkNumber(`${OWNER}: timeLimit`, options.timeLimit ?? 1, { above: 0, infinite: true }),
    clock: options.clock ?? systemClock,
  };
}
