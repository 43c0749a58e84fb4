import type { FrontierOptions } from '@counteroffer/analysis';
import type { LoadOptions, Scenario, ScenarioFormat } from '@counteroffer/scenarios';
import { loadReadable } from '@counteroffer/scenarios/internal';
import { type Command, Option } from 'commander';
import { list, positiveNumber } from './arguments.ts';
import { htmlFile } from './report-file.ts';

export const READ_FORMATS = ['counteroffer', 'genius', 'geniusweb', 'negmas', 'negolog'] satisfies ScenarioFormat[];

export const CHOOSE_OTHERS = 'Choose others with --profiles.';

export type FolderChoice = Pick<LoadOptions, 'domain' | 'format'>;

export interface ReportChoice extends Pick<FrontierOptions, 'epsilon' | 'search'> {
  readonly report?: string;
}

export function addScenarioOptions(command: Command): Command {
  command
    .argument('<scenario...>', "a scenario's folder, its files, or a text such as generated:league2024:seed=3")
    .option('--profiles <a,b>', "the parties' profiles, in order (default: the first that differ, by file name)", list);
  return addFolderOptions(command);
}

/** Adds the flags that settle what a folder leaves open. */
export function addFolderOptions(command: Command): Command {
  return command
    .option('--domain <file>', 'the domain, if a folder holds several')
    .addOption(new Option('--format <name>', 'the format, if a folder holds several').choices(READ_FORMATS));
}

export function addReportOptions(command: Command): Command {
  return command
    .option('--report <file.html>', 'also write a self-contained page with figures', htmlFile)
    .option('--epsilon <utility>', 'accept a smaller frontier that is right to within this much', positiveNumber)
    .option('--search', 'search for the frontier, where finding it for certain is too much work');
}

export function loadChosen(sources: readonly string[], { profiles, domain, format }: LoadOptions): Promise<Scenario> {
  return loadReadable(sources, { profiles, domain, format });
}
