import { CounterofferError, limits } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, invalidOption, isRecord, show } from '@counteroffer/core/internal';
import { byCodePoint, FORMATS, mayBelong, type ScenarioFile, stem } from '../files.ts';
import { readNative } from '../native/read-scenario.ts';
import { frozenScenario, type Scenario } from '../scenario.ts';
import { checkScoreCount } from './check-scores.ts';
import { type ChosenFiles, checkFileChoice, chooseFiles, type FileChoice, unknownName } from './choose-files.ts';
import { HEAD_BYTES, type InputFile, identify } from './identify.ts';
import { DOMAIN_READERS } from './read-parts.ts';

/** Which of the given files `readScenario` reads, in which format and under what name. */
export interface ReadOptions extends FileChoice {
  /** The scenario's name, unless the file gives one. Default: the name of the domain's file, without its extension. */
  readonly name?: string;
}

/** A file in memory, or a `File` from a browser's file picker. */
type Readable = ScenarioFile | { readonly name: string; readonly size: number; arrayBuffer(): Promise<ArrayBuffer> };

/**
 * Reads a scenario of any format from memory: one file, its bare text or bytes, or a list of files, which is
 * treated as a folder. Bytes may be UTF-8, UTF-16 or Windows-1252.
 */
export async function readScenario(
  source: ScenarioFile['content'] | Readable | readonly Readable[],
  options: ReadOptions = {},
): Promise<Scenario> {
  checkStrayOptions('readScenario', arguments, 2);
  checkOptions('readScenario', options, ['name', 'format', 'domain', 'profiles']);
  checkFileChoice('readScenario', options);
  const { name } = options;
  if (name !== undefined && typeof name !== 'string') throw invalidOption('readScenario: name', 'a string', name);
  if (!Array.isArray(source)) {
    const file = await inMemory(isContent(source) ? { name: 'scenario', content: source } : source);
    return readFiles([file], options);
  }
  for (const file of source) if (typeof file?.name !== 'string') throw notAFile(file);
  const files = await Promise.all(source.filter((file) => mayBelong(file.name)).map(inMemory));
  return readFolder(files, options);
}

function isContent(value: unknown): value is ScenarioFile['content'] {
  return typeof value === 'string' || value instanceof ArrayBuffer || ArrayBuffer.isView(value);
}

function notAFile(given: unknown): CounterofferError {
  return invalidOption('readScenario: a file', 'a File, or { name, content } with text or bytes', given);
}

async function inMemory(file: unknown): Promise<InputFile> {
  if (!isRecord(file) || typeof file.name !== 'string') throw notAFile(file);
  const { name } = file;
  if (isContent(file.content)) return { name, content: file.content };
  if (!(file instanceof Blob)) throw notAFile(file);
  const wanted = file.size > limits.fileBytes ? file.slice(0, HEAD_BYTES) : file;
  return { name, size: file.size, content: await wanted.arrayBuffer() };
}

/** Reads the files of a folder. Profiles are in order of file name, and files of no scenario are passed over. */
export async function readFolder(files: readonly InputFile[], options: ReadOptions): Promise<Scenario> {
  const found = await Promise.all(files.toSorted((a, b) => byCodePoint(a.name, b.name)).map(identify));
  const source = options.name ?? 'the list of files';
  const chosen = chooseFiles(
    source,
    found.filter((file) => file !== undefined),
    options,
  );
  if (chosen.format === 'genius' && !chosen.domain) {
    const problem = `${show(source)} holds no Genius domain: an .xml file with a <negotiation_template>.`;
    throw new CounterofferError('invalid-file', problem);
  }
  if (chosen.format !== 'counteroffer' && chosen.profiles.length === 0 && !options.profiles) {
    throw new CounterofferError('invalid-file', `${show(source)} holds a domain, but no profile.`);
  }
  return assemble(chosen, options);
}

/** Reads files that were named one by one. Profiles are in that order, and each file must be a scenario's. */
export async function readFiles(files: readonly InputFile[], options: ReadOptions): Promise<Scenario> {
  const found = (await Promise.all(files.map(identify))).map((file, at) => {
    if (file && 'error' in file) throw file.error;
    if (file) return file;
    const problem = `${show(files[at]!.name)} is no domain or profile in any of the formats ${FORMATS.join(', ')}.`;
    throw new CounterofferError('invalid-file', problem);
  });
  return assemble(chooseFiles(files.map((file) => file.name).join(', '), found, options), options);
}

function assemble({ format, domain, profiles }: ChosenFiles, options: ReadOptions): Scenario {
  const first = domain ?? profiles[0];
  if (!first) throw invalidOption('profiles', 'at least one name, since there is no domain file', options.profiles);
  const name = options.name ?? stem(first.name);
  if (format === 'counteroffer')
    return withProfiles(readNative(first.data!, { name, file: first.name }), options.profiles);
  const { space, readProfile } = DOMAIN_READERS[format](domain, profiles);
  checkScoreCount(space, profiles.length, first.name);
  return frozenScenario({
    name,
    space,
    profiles: profiles.map((part) => ({ name: stem(part.name), file: part.name, ufun: readProfile(part) })),
  });
}

function withProfiles(scenario: Scenario, wanted: readonly string[] | undefined): Scenario {
  const names = scenario.profiles.map(({ name }) => name);
  const profiles = wanted?.map((name) => {
    if (!names.includes(name)) throw unknownName('profile', name, names);
    return scenario.profiles[names.indexOf(name)]!;
  });
  return profiles ? frozenScenario({ ...scenario, profiles }) : scenario;
}
