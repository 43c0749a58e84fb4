import type { Seed } from '@counteroffer/core';
import { checkChoice, checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { categorical, integer, outcomeSpace } from '@counteroffer/outcomes';
import { OutcomeSpace } from '@counteroffer/outcomes/internal';
import { type RandomUfunOptions, randomUfun, randomUfunPair } from '@counteroffer/preferences';
import { drawReservedValues } from '@counteroffer/preferences/internal';
import { numbered } from './generators/numbered.ts';
import { frozenScenario, type Scenario } from './scenario.ts';

/** Those that a generator's name can set. */
export const RANDOM_OPTIONS = ['seed', 'issues', 'parties', 'kind', 'conflict', 'reservedValue'] as const;
const MOST_VALUES = 10_000;
const MOST_PARTIES = 1000;

/** The seed and the size of a `randomScenario`, and how far its parties conflict. */
export interface RandomScenarioOptions {
  /** Default: 0. */
  readonly seed?: Seed;
  /** The number of values of each issue, or a space of your own. Default: `[5, 5, 5, 5]`. */
  readonly issues?: readonly number[] | OutcomeSpace;
  /** The number of profiles. Default: 2. */
  readonly parties?: number;
  /** As for `randomUfun`. Rectangles get integer issues, and additive ufuns labels. Default: 'linearAdditive'. */
  readonly kind?: RandomUfunOptions['kind'];
  /** For two additive profiles: from 0, the same preferences, to 1, a zero-sum game. Default: 0.75. */
  readonly conflict?: number;
  /** Every profile's. Default: 0. */
  readonly reservedValue?: number;
  /** In place of `reservedValue`: the range from which the seed draws one for each profile. */
  readonly reservedRange?: readonly [low: number, high: number];
}

/**
 * A random scenario with utilities from 0 to 1, the same for the same seed, but for last digits that may differ between
 * engines. Nothing is enumerated.
 */
export function randomScenario(options: RandomScenarioOptions = {}): Scenario {
  checkStrayOptions('randomScenario', arguments, 1);
  checkOptions('randomScenario', options, [...RANDOM_OPTIONS, 'reservedRange']);
  const {
    seed = 0,
    issues = [5, 5, 5, 5],
    parties = 2,
    kind = 'linearAdditive',
    conflict,
    reservedValue = 0,
    reservedRange,
  } = options;
  checkChoice('randomScenario: kind', kind, ['linearAdditive', 'hyperRectangles']);
  checkNumber('randomScenario: parties', parties, { integer: true, min: 1, max: MOST_PARTIES });
  if (typeof seed !== 'string') checkNumber('randomScenario: seed', seed);
  const space = Array.isArray(issues) ? spaceOfSizes(issues, kind === 'hyperRectangles') : issues;
  if (!(space instanceof OutcomeSpace))
    throw invalidOption('randomScenario: issues', 'a list of sizes or an outcome space', issues);
  const isPair = parties === 2 && kind === 'linearAdditive';
  if (!isPair && conflict !== undefined) {
    throw invalidOption('randomScenario: conflict', 'left out, unless there are two additive profiles', conflict);
  }
  const ufuns = isPair
    ? randomUfunPair(space, { seed, conflict, reservedValues: [reservedValue, reservedValue] })
    : Array.from({ length: parties }, (_, at) => randomUfun(space, { seed: `${seed}/${at}`, kind, reservedValue }));
  const drawn =
    reservedRange === undefined
      ? undefined
      : drawReservedValues('randomScenario', reservedRange, options.reservedValue, seed, parties);
  const profiles = ufuns.map((ufun, at) => ({
    name: numbered('party', at, parties),
    file: '',
    ufun: drawn ? ufun.withReservedValue(drawn[at]!) : ufun,
  }));
  return frozenScenario({ name: `random-${seed}`, space, profiles });
}

function spaceOfSizes(sizes: readonly number[], asIntegers: boolean): OutcomeSpace {
  return outcomeSpace(
    Array.from(sizes, (size, at) => {
      checkNumber('randomScenario: the size of an issue', size, { integer: true, min: 1, max: MOST_VALUES });
      const labels = () => Array.from({ length: size }, (_, position) => numbered('value', position, size));
      return [numbered('issue', at, sizes.length), asIntegers ? integer(0, size - 1) : categorical(labels())] as const;
    }),
  );
}
