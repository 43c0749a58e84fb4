import { CounterofferError, limits } from '@counteroffer/core';
import {
  checkChoice,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  show,
  showCount,
} from '@counteroffer/core/internal';
import { checkDepth, checkNodeCount, formatJson, formatYamlWith, loadYaml } from '@counteroffer/files';
import { type Ufun, ufunFromDefinition } from '@counteroffer/preferences';
import type { ScenarioFile, ScenarioFormat } from '../files.ts';
import { writeGenius } from '../genius/write-scenario.ts';
import { writeGeniusWeb } from '../geniusweb/write-scenario.ts';
import { scenarioToData } from '../native/to-data.ts';
import { writeNegmas } from '../negmas/write-scenario.ts';
import { checkScenario, type Scenario } from '../scenario.ts';
import { profileFileNames, safeStem } from './file-names.ts';

export const WRITTEN_FORMATS = ['counteroffer', 'genius', 'geniusweb', 'negmas'] as const;
const DROPPABLE = ['cap', 'discounts', 'reservedValue'] as const;

/** The format that `writeScenario` writes, and what it may leave out. */
export interface WriteOptions {
  /** Default: 'counteroffer'. */
  readonly format?: Exclude<ScenarioFormat, 'negolog'>;
  /** For the 'counteroffer' format. Default: 'yaml'. */
  readonly syntax?: 'yaml' | 'json';
  /** What to leave out of every profile. Otherwise, what a format cannot express is refused. Default: nothing. */
  readonly drop?: readonly (typeof DROPPABLE)[number][];
}

/**
 * The files of a scenario, as text: one in our own format, and in the others a domain and then each profile.
 * They give the same utilities when they are read; what the format cannot express is refused by name.
 */
export async function writeScenario(scenario: Scenario, options: WriteOptions = {}): Promise<ScenarioFile<string>[]> {
  checkStrayOptions('writeScenario', arguments, 2);
  checkScenario('writeScenario', scenario);
  checkOptions('writeScenario', options, ['format', 'syntax', 'drop']);
  const { format = 'counteroffer', syntax, drop = [] } = options;
  checkChoice('format', format, WRITTEN_FORMATS);
  if (syntax !== undefined) checkChoice('syntax', syntax, ['yaml', 'json']);
  if (syntax !== undefined && format !== 'counteroffer')
    throw invalidOption('syntax', `left out for ${format}`, syntax);
  if (!Array.isArray(drop)) throw invalidOption('drop', 'an array', drop);
  for (const feature of drop) checkChoice('What to drop', feature, DROPPABLE);

  const profiles = scenario.profiles.map((profile) => ({ ...profile, ufun: without(profile.ufun, drop) }));
  const files = await filesOf({ ...scenario, profiles }, format, syntax);
  for (const { name, content } of files) {
    const size = new TextEncoder().encode(content).length;
    if (size <= limits.fileBytes) continue;
    const sizes = `${showCount(size)} bytes, and the limit is ${showCount(limits.fileBytes)}`;
    throw new CounterofferError('too-large', `${show(name)} would have ${sizes}.`);
  }
  return files;
}

function without(given: Ufun, drop: NonNullable<WriteOptions['drop']>): Ufun {
  let ufun = drop.includes('discounts') ? given.undiscounted() : given;
  if (drop.includes('reservedValue')) ufun = ufun.withReservedValue(-Infinity);
  const definition = drop.includes('cap') ? ufun.definition : undefined;
  if (!definition || !('cap' in definition)) return ufun;
  const { space, reservedValue, discounts } = ufun;
  return ufunFromDefinition(space, { ...definition, cap: undefined }, { reservedValue, discounts });
}

async function filesOf(scenario: Scenario, format: WriteOptions['format'], syntax: WriteOptions['syntax']) {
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
  if (format === 'genius') return folder('.xml', writeGenius(scenario));
  if (format === 'geniusweb') return folder('.json', writeGeniusWeb(scenario));
  const documents = format === 'negmas' ? writeNegmas(scenario) : [scenarioToData(scenario)];
  for (const data of documents) checkReadable(data);
  const yaml = syntax === 'json' ? undefined : await loadYaml();
  const formatData = (data: unknown) => (yaml ? formatYamlWith(yaml, data) : formatJson(data));
  if (format === 'negmas') return folder('.yml', documents.map(formatData));
  return [{ name: `${safeStem(scenario.name)}.${syntax ?? 'yaml'}`, content: formatData(documents[0]) }];
}

/** Refuses data that is past the limits of the readers. */
function checkReadable(root: unknown): void {
  const place = { file: 'The file to write' };
  let count = 0;
  function visit(data: unknown, depth: number): void {
    checkNodeCount(++count, place);
    if (typeof data !== 'object' || data === null) return;
    checkDepth(depth, place);
    const items = Array.isArray(data) ? data : (data instanceof Map ? [...data] : Object.entries(data)).flat();
    for (const item of items) visit(item, depth + 1);
  }
  visit(root, 1);
}
