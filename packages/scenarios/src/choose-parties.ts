import { checkNumber, checkStrayOptions, POSITIVE_INTEGER, show } from '@counteroffer/core/internal';
import { firstAlike } from './same-utilities.ts';
import { checkScenario, frozenScenario, type Scenario, withSelection } from './scenario.ts';
import type { ScenarioNote } from './selection.ts';

/**
 * The scenario with only the profiles that the commands and tournaments play: the first `count` whose utilities
 * differ, filled up with others if there are too few. Profiles that were loaded by name are taken as they come.
 * Its `selection` keeps the notes that bear on these parties.
 *
 * @example const [first, second] = chooseParties(await loadScenario('laptop')).profiles;
 */
export function chooseParties(scenario: Scenario, count = 2): Scenario {
  checkStrayOptions('chooseParties', arguments, 2);
  checkScenario('chooseParties', scenario);
  checkNumber('chooseParties: the count', count, POSITIVE_INTEGER);
  const { selection } = scenario;
  if (!selection && scenario.profiles.length <= count) return scenario;
  const alike = firstAlike(scenario);
  const seats = seatsOf(alike, count, selection?.isNamed ?? false);
  const chosen = frozenScenario({ ...scenario, profiles: seats.map((at) => scenario.profiles[at]!) });
  if (!selection) return chosen;

  const parties = chosen.profiles.map(({ name }) => name);
  const notes = selection.notes.filter(
    ({ kind, profile }) => kind !== 'sameUtilities' && (profile === undefined || parties.includes(profile)),
  );
  const upToLastSeat = alike.slice(0, (seats.at(-1) ?? 0) + 1);
  return withSelection(chosen, { ...selection, parties, notes: [...notes, ...alikeNotes(scenario, upToLastSeat)] });
}

/** The positions of the profiles that play, in order. `alike` is from `firstAlike`. */
export function seatsOf(alike: readonly number[], count: number, isNamed: boolean): number[] {
  const isRepeat = (at: number) => Number(!isNamed && alike[at] !== at);
  const preferred = [...alike.keys()].sort((a, b) => isRepeat(a) - isRepeat(b));
  return preferred.slice(0, count).sort((a, b) => a - b);
}

export function alikeNotes({ profiles }: Scenario, alike: readonly number[]): ScenarioNote[] {
  return alike.flatMap((first, at) => {
    if (first === at) return [];
    const { name, file } = profiles[at]!;
    const message = `${show(name)} has the same utilities as ${show(profiles[first]!.name)}.`;
    return [{ kind: 'sameUtilities', files: [file], profile: name, message }];
  });
}
