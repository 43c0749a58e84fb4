// Sparring partners. A seed gives a character: habits and their numbers. The character gives a demand, which falls from
// the best outcome to a floor; a way to choose among the outcomes that meet it; a bar for accepting; and an endgame.
import { checkNumber, checkOptions, checkStrayOptions, nameWithOptions } from '@counteroffer/core/internal';
import { acceptAbove } from '../../components/acceptance.ts';
import { composeStrategy, type StrategyParts } from '../../components/compose.ts';
import { anyOf } from '../../components/conditions.ts';
import { offerAbove } from '../../components/offering.ts';
import type { Strategy } from '../../mechanism/strategy.ts';
import { type NameOption, nameOf } from '../name.ts';
import { type Character, drawCharacter } from './character.ts';
import { barOf, demandOf } from './demand.ts';
import { acceptAtEnd, handingBack } from './endgame.ts';
import { type HabitChoices, type SparringHabit, sparringHabits } from './habits.ts';
import { checkSeed, MOST_PARTNERS } from './seeds.ts';
import { selectorOf } from './selector.ts';

/** Which sparring partner to make. Each habit is an option too: `true` gives it, and `false` takes it away. */
export interface SparringOptions extends HabitChoices, NameOption {
  /** A whole number from 0 to 10⁹ that fixes the habits and their numbers. Default: 1. */
  readonly seed?: number;
}

/** A strategy that tells its habits. `parseStrategy` makes the same one from its default `name`. */
export interface SparringPartner extends Strategy {
  readonly habits: readonly SparringHabit[];
}

/**
 * A fast strategy with a mix of the habits that agents of the ANAC competitions show, to test and tune against.
 *
 * @example sparring({ seed: 3, bluffs: true }).habits
 */
export function sparring(options: SparringOptions = {}): SparringPartner {
  checkStrayOptions('sparring', arguments, 1);
  checkOptions('sparring', options, ['seed', ...sparringHabits, 'name']);
  return partnerOf('sparring', checkSeed('sparring: seed', options.seed ?? 1), options);
}

/** How many partners a `sparringField` has, and what habits all of them have or lack. */
export interface SparringFieldOptions extends HabitChoices {
  /** At most 1,000. Default: 24. */
  readonly size?: number;
  /** The first partner's seed; the others' follow it. Default: 1. */
  readonly firstSeed?: number;
}

/**
 * The sparring partners of a run of seeds. Any such run has each habit in close to its usual share.
 *
 * @example runTournament({ strategies: ['./mine.js'], opponents: sparringField().map(({ name }) => name), scenarios })
 */
export function sparringField(options: SparringFieldOptions = {}): SparringPartner[] {
  checkStrayOptions('sparringField', arguments, 1);
  checkOptions('sparringField', options, ['size', 'firstSeed', ...sparringHabits]);
  const size = checkNumber('sparringField: size', options.size ?? 24, { integer: true, min: 1, max: MOST_PARTNERS });
  const firstSeed = checkSeed('sparringField: firstSeed', options.firstSeed ?? 1, size);
  return Array.from({ length: size }, (_, at) => partnerOf('sparringField', firstSeed + at, options));
}

function partnerOf(owner: string, seed: number, choices: HabitChoices & NameOption): SparringPartner {
  const character = drawCharacter(owner, seed, choices);
  const chosen = sparringHabits.flatMap((habit) => (choices[habit] === undefined ? [] : [[habit, choices[habit]]]));
  const name = nameWithOptions('sparring', { seed, ...Object.fromEntries(chosen) });
  return Object.freeze({
    ...composeStrategy(nameOf(owner, choices, name), partsOf(character)),
    habits: character.habits,
  });
}

function partsOf(character: Character): StrategyParts {
  const { habits, endgame } = character;
  const demand = demandOf(character);
  const offering = offerAbove(demand, selectorOf(habits));
  const acceptance = acceptAbove(barOf(character, demand));
  if (habits.includes('givesWayAtEnd')) return { offering, acceptance: anyOf(acceptance, acceptAtEnd(endgame)) };
  return habits.includes('handsBack') ? handingBack(character, offering, acceptance) : { offering, acceptance };
}
