import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import {
  checkBoolean,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  printable,
  showList,
} from '@counteroffer/core/internal';
import { accessing, createFolder, pathOf, replaceFiles, statIfAny } from '@counteroffer/files/disk';
import { type ScenarioFile, syntaxOf } from '../files.ts';
import { identify } from '../reading/identify.ts';
import { checkScenario, type Scenario } from '../scenario.ts';
import { type WriteOptions, writeScenario } from '../writing/write-scenario.ts';
import { filesIn } from './load-scenario.ts';

/** The format that `saveScenario` writes, and whether it may replace files. */
export interface SaveOptions extends Omit<WriteOptions, 'syntax'> {
  /** Whether files that exist may be replaced. Default: false. */
  readonly overwrite?: boolean;
}

/**
 * Saves a scenario, and returns the paths of its files. In our own format the target is a `.yaml`, `.yml` or `.json`
 * file, and in the others a folder. No file is ever left half written, and nothing is written if anything is refused.
 */
export async function saveScenario(
  scenario: Scenario,
  target: string | URL,
  options: SaveOptions = {},
): Promise<string[]> {
  checkStrayOptions('saveScenario', arguments, 3);
  checkScenario('saveScenario', scenario);
  checkOptions('saveScenario', options, ['format', 'drop', 'overwrite', 'onWarning']);
  const { format = 'counteroffer', drop, overwrite = false, onWarning } = options;
  checkBoolean('saveScenario: overwrite', overwrite);
  const place = pathOf('saveScenario: the target', target);
  const syntax = syntaxOf(place);

  if (format === 'counteroffer') {
    if (syntax !== 'yaml' && syntax !== 'json') {
      throw invalidOption('Unless a format is given, the target', 'a .yaml, .yml or .json file', place);
    }
    const [file] = await writeScenario(scenario, { syntax, drop, onWarning });
    return store(path.dirname(place), [{ ...file!, name: path.basename(place) }], overwrite, place);
  }
  const files = await writeScenario(scenario, { format, drop, onWarning });
  if (syntax) throw invalidOption(`The target for the ${format} format`, 'a folder', place);
  return accessing('write', place, async () => {
    if (await statIfAny(place)) {
      await checkNoStrangers(place, files);
      return store(place, files, overwrite, place);
    }
    await createFolder(place, files);
    return files.map(({ name }) => path.join(place, name));
  });
}

function store(folder: string, files: readonly ScenarioFile<string>[], overwrite: boolean, target: string) {
  return accessing('write', target, async () => {
    const paths = files.map(({ name }) => path.join(folder, name));
    for (const file of overwrite ? [] : paths) {
      if (!(await statIfAny(file))) continue;
      throw new CounterofferError(
        'invalid-option',
        printable(`"${file}" exists. To replace it, use overwrite: true or --overwrite.`),
      );
    }
    await replaceFiles(folder, files);
    return paths;
  });
}

/** Another scenario's files would be read with the new ones, and they are not ours to delete. */
async function checkNoStrangers(folder: string, files: readonly ScenarioFile[]): Promise<void> {
  const others = (await filesIn(folder)).filter((other) => !files.some(({ name }) => name === other.name));
  const found = await Promise.all(others.map(identify));
  const names = found.flatMap((file) => (file && ('format' in file || file.isSuspect) ? [file.name] : []));
  if (names.length === 0) return;
  const problem = `holds other scenario files: ${showList(names)}. Remove them, or choose another folder.`;
  throw new CounterofferError('invalid-option', `"${printable(folder)}" ${problem}`);
}
