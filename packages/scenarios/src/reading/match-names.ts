import { stem } from '../files.ts';
import { once } from '../once.ts';
import { folded, least } from './outline.ts';

interface Named {
  readonly name: string;
}

/** A profile, and the domains that its content leaves open. */
export interface Claim<Domain> {
  readonly profile: Named;
  readonly domains: readonly Domain[];
}

/** The start that two files' names have in common, without their extensions. "-", "_" and a space are alike. */
export function sharedStart(a: Named, b: Named): string {
  const [first, second] = [a, b].map(({ name }) => folded(stem(name)).replace(/[_ ]/g, '-')) as [string, string];
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  // The B of "Car-B-domain" is a mark, with which "Car-buyer" does not start.
  const isLoneCapital = (name: string) => /^[-_ ]\p{Lu}(?!\p{L})/u.test(name.slice(length - 2));
  const isInWord = (name: string) => /^[-_ ]\p{Ll}{2}/u.test(name.slice(length - 2));
  const isChance =
    length > 1 && [a, b].some(({ name }) => isLoneCapital(name)) && [a, b].some(({ name }) => isInWord(name));
  return first.slice(0, isChance ? length - 1 : length);
}

/** For each claim, those of its domains that the profile's name points to. */
export function matchNames<Domain extends Named>(claims: readonly Claim<Domain>[]): Domain[][] {
  const marked = claims.map(markedDomain);
  // "party 2" is no profile of "domain 2" alone, unless all that could be that domain's are named so, two to a domain.
  const doubted = new Set(
    claims.flatMap(({ domains }, at) =>
      marked[at] && marked.indexOf(marked[at]) !== marked.lastIndexOf(marked[at]) ? [] : domains,
    ),
  );
  return matchStarts(claims).map((closest, at) => (marked[at] && !doubted.has(marked[at]) ? [marked[at]] : closest));
}

/** The one domain whose distinguishing words are all in the profile's name, as the B of "domain_B" is in "buyer_B". */
function markedDomain<Domain extends Named>({ profile, domains }: Claim<Domain>): Domain | undefined {
  const [own, all] = [wordsOf(profile), domains.map(wordsOf)];
  const common = all[0]?.filter((word) => all.every((words) => words.includes(word))) ?? [];
  const marked = domains.filter((_, at) => all[at]!.every((word) => common.includes(word) || own.includes(word)));
  return marked.length === 1 && all.every((words) => words.length > common.length) ? marked[0] : undefined;
}

const wordsOf = once(
  ({ name }: Named): string[] =>
    folded(stem(name).replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')).match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [],
);

/** For each claim, those of its domains with which the profile's name shares the longest start. */
function matchStarts<Domain extends Named>(claims: readonly Claim<Domain>[]): Domain[][] {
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
