import type { CounterofferError } from '@counteroffer/core';
import { stem } from '../files.ts';
import { type Scenario, withSelection } from '../scenario.ts';
import { attempt, failed } from './attempt.ts';
import { chooseFiles } from './choose-files.ts';
import type { FileChoice } from './file-choice.ts';
import { readChosen } from './read-chosen.ts';
import type { Survey } from './survey-files.ts';

export interface DomainReading {
  /** The domain's file, if the folder holds several. */
  readonly file?: string;
  readonly result: Scenario | CounterofferError;
}

/** Each domain of a folder with its own profiles, or only the one that is chosen. `name` is the folder's. */
export function readDomains(survey: Survey, name: string, choice: FileChoice): DomainReading[] {
  const isWhole = survey.format === 'counteroffer';
  // One of our own files that is broken is a scenario that cannot be played, and not a draft of another's.
  const files = [...survey.groups, ...(isWhole ? survey.unplaced : [])].map((it) => it.name);
  const read = (within: Survey, name: string, choice: FileChoice) =>
    attempt(() => readChosen(within, chooseFiles(within, choice), { name }));
  if (choice.domain !== undefined || files.length < 2) return [{ result: read(survey, name, choice) }];

  return files.map((file, at) => {
    if (isWhole) {
      const alone = { ...survey, groups: survey.groups.slice(at, at + 1), unplaced: [] };
      return { file, result: read(alone, stem(file), { domain: file }) };
    }
    const result = attempt(() => readChosen(survey, { group: survey.groups[at]! }, { name: `${name}/${stem(file)}` }));
    return { file, result: failed(result) ? result : withoutOtherDomains(result) };
  });
}

/** In a list, the others are not passed over. */
function withoutOtherDomains(scenario: Scenario): Scenario {
  const selection = scenario.selection!;
  return withSelection(scenario, { ...selection, notes: selection.notes.filter((it) => it.kind !== 'otherDomains') });
}
