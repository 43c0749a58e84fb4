import { readdir, realpath } from 'node:fs/promises';
import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, printable, showList } from '@counteroffer/core/internal';
import { accessing, pathOf, statIfAny } from '@counteroffer/files/disk';
import { byCodePoint } from '../files.ts';
import { failed } from '../reading/attempt.ts';
import { checkFileChoice } from '../reading/file-choice.ts';
import { isPart } from '../reading/identify.ts';
import { readDomains } from '../reading/read-domains.ts';
import { identifyFolder } from '../reading/read-scenario.ts';
import { surveyFiles } from '../reading/survey-files.ts';
import { type Scenario, withSelection } from '../scenario.ts';
import { isGenerated, listGenerated } from './generated-sources.ts';
import { filesIn, type LoadOptions, loadReadable, openFolder } from './load-scenario.ts';

/** What `listScenarios` finds. */
export interface ScenarioList {
  /** Those with two or more profiles, ready for `runTournament`. */
  readonly scenarios: readonly Scenario[];
  /** The domains and folders that cannot be played, and why. `path` is that of the domain's file or the folder. */
  readonly unplayable: readonly { readonly path: string; readonly message: string }[];
}

/** What to choose in each folder that holds several formats or domains. */
export type ListScenariosOptions = Pick<LoadOptions, 'format' | 'domain'>;

/** A scenario or the reason why there is none. */
interface Entry {
  /** Of the folder, or of the domain's file if the folder holds several. */
  readonly path: string;
  readonly result: Scenario | CounterofferError;
}

/**
 * Loads every scenario of one or more folders or files: each domain of a folder with its own profiles, and the
 * scenarios in the subfolders of a folder that is none itself. Scenarios that would share a name are known by their
 * paths. It is an error if a source holds nothing that can be played. A text such as 'generated:league2024:count=50'
 * gives generated scenarios, unless a file has that name.
 *
 * @example await runTournament({ strategies, scenarios: (await listScenarios('anac/y2012')).scenarios })
 */
export async function listScenarios(
  sources: string | URL | readonly (string | URL)[],
  options: ListScenariosOptions = {},
): Promise<ScenarioList> {
  checkStrayOptions('listScenarios', arguments, 2);
  checkOptions('listScenarios', options, ['format', 'domain']);
  checkFileChoice('listScenarios', options);
  const entries: Entry[] = [];
  for (const source of [sources].flat()) {
    entries.push(...(await entriesOf(pathOf('listScenarios: the source', source), options)));
  }
  const names = entries.map(({ result }) => (failed(result) ? undefined : result.name));
  const distinct = (scenario: Scenario, place: string) =>
    names.indexOf(scenario.name) === names.lastIndexOf(scenario.name)
      ? scenario
      : Object.freeze({ ...scenario, name: path.relative('', place).replaceAll(path.sep, '/') });
  return {
    scenarios: entries.flatMap(({ path, result }) => (failed(result) ? [] : [distinct(result, path)])),
    unplayable: entries.flatMap(({ path, result }) => (failed(result) ? [{ path, message: result.message }] : [])),
  };
}

async function entriesOf(source: string, options: ListScenariosOptions): Promise<Entry[]> {
  const entries = await entriesIn(source, options);
  const errors = entries.map(({ result }) => result).filter(failed);
  if (errors.length < entries.length) return entries;
  if (errors.length === 1) throw errors[0];
  const why = errors[0] ? ` Of ${errors.length} that cannot, the first: ${errors[0].message}` : '';
  throw new CounterofferError('invalid-file', `"${printable(source)}" holds no scenario that can be played.${why}`);
}

async function entriesIn(source: string, options: ListScenariosOptions): Promise<Entry[]> {
  if (await isGenerated(source)) return listGenerated(source).map(({ path, scenario }) => entry(path, scenario));
  if (await isFolder(source)) return search(source, options, new Set());
  return [entry(source, await loadReadable(source, options))];
}

async function search(folder: string, options: ListScenariosOptions, seen: Set<string>): Promise<Entry[]> {
  // A link may lead back up.
  const real = await accessing('read', folder, () => realpath(folder));
  if (seen.has(real)) return [];
  seen.add(real);
  const { entries, isLeaf } = await ownEntries(folder, options).catch((error) => {
    if (!failed(error)) throw error;
    return { entries: [entry(folder, error)], isLeaf: false };
  });
  const subfolders = await subfoldersOf(folder);
  if (isLeaf) return notingSubfolders(entries, subfolders);
  for (const subfolder of subfolders) entries.push(...(await search(subfolder, options, seen)));
  return entries;
}

/**
 * `isLeaf` says whether the folder is a scenario's, whose subfolders hold its backups and results. One with
 * several of our own files is a collection, as is one with a stray profile or two.
 */
async function ownEntries(
  folder: string,
  options: ListScenariosOptions,
): Promise<{ entries: Entry[]; isLeaf: boolean }> {
  const { source, name, found } = await openFolder(folder, options);
  if (!found.some((file) => isPart(file) || file.isSuspect)) return { entries: [], isLeaf: false };
  const survey = surveyFiles(source, found, options);
  const entries = readDomains(survey, name, options).map(({ file, result }) =>
    entry(file === undefined ? folder : path.join(folder, file), result),
  );
  const isOneScenario = entries.length === 1 && !failed(entries[0]!.result);
  return { entries, isLeaf: isOneScenario || survey.groups.some((it) => it.domain && it.profiles.length > 0) };
}

function entry(place: string, result: Scenario | CounterofferError): Entry {
  if (failed(result) || result.profiles.length >= 2) return { path: place, result };
  const problem = `"${printable(place)}" needs two profiles, but has ${result.profiles.length}.`;
  return { path: place, result: new CounterofferError('invalid-option', problem) };
}

/** Adds a note on the subfolders that hold scenario files to the first scenario. */
async function notingSubfolders(entries: readonly Entry[], subfolders: readonly string[]): Promise<Entry[]> {
  const files: string[] = [];
  for (const subfolder of subfolders) {
    const found = await filesIn(subfolder).then(identifyFolder, () => []);
    if (found.some(isPart)) files.push(path.basename(subfolder));
  }
  const first = entries.find(({ result }) => !failed(result));
  const message = `Passed over the subfolders ${showList(files)}. To play them too, name them.`;
  return entries.map((it) => {
    if (it !== first || failed(it.result) || files.length === 0) return it;
    const selection = it.result.selection!;
    const notes = [...selection.notes, { kind: 'subfolders' as const, files, message }];
    return { ...it, result: withSelection(it.result, { ...selection, notes }) };
  });
}

export async function subfoldersOf(folder: string): Promise<string[]> {
  const subfolders: string[] = [];
  // A folder that cannot be read is among the entries already.
  for (const item of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    const place = path.join(folder, item.name);
    if (!item.isFile() && !/^[._]|^node_modules$/.test(item.name) && (await isFolder(place))) subfolders.push(place);
  }
  return subfolders.sort(byCodePoint);
}

async function isFolder(place: string): Promise<boolean> {
  return (await statIfAny(place).catch(() => undefined))?.isDirectory() ?? false;
}
