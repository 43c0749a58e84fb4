// What the commands say about the files that they chose and passed over.
import { printable, showList } from '@counteroffer/core/internal';
import { chooseParties, type Scenario, type ScenarioList, type ScenarioSelection } from '@counteroffer/scenarios';
import type { Output } from './output.ts';

/** Each line starts with the scenario's name, since a command may load many. */
export function tellNotes({ name, selection }: Scenario, output: Output): void {
  for (const { message } of selection?.notes ?? []) output.err(`${printable(name)}: ${message}\n`);
}

/** Chooses who plays, and says so if there were others. `mend` is how to play those. */
export function chooseAndTell(scenario: Scenario, count: number, mend: string, output: Output): Scenario {
  const chosen = chooseParties(scenario, count);
  tellNotes(chosen, output);
  const { profiles } = scenario;
  if (profiles.length > count) {
    const hasSkipped = chosen.profiles.some(({ ufun }, at) => ufun !== profiles[at]!.ufun);
    const which = `the first ${count} of ${profiles.length} profiles${hasSkipped ? ' that differ' : ''}`;
    const names = showList(chosen.profiles.map(({ name }) => name));
    output.err(`${printable(scenario.name)}: The parties are ${names}, ${which}. ${mend}\n`);
  }
  return chosen;
}

export function tellUnplayable({ unplayable }: ScenarioList, output: Output): void {
  for (const { path, message } of unplayable) output.err(`Cannot play "${printable(path)}": ${message}\n`);
}

/** For JSON: the selections that have notes, each with its scenario's name. Without any, no key. */
export function notedSelections(scenarios: readonly Scenario[]): {
  selections?: (ScenarioSelection & { scenario: string })[];
} {
  const selections = scenarios.flatMap(({ name, selection }) =>
    selection?.notes.length ? [{ scenario: name, ...selection }] : [],
  );
  return selections.length > 0 ? { selections } : {};
}
