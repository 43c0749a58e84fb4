// The words for what was chosen and what was passed over.
import type { CounterofferError } from '@counteroffer/core';
import { show, showList } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { stem } from '../files.ts';
import type { Profile } from '../scenario.ts';
import type { ScenarioNote } from '../selection.ts';
import type { ChosenFiles } from './choose-files.ts';
import { type Group, groupedBy } from './group-files.ts';
import type { Part } from './identify.ts';
import { folded } from './outline.ts';
import { ownSpace, xmlOf } from './read-parts.ts';
import { namesOf, type Survey } from './survey-files.ts';

export interface Unread {
  readonly name: string;
  readonly error: CounterofferError;
}

export type Namesake = Pick<Profile, 'name' | 'file'>;

type Named = { readonly name: string };

/** No note if there are no files. */
function about(kind: ScenarioNote['kind'], files: readonly Named[], word: (list: string) => string): ScenarioNote[] {
  const names = [...new Set(namesOf(files))];
  return names.length === 0 ? [] : [{ kind, files: names, message: word(showList(names)) }];
}

export function folderNotes(survey: Survey, { group, named }: ChosenFiles): ScenarioNote[] {
  const { format, source, groups, strays, otherFormats } = survey;
  const isUsed = (file: Part) => file === group.domain || group.copies.includes(file) || profiles.includes(file);
  const profiles = named ?? group.profiles;
  const others = groups.flatMap(({ domain, copies, profiles }) =>
    [domain ?? [], copies, profiles].flat().filter((file) => !isUsed(file) && !group.profiles.includes(file)),
  );
  const chosen = showList(namesOf([group.domain ?? [], profiles].flat()));
  const lacksDomain = !group.domain && source.kind !== 'files' && format === 'genius';
  return [
    ...about('otherFormats', otherFormats, (list) => `Read the ${format} files, and passed over ${list}.`),
    ...about('otherDomains', others, (list) => `Chose ${chosen}. Passed over those of other domains: ${list}.`),
    ...about('copiedDomain', group.copies, (list) => `Passed over ${list}: the same domain as ${show(group.name)}.`),
    ...about(
      'noDomain',
      lacksDomain ? (named ?? group.standIns).slice(0, 1) : [],
      (first) => `There is no domain file, so the issues are those of ${first}.`,
    ),
    ...(named ? [] : strays).flatMap((file) =>
      about('otherIssues', [file], (name) => `Passed over ${name}, which has other issues: ${issuesOf(file)}.`),
    ),
  ];
}

function issuesOf(profile: Part): string {
  return showList(namesOf(ownSpace(profile)!.issues));
}

export function unreadNote({ name, error }: Unread): ScenarioNote {
  return { kind: 'unreadable', files: [name], message: `Passed over ${show(name)}. ${error.message}` };
}

/** Of the profiles that share a name. If some were asked for, only those names count. */
export function nameNotes(profiles: readonly Namesake[], wanted: readonly string[] | undefined): ScenarioNote[] {
  const meant = profiles.filter(({ name }) => wanted?.includes(name) ?? true);
  return groupedBy(meant, ({ name }) => name)
    .filter(({ length }) => length > 1)
    .map((namesakes) => {
      const files = [...new Set(namesakes.map(({ file }) => file))];
      const who = `${namesakes.length} profiles have the same name, ${show(namesakes[0]!.name)}, in ${showList(files)}`;
      return { kind: 'sameName', files, message: `${who}. Where that name is asked for, it means the first.` };
    });
}

export function profileNotes(survey: Survey, group: Group, space: OutcomeSpace, file: Part): ScenarioNote[] {
  const profile = stem(file.name);
  const remarks = { otherIssues: misfit(survey, group, space, file), uncertain: uncertainty(file) };
  return (['otherIssues', 'uncertain'] as const).flatMap((kind) =>
    remarks[kind] ? [{ kind, files: [file.name], profile, message: `${show(profile)} ${remarks[kind]}` }] : [],
  );
}

function misfit({ groups }: Survey, group: Group, space: OutcomeSpace, file: Part): string | undefined {
  const home = group.profiles.includes(file) ? undefined : groups.find((it) => it.profiles.includes(file))?.domain;
  if (home) return `seems to belong to ${show(home.name)}, but is read as a profile of ${show(group.name)}.`;
  const known = new Set(namesOf(space.issues).map(folded));
  const unknown = namesOf(ownSpace(file)?.issues ?? []).filter((name) => !known.has(folded(name)));
  if (unknown.length === 0) return undefined;
  return `has issues that ${show(group.name)} lacks: ${showList(unknown)}. It is read as if it had that one's.`;
}

function uncertainty(file: Part): string | undefined {
  if (file.format !== 'genius' || folded(xmlOf(file).attributes.get('type') ?? '') !== 'uncertain') return undefined;
  const count = /<comparisons>\s*(\d+)/.exec(file.text)?.[1] ?? 'some';
  const genius = `Genius would show this party only a ranking of ${count} outcomes (its <comparisons>)`;
  return `is an uncertain profile: ${genius}. Here it has its full utilities.`;
}
