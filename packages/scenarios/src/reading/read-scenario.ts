import { CounterofferError, limits } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, invalidOption, isRecord, show } from '@counteroffer/core/internal';
import { byCodePoint, FORMATS, mayBelong, type ScenarioFile } from '../files.ts';
import type { Scenario } from '../scenario.ts';
import { chooseFiles } from './choose-files.ts';
import { checkFileChoice, type FileChoice } from './file-choice.ts';
import { type Found, HEAD_BYTES, type InputFile, identify } from './identify.ts';
import { readChosen } from './read-chosen.ts';
import { type Source, surveyFiles } from './survey-files.ts';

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
  const folder: Source = { label: name ?? 'the list of files', kind: name === undefined ? 'unnamedFolder' : 'folder' };
  return readFound(folder, await identifyFolder(files), options);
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

/** A folder's files in order of name, without those of no scenario. */
export async function identifyFolder(files: readonly InputFile[]): Promise<Found[]> {
  const found = await Promise.all(files.toSorted((a, b) => byCodePoint(a.name, b.name)).map(identify));
  return found.filter((file) => file !== undefined);
}

/** Reads files that were named one by one. Profiles are in that order, and each file must be a scenario's. */
export async function readFiles(files: readonly InputFile[], options: ReadOptions): Promise<Scenario> {
  const found = (await Promise.all(files.map(identify))).map((file, at) => {
    if (file && 'error' in file) throw file.error;
    if (file) return file;
    const problem = `${show(files[at]!.name)} is no domain or profile in any of the formats ${FORMATS.join(', ')}.`;
    throw new CounterofferError('invalid-file', problem);
  });
  return readFound({ label: files.map((file) => file.name).join(', '), kind: 'files' }, found, options);
}

export function readFound(source: Source, found: readonly Found[], options: ReadOptions): Scenario {
  const survey = surveyFiles(source, found, options);
  return readChosen(survey, chooseFiles(survey, options), options);
}
