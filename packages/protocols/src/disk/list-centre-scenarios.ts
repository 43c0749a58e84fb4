import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, printable } from '@counteroffer/core/internal';
import { accessing, pathOf } from '@counteroffer/files/disk';
import {
  centreFileIn,
  type Generator,
  isGenerated,
  memberOf,
  parseSeriesOf,
  type Series,
  subfoldersOf,
} from '@counteroffer/scenarios/internal';
import { DINNERS_OPTIONS, dinnersScenario } from '../centres/generators/dinners.ts';
import { JOB_HUNT_OPTIONS, jobHuntScenario } from '../centres/generators/job-hunt.ts';
import { TARGET_QUANTITY_OPTIONS, targetQuantityScenario } from '../centres/generators/target-quantity.ts';
import type { CentreScenario } from '../centres/scenario.ts';
import { CENTRE_FILE_OPTIONS, type CentreFileOptions, loadCentreScenario } from './load-centre-scenario.ts';

export const CENTRE_GENERATORS: readonly Generator<CentreScenario>[] = [
  { name: 'jobHunt', description: 'The best of several jobs', options: JOB_HUNT_OPTIONS, create: jobHuntScenario },
  {
    name: 'targetQuantity',
    description: 'A total from several suppliers',
    options: TARGET_QUANTITY_OPTIONS,
    create: targetQuantityScenario,
  },
  { name: 'dinners', description: 'Evenings with several friends', options: DINNERS_OPTIONS, create: dinnersScenario },
];

/**
 * Loads the centres' scenarios of folders and of all below them, and those of texts such as 'generated:dinners:count=50'.
 * Folders that would share a name are known by their paths.
 */
export async function listCentreScenarios(
  sources: string | URL | readonly (string | URL)[],
  options: CentreFileOptions = {},
): Promise<CentreScenario[]> {
  checkStrayOptions('listCentreScenarios', arguments, 2);
  checkOptions('listCentreScenarios', options, CENTRE_FILE_OPTIONS);
  const found: { folder?: string; scenario: CentreScenario }[] = [];
  for (const source of [sources].flat().map((it) => pathOf('listCentreScenarios: the source', it))) {
    if (await isGenerated(source)) {
      const series = parseCentreSeries(source);
      for (let at = 0; at < series.count; at++) found.push({ scenario: memberOf(series, at) });
      continue;
    }
    const folders = await foldersIn(source, new Set());
    const problem = `"${printable(source)}" holds no centre's scenario, which has a center.yml and a folder named edges.`;
    if (folders.length === 0) throw new CounterofferError('invalid-file', problem);
    for (const folder of folders) found.push({ folder, scenario: await loadCentreScenario(folder, options) });
  }
  const names = found.map(({ scenario }) => scenario.name);
  return found.map(({ folder, scenario }) =>
    folder === undefined || names.indexOf(scenario.name) === names.lastIndexOf(scenario.name)
      ? scenario
      : { ...scenario, name: path.relative('', folder).replaceAll(path.sep, '/') },
  );
}

export function parseCentreSeries(text: string): Series<CentreScenario> {
  return parseSeriesOf(CENTRE_GENERATORS, text, 'No other makes a centre and its edges.');
}

async function foldersIn(folder: string, seen: Set<string>): Promise<string[]> {
  // A link may lead back up.
  const real = await accessing('read', folder, () => realpath(folder));
  if (seen.has(real)) return [];
  seen.add(real);
  if (await centreFileIn(folder)) return [folder];
  const folders: string[] = [];
  for (const subfolder of await subfoldersOf(folder)) folders.push(...(await foldersIn(subfolder, seen)));
  return folders;
}
