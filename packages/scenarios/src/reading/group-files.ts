// Sorts the files of one format into domains, each with its profiles: first by content, then by file name.
import type { CounterofferError } from '@counteroffer/core';
import type { Field } from '@counteroffer/files';
import { GENIUSWEB_PROFILE } from '../geniusweb/read-profile.ts';
import { readNative } from '../native/read-scenario.ts';
import { scenarioToData } from '../native/to-data.ts';
import { attempt, failed } from './attempt.ts';
import type { BrokenFile, Part } from './identify.ts';
import { matchNames } from './match-names.ts';
import { distance, least, type Outline, outlineKey, outlineOf, repeats } from './outline.ts';
import { type Domain, openDomain, ownSpace } from './read-parts.ts';

/** The files of one scenario. */
export interface Group {
  /** That of the domain's file or, without one, of the first profile's. */
  readonly name: string;
  readonly domain: Part | undefined;
  /** Without a domain file, the profiles that give the issues. */
  readonly standIns: readonly Part[];
  /** Other files of the same domain. */
  readonly copies: readonly Part[];
  readonly profiles: readonly Part[];
}

export interface Grouping {
  readonly groups: readonly Group[];
  /** Profiles that have the issues of no domain. */
  readonly strays: readonly Part[];
  /** Files of which nothing but the name tells where they belong. */
  readonly unplaced: readonly (Part | BrokenFile)[];
}

interface Candidate extends Omit<Group, 'copies' | 'profiles'> {
  readonly opened: Domain | CounterofferError;
  readonly outline: Outline | undefined;
}

/** Each of our own files is a scenario. Those with the same data are one. */
export function groupWholeFiles(files: readonly Part[]): Grouping {
  const keys = new Map(files.map((file) => [file, files.length > 1 ? dataKey(file) : '']));
  const sound = files.filter((file) => !failed(keys.get(file)));
  const groups = groupedBy(sound, (file) => keys.get(file)).map((equal) => {
    const [domain, ...copies] = shortestFirst(equal) as [Part, ...Part[]];
    return { name: domain.name, domain, standIns: [], copies, profiles: [] };
  });
  return { groups, strays: [], unplaced: files.filter((file) => !sound.includes(file)) };
}

function dataKey({ data }: Part): string | CounterofferError {
  return attempt(() => JSON.stringify(scenarioToData(readNative(data!, { name: '', file: '' }))));
}

export function groupFiles(domains: readonly Part[], profiles: readonly Part[]): Grouping {
  const candidates = domains.length > 0 ? domains.map((file) => candidate(file, [])) : impliedDomains(profiles);
  const fits = fitsOf(profiles, candidates);
  const placed = profiles.filter((profile) => fits.get(profile)!.length > 0);
  // A domain that cannot be read can still claim profiles by name, or they would go to its sound twin.
  const unreadable = candidates.filter(({ outline }) => !outline);
  const claims = placed.map((profile) => ({ profile, domains: [...new Set([...fits.get(profile)!, ...unreadable])] }));
  const owners = matchNames(claims).map((tied, at) => {
    const readable = least(tied, (it) => Number(!it.outline));
    return least(readable, ({ domain }) => Number(!namesDomain(placed[at]!, domain)));
  });
  const profilesOf = (owner: Candidate) => placed.filter((_, at) => owners[at]!.includes(owner));
  const left = profiles.filter((profile) => !placed.includes(profile));
  return {
    groups: mergeCopies(candidates, new Map(candidates.map((it) => [it, profilesOf(it)]))),
    strays: left.filter((profile) => ownSpace(profile)),
    unplaced: left.filter((profile) => !ownSpace(profile)),
  };
}

/** A GeniusWeb profile holds its domain's name. An edited copy may keep the old one, so file names come first. */
function namesDomain({ format, data }: Part, domain: Part | undefined): boolean {
  if (format !== 'geniusweb' || !domain) return false;
  const nameIn = (copy: Field | undefined) => copy?.find('name')?.scalar;
  const isNamed = attempt(() => nameIn(data!.get(GENIUSWEB_PROFILE).find('domain')) === nameIn(domain.data));
  return isNamed === true;
}

function candidate(domain: Part | undefined, standIns: readonly Part[]): Candidate {
  const opened = attempt(() => openDomain(domain, standIns));
  const outline = failed(opened) ? undefined : outlineOf(opened.space);
  return { name: (domain ?? standIns[0]!).name, domain, standIns, opened, outline };
}

/** Without a domain file, two sound profiles with the same issues and values make a domain. */
function impliedDomains(profiles: readonly Part[]): Candidate[] {
  const sound = profiles.filter((profile) => ownSpace(profile) && canRead(candidate(undefined, [profile]), profile));
  const alike = groupedBy(sound, (profile) => outlineKey(outlineOf(ownSpace(profile)!)));
  const pairs = alike.filter(({ length }) => length > 1);
  const standIns = pairs.length > 0 ? pairs : [sound.length > 0 ? sound : profiles];
  return standIns.map((files) => candidate(undefined, files));
}

function canRead({ opened }: Candidate, profile: Part): boolean {
  return !failed(opened) && !failed(attempt(() => opened.readProfile(profile)));
}

/** For each profile, the domains that its content fits best. */
function fitsOf(profiles: readonly Part[], candidates: readonly Candidate[]): Map<Part, readonly Candidate[]> {
  const sets = groupedBy(candidates, (it) => candidates.find((first) => areEqual(it, first)));
  const fitsFor = (profile: Part) => {
    const space = ownSpace(profile);
    // Rectangles and NegMAS's lists do not name the issues.
    if (!space) return sets.filter(([first]) => candidates.length === 1 || canRead(first!, profile)).flat();
    const outline = outlineOf(space);
    const repeated = candidates.filter((it) => it.outline && repeats(outline, it.outline));
    return least(repeated, (it) => distance(outline, it.outline!));
  };
  const fits = profiles.map(fitsFor);
  // Genius matches issues by index, so a lone domain that lacks a party takes profiles whose issues are named otherwise.
  const lacksParty = fits.filter(({ length }) => length > 0).length < 2;
  const fallback = sets.length === 1 && lacksParty ? candidates : candidates.filter(({ outline }) => !outline);
  return new Map(profiles.map((profile, at) => [profile, fits[at]!.length > 0 ? fits[at]! : fallback]));
}

function areEqual(a: Candidate, b: Candidate): boolean {
  return a === b || (!failed(a.opened) && !failed(b.opened) && a.opened.space.equals(b.opened.space));
}

/** A domain is a copy of an equal one with the same profiles or, if it has none, of the only equal one that has any. */
function mergeCopies(candidates: readonly Candidate[], profilesOf: ReadonlyMap<Candidate, Part[]>): Group[] {
  const keyOf = (it: Candidate) => JSON.stringify(profilesOf.get(it)!.map(({ name }) => name));
  const keys = new Map(candidates.map((it) => [it, keyOf(it)]));
  const isEmpty = (it: Candidate) => profilesOf.get(it)!.length === 0;
  const groups = new Map<Candidate, Part[]>();
  for (const one of shortestFirst(candidates).sort((a, b) => Number(isEmpty(a)) - Number(isEmpty(b)))) {
    const equal = [...groups.keys()].filter((other) => areEqual(one, other));
    const twin = equal.find((other) => keys.get(other) === keys.get(one));
    const original = twin ?? (isEmpty(one) && equal.length === 1 ? equal[0] : undefined);
    if (original && one.domain) groups.get(original)!.push(one.domain);
    else groups.set(one, []);
  }
  return candidates.flatMap((it) => {
    const { name, domain, standIns } = it;
    return groups.has(it) ? [{ name, domain, standIns, copies: groups.get(it)!, profiles: profilesOf.get(it)! }] : [];
  });
}

/** A copy's name is its original's with something added. */
function shortestFirst<T extends { readonly name: string }>(files: readonly T[]): T[] {
  return files.toSorted((a, b) => a.name.length - b.name.length);
}

export function groupedBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return [...groups.values()];
}
