import { stem } from '../files.ts';
import { folded, least } from './outline.ts';

interface Named {
  readonly name: string;
}

/** A profile, and the domains that its content leaves open. */
export interface Claim<Domain> {
  readonly profile: Named;
  readonly domains: readonly Domain[];
}

/** The start that two files' names have in common, without their extensions. */
export function sharedStart(a: Named, b: Named): string {
  const [first, second] = [folded(stem(a.name)), folded(stem(b.name))];
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return first.slice(0, length);
}

/** For each claim, those of its domains with which the profile's name shares the longest start. */
export function matchNames<Domain extends Named>(claims: readonly Claim<Domain>[]): Domain[][] {
  const narrow = (lengthOf: (start: string, domain: Domain) => number) =>
    claims.map(({ profile, domains }) => least(domains, (domain) => -lengthOf(sharedStart(profile, domain), domain)));

  // "seller" and "spare" share a letter by chance, unless the whole folder is named that way.
  const literal = narrow((start) => start.length);
  const isSystematic = claims.every(({ profile, domains }, at) => {
    const [closest] = literal[at]!;
    if (domains.length < 2) return true;
    const hasFellow = literal.some((others, other) => other !== at && others.includes(closest!));
    return hasFellow && sharedStart(profile, closest!) !== '';
  });
  const isChance = (start: string, domain: Domain) =>
    /^\p{L}{1,2}$/u.test(start) && start !== folded(stem(domain.name));
  const closest = isSystematic ? literal : narrow((start, domain) => (isChance(start, domain) ? 0 : start.length));

  // "Flat-1" is as close to "Flat-B-domain" as to "Flat-domain", but the former has "Flat-B-1".
  const served = new Set(closest.filter((domains) => domains.length === 1).flat());
  return closest.map((domains) => least(domains, (domain) => Number(served.has(domain))));
}
