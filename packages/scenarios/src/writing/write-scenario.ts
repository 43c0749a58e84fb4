import {
  checkChoice,
  checkFunction,
  checkOptions,
  checkStrayOptions,
  invalidOption,
} from '@counteroffer/core/internal';
import { formatJson, formatYamlWith, loadYaml } from '@counteroffer/files';
import { type Ufun, ufunFromDefinition } from '@counteroffer/preferences';
import { withoutConstraints } from '@counteroffer/preferences/internal';
import type { ScenarioFile, ScenarioFormat } from '../files.ts';
import { writeGenius } from '../genius/write-scenario.ts';
import { writeGeniusWeb } from '../geniusweb/write-scenario.ts';
import { scenarioToData } from '../native/to-data.ts';
import { writeNegmas } from '../negmas/write-scenario.ts';
import type { Warn } from '../reading/warn.ts';
import { checkScenario, type Scenario } from '../scenario.ts';
import { checkBytes, checkNodes } from './check-size.ts';
import { profileFileNames, safeStem } from './file-names.ts';
import { checkUnattached, refuser } from './refusal.ts';

export const WRITTEN_FORMATS = ['counteroffer', 'genius', 'geniusweb', 'negmas'] as const;
const DROPPABLE = ['cap', 'discounts', 'reservedValue', 'constraints'] as const;

/** The format that `writeScenario` writes, and what it may leave out. */
export interface WriteOptions {
  /** Default: 'counteroffer'. */
  readonly format?: Exclude<ScenarioFormat, 'negolog'>;
  /** For the 'counteroffer' format. Default: 'yaml'. */
  readonly syntax?: 'yaml' | 'json';
  /** What to leave out of every profile. Otherwise, what a format cannot express is refused. Default: nothing. */
  readonly drop?: readonly (typeof DROPPABLE)[number][];
  /** Is told if another program will not read the files' labels as they are. Default: `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

/**
 * The files of a scenario, as text: one in our own format, and in the others a domain and then each profile.
 * They give the same utilities when they are read; what the format cannot express is refused by name.
 */
export async function writeScenario(scenario: Scenario, options: WriteOptions = {}): Promise<ScenarioFile<string>[]> {
  checkStrayOptions('writeScenario', arguments, 2);
  checkScenario('writeScenario', scenario);
  checkOptions('writeScenario', options, ['format', 'syntax', 'drop', 'onWarning']);
  const { format = 'counteroffer', syntax, drop = [], onWarning = console.warn } = options;
  checkFunction('onWarning', onWarning);
  checkChoice('format', format, WRITTEN_FORMATS);
  if (syntax !== undefined) checkChoice('syntax', syntax, ['yaml', 'json']);
  if (syntax !== undefined && format !== 'counteroffer')
    throw invalidOption('syntax', `left out for ${format}`, syntax);
  if (!Array.isArray(drop)) throw invalidOption('drop', 'an array', drop);
  for (const feature of drop) checkChoice('What to drop', feature, DROPPABLE);

  for (const { name, ufun } of scenario.profiles) checkUnattached(ufun, refuser('A scenario file', name));
  const profiles = scenario.profiles.map((profile) => ({ ...profile, ufun: without(profile.ufun, drop) }));
  const warnings: string[] = [];
  const files = await filesOf({ ...scenario, profiles }, format, syntax, (message) => warnings.push(message));
  for (const file of files) checkBytes(file, scenario);
  for (const message of warnings) onWarning(message);
  return files;
}

function without(given: Ufun, drop: NonNullable<WriteOptions['drop']>): Ufun {
  let ufun = drop.includes('discounts') ? given.undiscounted() : given;
  if (drop.includes('reservedValue')) ufun = ufun.withReservedValue(-Infinity);
  if (drop.includes('constraints')) ufun = withoutConstraints(ufun);
  const definition = drop.includes('cap') ? ufun.definition : undefined;
  if (!definition || !('cap' in definition)) return ufun;
  const { space, reservedValue, discounts, constraints } = ufun;
  return ufunFromDefinition(space, { ...definition, cap: undefined }, { reservedValue, discounts, constraints });
}

async function filesOf(scenario: Scenario, format: WriteOptions['format'], syntax: WriteOptions['syntax'], warn: Warn) {
  const folder = (extension: string, texts: readonly string[]) => {
    const names = [
      `domain${extension}`,
      ...profileFileNames(
        scenario.profiles.map(({ name }) => name),
        extension,
      ),
    ];
    return names.map((name, at) => ({ name, content: texts[at]! }));
  };
  if (format === 'genius') return folder('.xml', writeGenius(scenario, warn));
  if (format === 'geniusweb') return folder('.json', writeGeniusWeb(scenario));
  const documents = format === 'negmas' ? writeNegmas(scenario) : [scenarioToData(scenario)];
  for (const data of documents) checkNodes(data, scenario);
  const yaml = syntax === 'json' ? undefined : await loadYaml();
  const formatData = (data: unknown) => (yaml ? formatYamlWith(yaml, data) : formatJson(data));
  if (format === 'negmas') return folder('.yml', documents.map(formatData));
  return [{ name: `${safeStem(scenario.name)}.${syntax ?? 'yaml'}`, content: formatData(documents[0]) }];
}
