import { type Clock, CounterofferError, type Outcome, type Rng, type Seed, systemClock } from '@counteroffer/core';
import { checkFunction, checkNumber, checkOptions, invalidOption, isRecord, show } from '@counteroffer/core/internal';
import { integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import { randomUfun } from '../generators/random-ufun.ts';
import { checkUfun, type Ufun } from '../ufun.ts';

export type Range = readonly [low: number, high: number];

/**
 * The least that an inverter needs to be benchmarked. Ranges are closed, in raw utilities. Its `best()` and `worst()`
 * are checked too, if it has them.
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

/** Ufuns on one space; a scenario from `loadScenario` will do. */
export interface BenchmarkScenario {
  readonly name: string;
  readonly profiles: readonly { readonly name: string; readonly ufun: Ufun }[];
}

/** Which inverters `benchmarkInverters` measures, on which problems and with what queries. */
export interface BenchmarkInvertersOptions {
  /** Factories by name. Default: `builtInInverters`. */
  readonly inverters?: Readonly<Record<string, InverterFactory>>;
  /** Each profile of each is one problem. */
  readonly scenarios?: readonly BenchmarkScenario[];
  /** Numbers of outcomes, such as `1e6`; each is a random additive ufun. Default, without scenarios: 1e3, 1e6, 1e12. */
  readonly sizes?: readonly number[];
  /** Ranges for each problem, placed evenly at random between its extremes. Default: 200. */
  readonly queries?: number;
  /** Of each range, as a share of the way from the worst utility to the best. Default: 0.01. */
  readonly width?: number;
  /** Seconds after which a slow inverter is asked no further queries of one kind. Default: 1. */
  readonly timeLimit?: number;
  /** Fixes the generated ufuns, the ranges and the draws. Default: 0. */
  readonly seed?: Seed;
  /** Default: `systemClock`. */
  readonly clock?: Clock;
  /** Called before each inverter meets each problem. */
  readonly onProgress?: (progress: BenchmarkProgress) => void;
}

/** How far `benchmarkInverters` has come, as told to `onProgress`. */
export interface BenchmarkProgress {
  readonly done: number;
  readonly total: number;
  readonly problem: string;
  readonly inverter: string;
}

export interface Problem {
  readonly name: string;
  readonly ufun: Ufun;
}

const OWNER = 'benchmarkInverters';
const VALUES = 10;

export type Settings = ReturnType<typeof settingsOf>;

export function settingsOf(options: BenchmarkInvertersOptions, builtIn: Readonly<Record<string, InverterFactory>>) {
  checkOptions(OWNER, options, [
    'inverters',
    'scenarios',
    'sizes',
    'queries',
    'width',
    'timeLimit',
    'seed',
    'clock',
    'onProgress',
  ]);
  const { inverters = builtIn, scenarios = [], sizes = options.scenarios ? [] : [1e3, 1e6, 1e12], seed = 0 } = options;
  if (!isRecord(inverters) || Object.keys(inverters).length === 0) {
    throw invalidOption(
      `${OWNER}: inverters`,
      'an object of factories, such as { presorting: presortingInverter }',
      inverters,
    );
  }
  for (const [name, factory] of Object.entries(inverters)) checkFunction(`${OWNER}: inverter ${show(name)}`, factory);
  if (!Array.isArray(scenarios) || !scenarios.every((scenario) => Array.isArray(scenario?.profiles))) {
    throw invalidOption(`${OWNER}: scenarios`, 'an array of { name, profiles: [{ name, ufun }] }', scenarios);
  }
  if (!Array.isArray(sizes)) throw invalidOption(`${OWNER}: sizes`, 'an array of numbers', sizes);
  const problems = [...scenarios.flatMap(problemsIn), ...sizes.map((size) => generatedProblem(size, seed))];
  if (problems.length === 0) throw new CounterofferError('invalid-option', `${OWNER} needs a scenario or a size.`);
  return {
    inverters: Object.entries(inverters),
    problems,
    queries: checkNumber(`${OWNER}: queries`, options.queries ?? 200, { integer: true, min: 1, max: 1_000_000 }),
    width: checkNumber(`${OWNER}: width`, options.width ?? 0.01, { min: 0, max: 1 }),
    timeLimit: checkNumber(`${OWNER}: timeLimit`, options.timeLimit ?? 1, { above: 0, infinite: true }),
    seed,
    clock: options.clock ?? systemClock,
    onProgress: options.onProgress && checkFunction(`${OWNER}: onProgress`, options.onProgress),
  };
}

function problemsIn({ name, profiles }: BenchmarkScenario): Problem[] {
  return profiles.map((profile) => {
    checkUfun(`${OWNER}: scenario ${show(name)}`, profile?.ufun);
    return { name: `${name}/${profile.name}`, ufun: profile.ufun };
  });
}

/** Issues of ten values, and a smaller one for the size's leading digit. */
function generatedProblem(size: number, seed: Seed): Problem {
  const [lead = 1, power = 0] = checkNumber(`${OWNER}: a size`, size, { min: 2 })
    .toExponential(0)
    .split('e')
    .map(Number);
  const space = outcomeSpace([
    ...(lead > 1 ? [['lead', integer(1, lead)] as const] : []),
    ...(power > 0 ? repeatIssue(integer(1, VALUES), power, (at) => `issue${at + 1}`) : []),
  ]);
  return { name: `random ${lead}e${power}`, ufun: randomUfun(space, { seed }) };
}
