import path from 'node:path';
import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { CsvOptions } from '@counteroffer/files/csv';
import { pathOf } from '@counteroffer/files/disk';
import { readNegmasProfile, stem } from '@counteroffer/scenarios/internal';
import type { CentreScenario } from '../centres/scenario.ts';
import { openCentreFolder } from './centre-folder.ts';
import { checkCentreType, readCentre } from './read-centre.ts';
import { matchEdges, readSpaces } from './read-spaces.ts';

/** Settles what a folder's center.csv leaves open. */
export interface CentreFileOptions extends Pick<CsvOptions, 'decimal' | 'encoding'> {}

export const CENTRE_FILE_OPTIONS = ['decimal', 'encoding'] as const;

/**
 * Loads a folder of the Automated Negotiation League of 2025: center.yml, and a file in edges/ for each edge. No code in
 * it is run. The result's `notes` say what was assumed.
 */
export async function loadCentreScenario(
  folder: string | URL,
  options: CentreFileOptions = {},
): Promise<CentreScenario> {
  checkStrayOptions('loadCentreScenario', arguments, 2);
  checkOptions('loadCentreScenario', options, CENTRE_FILE_OPTIONS);
  const root = pathOf('loadCentreScenario: the folder', folder);
  const files = await openCentreFolder(root);
  const notes: string[] = [];
  const warn = (note: string) => notes.push(note);
  // Any other complaint about a file of an unknown type would mislead.
  checkCentreType(files.centre);
  const spaces = readSpaces(files.centre, files.edges, warn);
  const ufun = await readCentre(files, spaces, options, warn);
  const edges = matchEdges(files.edges, spaces).map((edge, at) => ({
    name: stem(path.basename(edge.file)),
    ufun: readNegmasProfile(edge, spaces[at]!, { file: files.centre.file, isDomain: false }, warn),
  }));
  if (files.names.includes('sides')) warn('Passed over the folder "sides": side ufuns follow from the centre\'s.');
  const centre = { name: files.centre.find('name')?.text() ?? 'center', ufun };
  return { name: path.basename(path.resolve(root)), centre, edges, notes };
}
