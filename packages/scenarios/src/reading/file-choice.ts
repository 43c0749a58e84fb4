import { CounterofferError } from '@counteroffer/core';
import { checkChoice, invalidOption, show, showList } from '@counteroffer/core/internal';
import { FORMATS, type ScenarioFormat } from '../files.ts';
import { frozenScenario, type Scenario } from '../scenario.ts';

export interface FileChoice {
  /** The format to read, where a folder holds several. */
  readonly format?: ScenarioFormat;
  /** The domain file to use, where a folder holds several. */
  readonly domain?: string;
  /** The profiles to load, by name or file name, in this order. Default: all those of the domain that can be read. */
  readonly profiles?: readonly string[];
}

export function checkFileChoice(owner: string, { format, domain, profiles }: FileChoice): void {
  if (format !== undefined) checkChoice(`${owner}: format`, format, FORMATS);
  if (domain !== undefined && typeof domain !== 'string')
    throw invalidOption(`${owner}: domain`, 'a file name', domain);
  if (profiles !== undefined && !(Array.isArray(profiles) && profiles.every((name) => typeof name === 'string'))) {
    throw invalidOption(`${owner}: profiles`, 'an array of names', profiles);
  }
}

export function unknownName(role: string, wanted: string, names: readonly string[]): CounterofferError {
  const known = names.length > 0 ? ` The ${role}s are ${showList(names)}.` : '';
  return new CounterofferError('invalid-option', `There is no ${role} ${show(wanted)}.${known}`);
}

/** The scenario with only these profiles, in this order. Without names, as it is. */
export function namedProfiles(scenario: Scenario, wanted: FileChoice['profiles']): Scenario {
  const names = scenario.profiles.map(({ name }) => name);
  const profiles = wanted?.map((name) => {
    if (!names.includes(name)) throw unknownName('profile', name, names);
    return scenario.profiles[names.indexOf(name)]!;
  });
  return profiles ? frozenScenario({ ...scenario, profiles }) : scenario;
}
