import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkChoice, invalidOption, isRecord, show } from '@counteroffer/core/internal';
import type { NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { byIssue, isList } from '@counteroffer/outcomes/internal';
import type { Term } from './additive-valuation.ts';

/** A record by issue name, without the ignored issues. If the compiler does not know the names, it is as it was. */
export type WithoutIgnored<ByIssue, Ignored extends string> = [Ignored] extends [never]
  ? ByIssue
  : string extends keyof ByIssue
    ? ByIssue
    : Omit<ByIssue, Ignored>;

/** For the ufuns that score issue by issue. */
export interface IgnoreOptions<Ignored extends string> {
  /** The issues that make no difference, which get no entry elsewhere. Every other issue needs one. Default: none. */
  readonly ignore?: readonly Ignored[];
}

export type IssueName<O extends Outcome> = keyof O & string;

export function checkIgnored(owner: string, space: OutcomeSpace, ignore: unknown = []): ReadonlySet<string> {
  if (!Array.isArray(ignore)) throw invalidOption(`${owner}: ignore`, 'a list of issue names', ignore);
  const names = space.issues.map(({ name }) => name);
  return new Set(Array.from(ignore, (name) => checkChoice(`${owner}: an issue to ignore`, name, names)));
}

/** As `byIssue`, where the ignored issues must have no entry. They get `null`. */
export function byScoredIssue(
  label: string,
  space: OutcomeSpace,
  record: unknown,
  ignored: ReadonlySet<string>,
): unknown[] {
  if (ignored.size === 0 || !isRecord(record)) return byIssue(label, space, record);
  const both = [...ignored].find((name) => Object.hasOwn(record, name) && record[name] !== undefined);
  if (both !== undefined) {
    throw new CounterofferError('invalid-option', `${label} has an entry for issue ${show(both)}, which is ignored.`);
  }
  const entries = byIssue(label, space, { ...record, ...Object.fromEntries([...ignored].map((name) => [name, 0])) });
  return entries.map((entry, at) => (ignored.has(space.issues[at]!.name) ? null : entry));
}

/** The term of an issue that adds nothing. */
export function zeroTerm(issue: NamedIssue): Term {
  const flat = Object.freeze({ kind: 'affine', slope: 0, bias: 0 } as const);
  // Labels have no range for a shape to span.
  return { issue, weight: 0, score: () => 0, shape: isList(issue) ? undefined : flat };
}
