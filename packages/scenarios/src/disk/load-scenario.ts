import { open, readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { CounterofferError, limits } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, invalidOption, printable, show } from '@counteroffer/core/internal';
import { accessing, pathOf } from '@counteroffer/files/disk';
import { mayBelong } from '../files.ts';
import { checkFileChoice, type FileChoice } from '../reading/file-choice.ts';
import { type Found, HEAD_BYTES, type InputFile } from '../reading/identify.ts';
import { identifyFolder, readFiles, readFound } from '../reading/read-scenario.ts';
import { severalDeals } from '../reading/several-deals.ts';
import type { Source } from '../reading/survey-files.ts';
import type { Scenario } from '../scenario.ts';
import { isGenerated, loadGenerated } from './generated-sources.ts';

/** Which files of a folder `loadScenario` reads, and in which format. */
export interface LoadOptions extends FileChoice {}

/**
 * Loads a scenario of any format from a folder, a file or a list of files. Files are told apart by content.
 * In a folder, it takes the profiles that belong to the domain and can be read, in order of file name; subfolders,
 * names that start with `.` or `_`, and other files are passed over. The result's `selection` says what was chosen.
 * A folder in which most profiles cannot be read is refused, since a script shows no warning.
 * A text such as 'generated:league2024:seed=3' gives a generated scenario, unless a file has that name.
 */
export async function loadScenario(
  source: string | URL | readonly (string | URL)[],
  options: LoadOptions = {},
): Promise<Scenario> {
  checkStrayOptions('loadScenario', arguments, 2);
  const scenario = await loadReadable(source, options);
  const unread = scenario.selection?.notes.filter(({ kind }) => kind === 'unreadable') ?? [];
  if (options.profiles || unread.length <= scenario.profiles.length) return scenario;
  const count = `${unread.length} of the ${unread.length + scenario.profiles.length} profiles of ${show(scenario.name)}`;
  const mend = 'Name the ones to load in profiles, or use listScenarios, which takes all that can be read.';
  throw new CounterofferError('invalid-file', `${count} cannot be read. ${mend} ${unread[0]!.message}`);
}

/** As `loadScenario`, however many profiles are passed over. It is for those who show the notes. */
export async function loadReadable(
  source: Parameters<typeof loadScenario>[0],
  options: LoadOptions,
): Promise<Scenario> {
  checkOptions('loadScenario', options, ['format', 'domain', 'profiles']);
  checkFileChoice('loadScenario', options);
  const paths = [source].flat().map((given) => pathOf('loadScenario: the source', given));
  const [first] = paths;
  if (first === undefined) throw invalidOption('loadScenario: the source', 'at least one file', source);
  for (const given of paths) {
    if (!(await isGenerated(given))) continue;
    if (paths.length === 1) return loadGenerated(given, options);
    throw new CounterofferError('invalid-option', `${show(given)} is a whole scenario, so it must stand alone.`);
  }

  if (paths.length === 1 && (await accessing('read', first, () => stat(first))).isDirectory()) {
    const { source, name, found } = await openFolder(first, options);
    return readFound(source, found, { ...options, name });
  }
  // All are looked at first: beside a folder, a missing file is more likely a stray word of a command line.
  const found: (InputFile | undefined)[] = [];
  for (const file of paths) found.push(await readInput(file));
  const files = found.map((file, at) => file ?? notAFile(paths[at]!));
  return readFiles(files, options);
}

function notAFile(file: string): never {
  const problem = `Cannot read "${file}": it is not an ordinary file. A scenario is one folder, or a list of files.`;
  throw new CounterofferError('unreadable-file', printable(problem));
}

export async function openFolder(
  folder: string,
  choice: FileChoice,
): Promise<{ source: Source; name: string; found: Found[] }> {
  const name = path.basename(path.resolve(folder));
  const label = path.basename(folder) === name ? folder : path.resolve(folder);
  if (!choice.profiles && (await isOfSeveralDeals(path.resolve(folder)))) throw severalDeals(label);
  return { source: { label, kind: 'folder' }, name, found: await identifyFolder(await filesIn(folder)) };
}

/** ANL 2025 keeps a centre's file beside a folder of its edges, and perhaps one of its sides. */
export async function centreFileIn(folder: string): Promise<string | undefined> {
  const names = await readdir(folder).catch((): string[] => []);
  return names.includes('edges') ? names.sort().findLast((name) => /^center\.(ya?ml|json)$/i.test(name)) : undefined;
}

async function isOfSeveralDeals(folder: string): Promise<boolean> {
  const root = ['edges', 'sides'].includes(path.basename(folder)) ? path.dirname(folder) : folder;
  return (await centreFileIn(root)) !== undefined;
}

/** The files of a folder that might be a scenario's. */
export async function filesIn(folder: string): Promise<InputFile[]> {
  const files: InputFile[] = [];
  for (const name of (await accessing('read', folder, () => readdir(folder))).filter(mayBelong)) {
    const file = await readInput(path.join(folder, name));
    if (file) files.push(file);
  }
  return files;
}

/** Gives `undefined` for a folder, a pipe or a device. */
export function readInput(file: string): Promise<InputFile | undefined> {
  return accessing('read', file, async () => {
    const info = await stat(file);
    if (!info.isFile()) return undefined;
    const name = path.basename(file);
    const handle = await open(file);
    try {
      if (info.size <= limits.fileBytes) return { name, content: await handle.readFile() };
      return { name, size: info.size, content: (await handle.read(Buffer.alloc(HEAD_BYTES))).buffer };
    } finally {
      await handle.close();
    }
  });
}
