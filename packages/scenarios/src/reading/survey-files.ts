import { CounterofferError } from '@counteroffer/core';
import { printable, showList } from '@counteroffer/core/internal';
import { FORMATS, type ScenarioFormat, stem } from '../files.ts';
import type { FileChoice } from './file-choice.ts';
import { type Grouping, groupFiles, groupWholeFiles } from './group-files.ts';
import { type Found, isPart, type Part } from './identify.ts';
import { checkOneDeal } from './several-deals.ts';

/** Where files come from. */
export interface Source {
  /** For messages: a folder's path, or words for a list. */
  readonly label: string;
  /** A folder holds what it happens to hold. Files that are named one by one must all be read. */
  readonly kind: 'folder' | 'unnamedFolder' | 'files';
}

/** All that a source holds in one format. */
export interface Survey extends Grouping {
  readonly source: Source;
  readonly format: ScenarioFormat;
  /** Those of the format, and the broken ones that may be, in the source's order. */
  readonly files: readonly Found[];
  readonly otherFormats: readonly Part[];
}

export const namesOf = (files: readonly { readonly name: string }[]) => files.map(({ name }) => name);

export function sourceError({ label }: Source, problem: string): CounterofferError {
  return new CounterofferError('invalid-file', `"${printable(label)}" ${problem}`);
}

/** A file's error names no folder, and a tournament has many. */
export function inFolder({ kind, label }: Source, error: CounterofferError): CounterofferError {
  if (kind !== 'folder') return error;
  return new CounterofferError(error.code, `${error.message} The file is in "${printable(label)}".`, { cause: error });
}

export function surveyFiles(source: Source, found: readonly Found[], choice: FileChoice): Survey {
  const all = found.filter(isPart);
  const broken = found.flatMap((file) => (!isPart(file) && file.isSuspect ? [file] : []));
  const format = choice.format ?? onlyFormat(source, all, choice);
  const parts = all.filter((part) => part.format === format);
  if (format === undefined || parts.length === 0) {
    if (broken[0]) throw inFolder(source, broken[0].error);
    const wanted = format ? `the ${format} format` : `any of the formats ${FORMATS.join(', ')}`;
    throw sourceError(
      source,
      `holds no domain or profile in ${wanted}. Subfolders are not searched, except by "counteroffer list" and tournaments.`,
    );
  }
  if (!choice.profiles) checkOneDeal(source.label, parts);
  const suspects = broken.filter(({ syntax }) => parts.some((part) => part.syntax === syntax));
  const grouping = format === 'counteroffer' ? groupWholeFiles(parts) : groupParts(source, parts);
  return {
    ...grouping,
    unplaced: [...grouping.unplaced, ...suspects],
    source,
    format,
    files: found.filter((file) => (isPart(file) ? file.format === format : suspects.includes(file))),
    otherFormats: all.filter((part) => part.format !== format),
  };
}

function groupParts(source: Source, parts: readonly Part[]): Grouping {
  const domains = parts.filter(({ role }) => role === 'domain');
  const profiles = parts.filter(({ role }) => role === 'profile');
  if (source.kind !== 'files' || domains.length > 1) return groupFiles(domains, profiles);
  const [domain] = domains;
  const group = { name: (domain ?? profiles[0]!).name, domain, standIns: profiles, copies: [], profiles };
  return { groups: [group], strays: [], unplaced: [] };
}

function onlyFormat(source: Source, parts: readonly Part[], choice: FileChoice): ScenarioFormat | undefined {
  const named = [choice.domain, ...(choice.profiles ?? [])];
  const asked = parts.filter(({ name }) => named.includes(name) || named.includes(stem(name)));
  const formats = [...new Set((asked.length > 0 ? asked : parts).map((part) => part.format))];
  if (formats.length <= 1) return formats[0];
  const filesOf = (format: ScenarioFormat) => showList(namesOf(parts.filter((part) => part.format === format)));
  const examples = formats.map((format) => `${format} (${filesOf(format)})`).join(' and ');
  throw sourceError(source, `holds files of several formats: ${examples}. Choose a format, or name the files.`);
}
