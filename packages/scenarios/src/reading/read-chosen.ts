import type { CounterofferError } from '@counteroffer/core';
import { invalidOption, show } from '@counteroffer/core/internal';
import { alikeNotes, seatsOf } from '../choose-parties.ts';
import { stem } from '../files.ts';
import { readNative } from '../native/read-scenario.ts';
import { firstAlike } from '../same-utilities.ts';
import { frozenScenario, type Profile, type Scenario, withSelection } from '../scenario.ts';
import { attempt, failed } from './attempt.ts';
import { checkScoreCount } from './check-scores.ts';
import type { ChosenFiles } from './choose-files.ts';
import { offerEveryProfile } from './every-profile.ts';
import { type FileChoice, namedProfiles } from './file-choice.ts';
import type { Group } from './group-files.ts';
import { type Found, isPart, type Part } from './identify.ts';
import { IgnoredNotes } from './ignored-notes.ts';
import { sharedStart } from './match-names.ts';
import { folderNotes, type Namesake, nameNotes, profileNotes, type Unread, unreadNote } from './notes.ts';
import { least } from './outline.ts';
import { type Domain, openDomain } from './read-parts.ts';
import { inFolder, namesOf, type Survey, sourceError } from './survey-files.ts';

type ReadOptions = FileChoice & { readonly name?: string };

interface Reading {
  readonly scenario: Scenario;
  /** The files of its profiles, where each has one. */
  readonly files: readonly Part[];
  /** The profiles that a name could mean. */
  readonly offered: readonly Namesake[];
  readonly unread: readonly Unread[];
  readonly ignored?: IgnoredNotes;
}

/** The scenario of the chosen files, with the notes on how they were chosen. */
export function readChosen(survey: Survey, chosen: ChosenFiles, options: ReadOptions): Scenario {
  const { source, format } = survey;
  const { group, named } = chosen;
  if (!group.domain && named?.length === 0) {
    throw invalidOption('profiles', 'at least one name, since there is no domain file', options.profiles);
  }
  const reading = attempt(() => (format === 'counteroffer' ? readWhole : readSeparate)(survey, chosen, options));
  if (failed(reading)) throw reading.code === 'invalid-option' ? reading : inFolder(source, reading);
  const { scenario, files, offered, unread } = reading;
  if (format !== 'counteroffer' && source.kind !== 'files' && !named && files.length === 0) {
    throw sourceError(source, `holds a domain, but no profile of ${show(group.name)}.`);
  }
  const isNamed = options.profiles !== undefined;
  const alike = firstAlike(scenario);
  return withSelection(scenario, {
    format,
    domain: group.domain?.name ?? null,
    isNamed,
    parties: seatsOf(alike, 2, isNamed).map((at) => scenario.profiles[at]!.name),
    notes: [
      ...folderNotes(survey, chosen),
      ...unread.map(unreadNote),
      ...nameNotes(offered, options.profiles),
      ...files.flatMap((file) => profileNotes(survey, group, scenario.space, file)),
      ...(reading.ignored?.about([group.domain ?? [], files].flat()) ?? []),
      ...alikeNotes(scenario, alike),
    ],
  });
}

function readWhole(survey: Survey, { group }: ChosenFiles, options: ReadOptions): Reading {
  const { name, domain, profiles: wanted } = options;
  const read = (file: Part) => readNative(file.data!, { name: name ?? stem(file.name), file: file.name });
  const scenario = read(group.domain!);
  const chosen = namedProfiles(scenario, wanted);
  const { unread } = readEach(survey.unplaced, read);
  if (unread[0] && survey.source.kind === 'files' && domain === undefined) throw unread[0].error;
  return { scenario: chosen, files: [], offered: scenario.profiles, unread };
}

function readSeparate(survey: Survey, { group, named }: ChosenFiles, options: ReadOptions): Reading {
  const ignored = new IgnoredNotes();
  const domain = attempt(() =>
    openDomain(group.domain, named ?? group.standIns, group.domain && ignored.warnOf(group.domain)),
  );
  if (failed(domain)) {
    // The domain may be the file that cannot be parsed.
    const suspect = group.domain ? undefined : survey.files.find((file) => !isPart(file));
    throw suspect && !isPart(suspect) ? suspect.error : domain;
  }
  const wanted = named ?? survey.files.filter((file) => belongsTo(survey, group, file));
  checkScoreCount(domain.space, wanted.length, group.name);
  const { files, results: profiles, unread } = readEach(wanted, profileReader(domain, ignored));
  const mayPassOver = !named && survey.source.kind !== 'files' && profiles.length >= 2;
  if (unread[0] && !mayPassOver) throw unread[0].error;

  const every = survey.files.filter((file) => !isPart(file) || file.role === 'profile');
  if (!named && every.length > wanted.length) {
    offerEveryProfile(domain.space, () => {
      const { results, unread } = readEach(every, profileReader(domain));
      return unread.length === 0 ? results : undefined;
    });
  }
  const name = options.name ?? stem((group.domain ?? files[0])?.name ?? group.name);
  const offered = named ? every.map((file) => ({ name: stem(file.name), file: file.name })) : profiles;
  return { scenario: frozenScenario({ name, space: domain.space, profiles }), files, offered, unread, ignored };
}

function belongsTo({ groups, unplaced }: Survey, group: Group, file: Found): boolean {
  if (!unplaced.includes(file)) return isPart(file) && group.profiles.includes(file);
  const closest = least(groups, (other) => -sharedStart(file, other).length);
  return closest.some(({ name }) => name === group.name || namesOf(group.copies).includes(name));
}

function profileReader({ readProfile }: Domain, ignored?: IgnoredNotes): (file: Part) => Profile {
  return (file) => ({ name: stem(file.name), file: file.name, ufun: readProfile(file, ignored?.warnOf(file)) });
}

function readEach<T>(found: readonly Found[], read: (file: Part) => T) {
  const [files, results, unread]: [Part[], T[], Unread[]] = [[], [], []];
  for (const file of found) {
    const result: T | CounterofferError = isPart(file) ? attempt(() => read(file)) : file.error;
    if (failed(result)) {
      unread.push({ name: file.name, error: result });
    } else {
      files.push(file as Part);
      results.push(result);
    }
  }
  return { files, results, unread };
}
