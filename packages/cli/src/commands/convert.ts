import { printable } from '@counteroffer/core/internal';
import { normalize } from '@counteroffer/preferences';
import { type SaveOptions, type ScenarioFormat, saveScenario, tabulateScenario } from '@counteroffer/scenarios';
import { loadReadable } from '@counteroffer/scenarios/internal';
import { type Command, Option } from 'commander';
import { list, positiveInteger } from '../arguments.ts';
import type { Output } from '../output.ts';
import { tellNotes } from '../scenario-notes.ts';
import { READ_FORMATS } from '../scenario-options.ts';
import { printWarnings } from './tree-input.ts';

const WRITTEN = ['counteroffer', 'genius', 'geniusweb', 'negmas'] satisfies SaveOptions['format'][];

interface ConvertOptions {
  readonly to: SaveOptions['format'];
  readonly from?: ScenarioFormat;
  readonly profiles?: string[];
  readonly domain?: string;
  readonly drop?: SaveOptions['drop'];
  readonly tabulate?: boolean;
  readonly normalize?: boolean;
  readonly levels?: number;
  readonly maxOutcomes?: number;
  readonly overwrite?: boolean;
  readonly json?: boolean;
}

const EXAMPLES = `
What the target format cannot express is refused by name, and then nothing is written.

Examples:
  counteroffer convert genius-folder scenario.yaml
  counteroffer convert scenario.yaml negmas-folder --to negmas
  counteroffer convert genius-folder web-folder --to geniusweb --drop discounts,reservedValue`;

export function addConvertCommand(program: Command, output: Output): void {
  program
    .command('convert')
    .description('write a scenario in another format')
    .argument('<source>', 'a scenario folder or file')
    .argument('<target>', 'a .yaml or .json file or, for the other formats, a folder')
    .addOption(new Option('--to <format>', 'the format to write').choices(WRITTEN).default('counteroffer'))
    .addOption(new Option('--from <format>', 'the format to read, if the folder holds several').choices(READ_FORMATS))
    .option('--profiles <a,b>', 'the profiles to write, in this order (default: all)', list)
    .option('--domain <file>', 'the domain, if the folder holds several')
    .option('--drop <a,b>', 'what to leave out of every profile: cap, constraints, discounts or reservedValue', list)
    .option('--normalize', "scale each profile's utilities to run from 0 to 1")
    .option('--tabulate', 'write tables in place of formulas, and levels in place of continuous issues')
    .addOption(
      new Option('--levels <n>', 'tabulate with this many values for each continuous issue (default: 10)')
        .argParser(positiveInteger)
        .implies({ tabulate: true }),
    )
    .addOption(
      new Option('--max-outcomes <n>', 'tabulate, and thin the space to this many outcomes at most')
        .argParser(positiveInteger)
        .implies({ tabulate: true }),
    )
    .option('--overwrite', 'replace files that exist')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', EXAMPLES)
    .action((source: string, target: string, options: ConvertOptions) => convert(source, target, options, output));
}

async function convert(source: string, target: string, options: ConvertOptions, output: Output): Promise<void> {
  const { to: format, from, domain, profiles, drop, levels, maxOutcomes, overwrite } = options;
  let scenario = await loadReadable(source, { format: from, domain, profiles });
  const { selection } = scenario;
  tellNotes(scenario, output);
  if (options.tabulate) scenario = tabulateScenario(scenario, { levels, maxOutcomes });
  if (options.normalize) {
    scenario = { ...scenario, profiles: scenario.profiles.map((it) => ({ ...it, ufun: normalize(it.ufun) })) };
  }
  const onWarning = (message: string) => printWarnings([message], output);
  const files = await saveScenario(scenario, target, { format, drop, overwrite, onWarning });
  const lines = options.json
    ? [JSON.stringify({ version: 1, scenario: scenario.name, format, files, selection }, null, 2)]
    : files.map((file) => `Wrote ${printable(file)}`);
  output.out(`${lines.join('\n')}\n`);
}
