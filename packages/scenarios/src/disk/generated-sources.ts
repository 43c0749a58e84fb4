import { lstat } from 'node:fs/promises';
import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { alikeNotes, seatsOf } from '../choose-parties.ts';
import { GENERATED, parseSeries, scenariosOf, textOfOne } from '../generators/series.ts';
import { type FileChoice, namedProfiles } from '../reading/file-choice.ts';
import { firstAlike } from '../same-utilities.ts';
import { type Scenario, withSelection } from '../scenario.ts';

/** Whether a source asks for generated scenarios. A file or folder that has such a name is meant itself. */
export async function isGenerated(source: string): Promise<boolean> {
  return source.startsWith(GENERATED) && (await lstat(source).catch(() => undefined)) === undefined;
}

/** Each scenario, and in place of its path the text that gives it alone. */
export function listGenerated(source: string): { path: string; scenario: Scenario }[] {
  const series = parseSeries(source);
  return scenariosOf(series).map((scenario, at) => ({ path: textOfOne(series, at), scenario: selected(scenario) }));
}

export function loadGenerated(source: string, { profiles }: FileChoice): Scenario {
  const series = parseSeries(source);
  if (series.count === 1) return selected(scenariosOf(series)[0]!, profiles);
  const problem = `${show(source)} is ${series.count} scenarios, where one is needed.`;
  throw new CounterofferError(
    'invalid-option',
    `${problem} In place of count, choose one by its number, as in first=2.`,
  );
}

/** As if it had been read from its file. */
function selected(generated: Scenario, names?: readonly string[]): Scenario {
  const scenario = namedProfiles(generated, names);
  const [alike, isNamed] = [firstAlike(scenario), names !== undefined];
  const parties = seatsOf(alike, 2, isNamed).map((at) => scenario.profiles[at]!.name);
  const notes = alikeNotes(scenario, alike).map((note) => ({ ...note, files: [] }));
  return withSelection(scenario, { format: 'counteroffer', domain: null, isNamed, parties, notes });
}
