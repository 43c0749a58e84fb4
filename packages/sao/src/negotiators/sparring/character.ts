import { CounterofferError, createRng } from '@counteroffer/core';
import { checkBoolean } from '@counteroffer/core/internal';
import { HABIT_GROUPS, type HabitChoices, type SparringHabit } from './habits.ts';

/** What a seed makes of a partner. Amounts of utility are shares of its range, and times are relative. */
export interface Character {
  readonly habits: readonly SparringHabit[];
  /** Where its demand ends, unless the other side's offers decide that. */
  readonly floor: number;
  /** `e` in the curve `1 − t^e`. */
  readonly exponent: number;
  /** `asksForMore`: the share of the way from the best offer received to its own best. */
  readonly markup: number;
  /** `wavers`: how far its demand dips, and how often in a session. */
  readonly dip: number;
  readonly dips: number;
  /** `reciprocates` and `punishes`: how strongly it answers. */
  readonly response: number;
  /** `bluffs`: how much less than its demand it takes at the deadline. */
  readonly bluff: number;
  /** `reneges`: the share of its concession that it does not stand by. */
  readonly withheld: number;
  /** `givesWayAtEnd` and `handsBack`: when that starts, if its last turns do not come first. */
  readonly endgame: number;
  /** `hurries`: the share of a discount's cost that it concedes. */
  readonly haste: number;
  /** `handsBack`: the least that the best offer received must be worth. */
  readonly leastWorth: number;
}

/** Their square roots are steps around a circle that never fall into line with each other. */
const PRIMES = [2, 3, 13, 7, 11, 29, 19, 43];

/** A number in [0, 1) for each seed. Unlike random ones, those of any run of seeds are evenly spread. */
function spread(seed: number, dimension: number): number {
  const step = Math.floor((Math.sqrt(PRIMES[dimension]!) % 1) * 2 ** 32);
  return (Math.imul(seed + 1, step) >>> 0) / 2 ** 32;
}

function chooseHabit(owner: string, group: object, choices: HabitChoices, position: number): SparringHabit[] {
  const shares = Object.entries(group) as [SparringHabit, number][];
  const wanted = shares.flatMap(([habit]) =>
    choices[habit] !== undefined && checkBoolean(`${owner}: ${habit}`, choices[habit]) ? [habit] : [],
  );
  if (wanted.length > 1) {
    throw new CounterofferError(
      'invalid-option',
      `${owner}: ${wanted.join(' and ')} rule each other out. Ask for one.`,
    );
  }
  if (wanted.length > 0) return wanted;
  let end = 0;
  for (const [habit, share] of shares) {
    end += share;
    if (position < end) return choices[habit] === false ? [] : [habit];
  }
  return [];
}

/** The same draws are made whatever the habits, so that changing one habit changes nothing else. */
export function drawCharacter(owner: string, seed: number, choices: HabitChoices): Character {
  const habits = HABIT_GROUPS.flatMap((group, at) => chooseHabit(owner, group, choices, spread(seed, at)));
  const rng = createRng(seed).stream('sparring');
  const [firmness, pace, lateness] = [spread(seed, HABIT_GROUPS.length), rng.next(), rng.next()];
  const isEarly = rng.next() < 0.3 && habits.includes('handsBack');
  const topExponent = habits.includes('asksForMore') ? 2 : 8;
  return {
    habits: Object.freeze(habits),
    floor: habits.includes('highFloor') ? 0.7 + 0.27 * firmness : 0.3 + 0.35 * firmness,
    exponent: habits.includes('holdsOut') ? 20 + 40 * pace : 0.3 + (topExponent - 0.3) * pace * pace,
    markup: rng.uniform(0.05, 0.3),
    dip: rng.uniform(0.1, 0.45),
    dips: rng.uniform(3, 10),
    response: rng.uniform(0.4, 1),
    bluff: rng.uniform(0.1, 0.3),
    withheld: rng.uniform(0.7, 1),
    endgame: isEarly ? 0.4 + 0.4 * lateness : 0.975 + 0.025 * lateness,
    haste: rng.uniform(0.4, 1),
    leastWorth: rng.uniform(0.2, 0.5),
  };
}
