import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { parseXml, type XmlElement } from '@counteroffer/files';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import { byCodePoint, type ScenarioFormat } from '../files.ts';
import { indexedAs, readDomain } from '../genius/read-domain.ts';
import { readProfile } from '../genius/read-profile.ts';
import { warnOfStrays } from '../genius/strays.ts';
import { readGeniusWebDomain } from '../geniusweb/read-domain.ts';
import { GENIUSWEB_PROFILE, readGeniusWebProfile } from '../geniusweb/read-profile.ts';
import { findOwnSpace } from '../negmas/own-space.ts';
import { readNegmasDomain } from '../negmas/read-domain.ts';
import { readNegmasProfile } from '../negmas/read-profile.ts';
import { readNegoLogProfile, readNegoLogSpace } from '../negolog/read-profile.ts';
import { once } from '../once.ts';
import { attempt, failed } from './attempt.ts';
import { checkScoreCount } from './check-scores.ts';
import type { Part } from './identify.ts';
import { differingIssue } from './issue-fields.ts';
import type { Warn } from './warn.ts';

export interface Domain {
  readonly space: OutcomeSpace;
  readProfile(profile: Part, warn?: Warn): Ufun;
}

/** There is a domain file or at least one profile. */
type DomainReader = (domain: Part | undefined, profiles: readonly Part[], warn: Warn) => Domain;

const silent: Warn = () => {};

/** The formats that keep each profile in a file of its own. */
const DOMAIN_READERS: Record<Exclude<ScenarioFormat, 'counteroffer'>, DomainReader> = {
  genius(file, profiles, warnOfDomain) {
    // A profile repeats the issues, so it can stand in for the domain.
    const domain = readDomain(xmlOf(file ?? profiles[0]!));
    if (file) warnOfStrays(xmlOf(file), 'domain', warnOfDomain);
    return {
      space: domain.space,
      readProfile(profile, warn = silent) {
        // Only a domain file says what the indices mean. Without one, the names do.
        const root = xmlOf(profile);
        return readProfile(root, file ? domain : indexedAs(root, domain), warn);
      },
    };
  },

  geniusweb(file, profiles) {
    const copyIn = (profile: Part) => profile.data!.get(GENIUSWEB_PROFILE).get('domain');
    const original = file?.data ?? copyIn(profiles[0]!);
    const space = readGeniusWebDomain(original);
    return {
      space,
      readProfile(profile, warn = silent) {
        const ufun = readGeniusWebProfile(profile.data!, space, warn);
        const differing = differingIssue(space, readGeniusWebDomain(copyIn(profile)));
        if (!differing) return ufun;
        throw copyIn(profile).error(`differs from that of ${show(original.file)} in issue ${show(differing.name)}.`);
      },
    };
  },

  negmas(file, [first]) {
    const space = file ? readNegmasDomain(file.data!) : findOwnSpace(first!.data!);
    if (!space) {
      const problem = `${show(first!.name)} is a NegMAS profile without its domain: a file whose type is an OutcomeSpace.`;
      throw new CounterofferError('invalid-file', problem);
    }
    const source = { file: (file ?? first!).name, isDomain: file !== undefined };
    return { space, readProfile: (profile, warn = silent) => readNegmasProfile(profile.data!, space, source, warn) };
  },

  negolog(_, profiles) {
    const space = readNegoLogSpace(profiles.toSorted((a, b) => byCodePoint(a.name, b.name)).map(({ data }) => data!));
    return { space, readProfile: (profile, warn = silent) => readNegoLogProfile(profile.data!, space, warn) };
  },
};

/** Reads a domain's file or, without one, takes the issues from the profiles. */
export function openDomain(file: Part | undefined, profiles: readonly Part[], warn = silent): Domain {
  const { format, name } = file ?? profiles[0]!;
  const domain = DOMAIN_READERS[format as keyof typeof DOMAIN_READERS](file, profiles, warn);
  checkScoreCount(domain.space, 1, name);
  return domain;
}

/** The issues that a profile repeats, if it does. */
export const ownSpace = once((profile: Part): OutcomeSpace | undefined => {
  const domain = attempt(() => openDomain(undefined, [profile]));
  return failed(domain) ? undefined : domain.space;
});

export const xmlOf = once(({ text, name }: Part): XmlElement => parseXml(text, name));
