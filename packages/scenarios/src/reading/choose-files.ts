// Which domain and which profiles a user means. `surveyFiles` sorts a folder into domains with their profiles, this
// file picks one of them, `readChosen` reads it, and `chooseParties` seats its profiles. Each says why in notes.
import { showList } from '@counteroffer/core/internal';
import { stem } from '../files.ts';
import { readNative } from '../native/read-scenario.ts';
import { attempt, failed } from './attempt.ts';
import { type FileChoice, unknownName } from './file-choice.ts';
import type { Group } from './group-files.ts';
import { type Found, isPart, type Part } from './identify.ts';
import { inFolder, namesOf, type Survey, sourceError } from './survey-files.ts';

export interface ChosenFiles {
  readonly group: Group;
  /** The files of the profiles that were asked for by name. */
  readonly named?: readonly Part[];
}

export function chooseFiles(survey: Survey, choice: FileChoice): ChosenFiles {
  const filesFor = (isRole: (part: Part) => boolean) => survey.files.filter((file) => !isPart(file) || isRole(file));
  const [domains, profiles] = [filesFor((it) => it.role !== 'profile'), filesFor((it) => it.role === 'profile')];
  const domain = choice.domain === undefined ? undefined : pick(survey, 'domain', choice.domain, domains);
  const isWhole = survey.format === 'counteroffer';
  const named = isWhole ? undefined : choice.profiles?.map((wanted) => pick(survey, 'profile', wanted, profiles));
  if (domain) return { group: groupOf(survey, domain), named };

  const holdsNamed = (group: Group) =>
    isWhole ? holdsProfiles(group, choice.profiles ?? []) : (named ?? []).every((it) => group.profiles.includes(it));
  const groups = contenders(survey);
  const settled = groups.length === 1 ? groups : groups.filter(holdsNamed);
  if (settled.length === 1) return { group: settled[0]!, named };
  if (groups.length === 0) return { group: groupOf(survey, domains.find(isPart)!) };
  const hasDomainFiles = groups[0]!.domain !== undefined;
  // Profiles that are named give their own issues.
  if (named && !hasDomainFiles) return { group: groups[0]!, named };

  const list = showList(namesOf(settled.length > 1 ? settled : groups));
  const problem = hasDomainFiles
    ? `holds several domains: ${list}. Choose one with the domain option or --domain.`
    : `holds the profiles of several domains, such as ${list}. Choose some with the profiles option or --profiles.`;
  throw sourceError(survey.source, `${problem} "counteroffer list" shows them all.`);
}

/** A domain without a profile is not what anyone meant, while another has some. */
function contenders({ groups }: Survey): readonly Group[] {
  const peopled = groups.filter(({ profiles }) => profiles.length > 0);
  return peopled.length > 0 ? peopled : groups;
}

/** The group of a domain file, headed by that file even if it is a copy. */
function groupOf({ groups }: Survey, domain: Part): Group {
  const group = groups.find((it) => it.domain === domain || it.copies.includes(domain));
  const copies = group ? [group.domain!, ...group.copies].filter((file) => file !== domain) : [];
  return { name: domain.name, domain, standIns: [], copies, profiles: group?.profiles ?? [] };
}

function holdsProfiles({ domain }: Group, wanted: readonly string[]): boolean {
  const scenario = wanted.length > 0 && attempt(() => readNative(domain!.data!, { name: '', file: '' }));
  return !scenario || (!failed(scenario) && wanted.every((name) => namesOf(scenario.profiles).includes(name)));
}

function pick({ source }: Survey, role: string, wanted: string, files: readonly Found[]): Part {
  const found = files.find((file) => file.name === wanted) ?? files.find((file) => stem(file.name) === wanted);
  if (!found) throw unknownName(role, wanted, namesOf(files));
  if (isPart(found)) return found;
  throw inFolder(source, found.error);
}
