// The scenarios of a command that plays many negotiations: which they are, and how their profiles are played.
import { printable, showList } from '@counteroffer/core/internal';
import { listScenarios, type Scenario } from '@counteroffer/scenarios';
import type { Command } from 'commander';
import type { Output } from '../output.ts';
import { chooseAndTell, notedSelections, tellNotes, tellUnplayable } from '../scenario-notes.ts';
import { addFolderOptions, type FolderChoice } from '../scenario-options.ts';

export interface ScenarioFlags extends FolderChoice {
  readonly allPairs?: boolean;
  readonly normalize?: boolean;
  readonly search?: boolean;
}

export function addScenarioFlags(command: Command): Command {
  command
    .argument(
      '<scenarios...>',
      'files, or folders that each hold one or more domains, or folders of them; or generated:…',
    )
    .option('--all-pairs', "play every pair of a scenario's profiles, and not just the first two that differ")
    .option('--normalize', 'scale each ufun to run from 0 to 1')
    .option('--search', 'search for the frontiers, where finding them for certain is too slow');
  return addFolderOptions(command);
}

/** Loads the scenarios, and tells what was chosen or passed over. The `facts` say the same, for JSON. */
export async function loadAndTell(
  sources: readonly string[],
  { domain, format, allPairs, out }: ScenarioFlags & { readonly out?: string },
  output: Output,
): Promise<{ scenarios: readonly Scenario[]; facts: object }> {
  const { withStoredParties } = await import('@counteroffer/tournaments/internal');
  const found = await listScenarios(sources, { domain, format });
  const scenarios = await withStoredParties(found.scenarios, { out, allPairs });
  const isSearched = scenarios.length + found.unplayable.length > sources.length;
  const told = scenarios.map((scenario) => tellChoice(scenario, isSearched, allPairs, output));
  tellUnplayable(found, output);
  const facts = { ...notedSelections(told), ...(found.unplayable.length > 0 && { unplayable: found.unplayable }) };
  return { scenarios, facts };
}

/** Returns the scenario with the notes that were told. */
function tellChoice(
  scenario: Scenario,
  namesParties: boolean,
  allPairs: boolean | undefined,
  output: Output,
): Scenario {
  const { name, profiles } = scenario;
  if (!allPairs && profiles.length > 2) return chooseAndTell(scenario, 2, '--all-pairs plays every pair.', output);
  tellNotes(scenario, output);
  const isRead = profiles.some(({ file }) => file !== '');
  if (namesParties && isRead)
    output.err(`${printable(name)}: The parties are ${showList(profiles.map((it) => it.name))}.\n`);
  return scenario;
}
