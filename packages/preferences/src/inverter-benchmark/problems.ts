import { CounterofferError, createRng, type Seed } from '@counteroffer/core';
import { checkChoice, checkNumber, invalidOption, show, showCount } from '@counteroffer/core/internal';
import { integer, type OutcomeSpace, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import { isCountable } from '@counteroffer/outcomes/internal';
import { randomUfun } from '../generators/random-ufun.ts';
import { randomUfunPair } from '../generators/random-ufun-pair.ts';
import { checkUfun, type Ufun } from '../ufun.ts';

/** Ufuns on one space; a scenario from `loadScenario` will do. */
export interface BenchmarkScenario {
  readonly name: string;
  readonly profiles: readonly { readonly name: string; readonly ufun: Ufun }[];
}

export interface ProblemOptions {
  /** Each profile of each is one problem. */
  readonly scenarios?: readonly BenchmarkScenario[];
  /** Numbers of outcomes of random ufuns, such as `1e6`. Default, without scenarios and issues: 1e3, 1e6, 1e12. */
  readonly sizes?: readonly number[];
  /** Numbers of issues of random ufuns, up to 1,000. Each issue has ten values. */
  readonly issues?: readonly number[];
  /** The kinds of random ufun at each size; 'hyperRectangles' is nonlinear. Default: `['linearAdditive']`. */
  readonly kinds?: readonly ('linearAdditive' | 'hyperRectangles')[];
  /** Fixes the random ufuns, the ranges and the draws. Default: 0. */
  readonly seed?: Seed;
  /** In place of `seed`: every problem is run with each. */
  readonly seeds?: readonly Seed[];
}

export interface Problem {
  readonly name: string;
  readonly seed: Seed;
  readonly ufun: Ufun;
  /** What the other side of a negotiation would want. */
  partner(): Ufun;
}

/** What tells the problem of a benchmark's row from others. */
export interface ProblemLabels {
  readonly problem: string;
  /** The size of the problem's space, for reading. */
  readonly outcomes: string;
}

const VALUES = 10;
const MOST_ISSUES = 1000;
export const KINDS = ['linearAdditive', 'hyperRectangles'] as const;
const KIND_NAMES = { linearAdditive: 'random', hyperRectangles: 'rectangles' };

/** A size of `lead` × 10 ^ `power`. */
type Size = readonly [lead: number, power: number];
type Source = (seed: Seed) => Problem;

/** For each problem, an instance for each seed. */
export function problemsOf(owner: string, options: ProblemOptions): Problem[][] {
  const { scenarios = [], issues = [], sizes = options.scenarios || options.issues ? [] : [1e3, 1e6, 1e12] } = options;
  if (!Array.isArray(scenarios) || !scenarios.every((scenario) => Array.isArray(scenario?.profiles))) {
    throw invalidOption(`${owner}: scenarios`, 'an array of { name, profiles: [{ name, ufun }] }', scenarios);
  }
  for (const [name, list] of Object.entries({ sizes, issues })) {
    if (!Array.isArray(list)) throw invalidOption(`${owner}: ${name}`, 'an array of numbers', list);
  }
  const issueRule = { integer: true, min: 1, max: MOST_ISSUES };
  const generated = [
    ...sizes.map((size) => roundSize(checkNumber(`${owner}: a size`, size, { min: 2 }))),
    ...issues.map((count): Size => [1, checkNumber(`${owner}: a number of issues`, count, issueRule)]),
  ];
  const kinds = checkChoices(`${owner}: kinds`, options.kinds ?? ['linearAdditive'], KINDS);
  if (options.kinds && generated.length === 0) {
    throw new CounterofferError('invalid-option', `${owner}: kinds are those of random ufuns. Add sizes or issues.`);
  }
  const sources = [
    ...scenarios.flatMap((scenario) => profilesOf(owner, scenario)),
    ...kinds.flatMap((kind) => generated.map((size) => randomProblem(kind, size))),
  ];
  if (sources.length === 0) throw new CounterofferError('invalid-option', `${owner} needs a scenario or a size.`);
  const seeds = seedsOf(owner, options);
  return sources.map((source) => seeds.map(source));
}

export function labelsOf({ name, ufun: { space } }: Problem): ProblemLabels {
  return { problem: name, outcomes: isCountable(space) ? showCount(space.cardinality) : 'too many to count' };
}

export function checkChoices<T extends string>(label: string, given: readonly T[], known: readonly T[]): T[] {
  if (!Array.isArray(given) || given.length === 0)
    throw invalidOption(label, `an array such as ["${known[0]}"]`, given);
  return [...new Set(given)].map((item) => checkChoice(`${label}: each`, item, known));
}

function seedsOf(owner: string, { seed, seeds = [seed ?? 0] }: ProblemOptions): readonly Seed[] {
  if (!Array.isArray(seeds) || seeds.length === 0 || new Set(seeds).size < seeds.length) {
    throw invalidOption(`${owner}: seeds`, 'an array of different seeds, such as [0, 1, 2]', seeds);
  }
  if (seed !== undefined && (seeds.length > 1 || seeds[0] !== seed)) {
    throw new CounterofferError('invalid-option', `${owner} takes seed or seeds, and not both.`);
  }
  // A bad seed is refused before the good ones have taken their time.
  for (const each of seeds) createRng(each);
  return seeds;
}

function profilesOf(owner: string, { name, profiles }: BenchmarkScenario): Source[] {
  // With an inverter of its own on the ufun, `invert` would not be what is measured.
  const ufuns = profiles.map((profile) => {
    checkUfun(`${owner}: scenario ${show(name)}`, profile?.ufun);
    return profile.ufun.attaching(undefined);
  });
  return ufuns.map((ufun, at) => (seed) => ({
    name: `${name}/${profiles[at]!.name}`,
    seed,
    ufun,
    partner: () => (ufuns.length > 1 ? ufuns[(at + 1) % ufuns.length]! : randomPartner(ufun.space, seed)),
  }));
}

function roundSize(size: number): Size {
  const [lead = 1, power = 0] = size.toExponential(0).split('e').map(Number);
  return [lead, power];
}

/** Issues of ten values, and a smaller one for the size's leading digit. */
function randomProblem(kind: (typeof KINDS)[number], [lead, power]: Size): Source {
  const space = outcomeSpace([
    ...(lead > 1 ? [['lead', integer(1, lead)] as const] : []),
    ...(power > 0 ? repeatIssue(integer(1, VALUES), power, (at) => `issue${at + 1}`) : []),
  ]);
  return (seed) => ({
    name: `${KIND_NAMES[kind]} ${lead}e${power}`,
    seed,
    ufun: randomUfun(space, { seed, kind }),
    partner: () => randomPartner(space, seed),
  });
}

/** In conflict with the additive ufun that `randomUfun` makes of the same seed, and unrelated to any other. */
function randomPartner(space: OutcomeSpace, seed: Seed): Ufun {
  return randomUfunPair(space, { seed })[1];
}
