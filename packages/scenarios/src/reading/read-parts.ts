import { CounterofferError, type Value } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { parseXml, type XmlElement } from '@counteroffer/files';
import type { NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import { byCodePoint, type ScenarioFormat } from '../files.ts';
import { readDomain } from '../genius/read-domain.ts';
import { readProfile } from '../genius/read-profile.ts';
import { readGeniusWebDomain } from '../geniusweb/read-domain.ts';
import { GENIUSWEB_PROFILE, readGeniusWebProfile } from '../geniusweb/read-profile.ts';
import { readNegmasDomain } from '../negmas/read-domain.ts';
import { readNegmasProfile } from '../negmas/read-profile.ts';
import { readNegoLogProfile, readNegoLogSpace } from '../negolog/read-profile.ts';
import { attempt, failed } from './attempt.ts';
import { checkScoreCount } from './check-scores.ts';
import type { Part } from './identify.ts';

export interface Domain {
  readonly space: OutcomeSpace;
  readProfile(profile: Part): Ufun;
}

/** There is a domain file or at least one profile. */
type DomainReader = (domain: Part | undefined, profiles: readonly Part[]) => Domain;

/** The formats that keep each profile in a file of its own. */
const DOMAIN_READERS: Record<Exclude<ScenarioFormat, 'counteroffer'>, DomainReader> = {
  genius(file, profiles) {
    // A profile repeats the issues, so it can stand in for the domain.
    const domain = readDomain(xmlOf(file ?? profiles[0]!));
    return { space: domain.space, readProfile: (profile) => readProfile(xmlOf(profile), domain) };
  },

  geniusweb(file, profiles) {
    const copyIn = (profile: Part) => profile.data!.get(GENIUSWEB_PROFILE).get('domain');
    const original = file?.data ?? copyIn(profiles[0]!);
    const space = readGeniusWebDomain(original);
    return {
      space,
      readProfile(profile) {
        const ufun = readGeniusWebProfile(profile.data!, space);
        const differing = differingIssue(space, readGeniusWebDomain(copyIn(profile)));
        if (!differing) return ufun;
        throw copyIn(profile).error(`differs from that of ${show(original.file)} in issue ${show(differing.name)}.`);
      },
    };
  },

  negmas(file, [first]) {
    const root = file?.data ?? first!.data!.find('outcome_space');
    if (!root) {
      const problem = `${show(first!.name)} is a NegMAS profile without its domain: a file whose type is an OutcomeSpace.`;
      throw new CounterofferError('invalid-file', problem);
    }
    const space = readNegmasDomain(root);
    return { space, readProfile: (profile) => readNegmasProfile(profile.data!, space) };
  },

  negolog(_, profiles) {
    const space = readNegoLogSpace(profiles.toSorted((a, b) => byCodePoint(a.name, b.name)).map(({ data }) => data!));
    return { space, readProfile: (profile) => readNegoLogProfile(profile.data!, space) };
  },
};

/** Reads a domain's file or, without one, takes the issues from the profiles. */
export function openDomain(file: Part | undefined, profiles: readonly Part[]): Domain {
  const { format, name } = file ?? profiles[0]!;
  const domain = DOMAIN_READERS[format as keyof typeof DOMAIN_READERS](file, profiles);
  checkScoreCount(domain.space, 1, name);
  return domain;
}

/** The issues that a profile repeats, if it does. */
export const ownSpace = once((profile): OutcomeSpace | undefined => {
  const domain = attempt(() => openDomain(undefined, [profile]));
  return failed(domain) ? undefined : domain.space;
});

export const xmlOf = once(({ text, name }): XmlElement => parseXml(text, name));

/** A profile is held against many domains. */
function once<T>(read: (file: Part) => T): (file: Part) => T {
  const known = new WeakMap<Part, T>();
  return (file) => {
    if (!known.has(file)) known.set(file, read(file));
    return known.get(file)!;
  };
}

/** An issue that the spaces do not share, whatever the order of issues and values. */
function differingIssue(a: OutcomeSpace, b: OutcomeSpace): NamedIssue | undefined {
  const lackedBy = (space: OutcomeSpace) => {
    const twins = new Map(space.issues.map((issue) => [issue.name, issue]));
    return (issue: NamedIssue) => {
      const values: readonly (Value | undefined)[] = 'values' in issue ? issue.values : [issue.min, issue.max];
      return !values.every((value) => twins.get(issue.name)?.contains(value));
    };
  };
  return a.issues.find(lackedBy(b)) ?? b.issues.find(lackedBy(a));
}
