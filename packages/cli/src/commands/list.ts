import { showList } from '@counteroffer/core/internal';
import { listScenarios, type Scenario, type ScenarioList } from '@counteroffer/scenarios';
import type { Command } from 'commander';
import type { Output } from '../output.ts';
import { tellNotes, tellUnplayable } from '../scenario-notes.ts';
import { addFolderOptions, type FolderChoice } from '../scenario-options.ts';
import { formatTable, right } from '../table.ts';

interface ListFlags extends FolderChoice {
  readonly json?: boolean;
}

export function addListCommand(program: Command, output: Output): void {
  const command = program
    .command('list')
    .description('list the scenarios in folders, as a tournament would play them')
    .argument('<folders...>', 'each holds one or more domains, or folders of them');
  addFolderOptions(command)
    .option('--json', 'print the list as JSON')
    .action((sources: string[], flags: ListFlags) => list(sources, flags, output));
}

async function list(sources: readonly string[], { json, ...choice }: ListFlags, output: Output): Promise<void> {
  const found = await listScenarios(sources, choice);
  for (const scenario of found.scenarios) tellNotes(scenario, output);
  tellUnplayable(found, output);
  output.out(json ? asJson(found) : asText(found.scenarios));
}

function asJson({ scenarios, unplayable }: ScenarioList): string {
  const listed = scenarios.map(({ name, space, profiles, selection }) => ({
    name,
    issues: space.issues.map(({ name }) => name),
    profiles: profiles.map(({ name, file }) => ({ name, file })),
    selection,
  }));
  return `${JSON.stringify({ version: 1, scenarios: listed, unplayable }, null, 2)}\n`;
}

function asText(scenarios: readonly Scenario[]): string {
  return formatTable(
    [{ title: 'Scenario' }, { title: 'Domain' }, right('Issues'), right('Profiles'), { title: 'Parties' }],
    scenarios.map(({ name, space, profiles, selection }) => [
      name,
      selection!.domain ?? '-',
      String(space.issues.length),
      String(profiles.length),
      showList(selection!.parties, String),
    ]),
  );
}
