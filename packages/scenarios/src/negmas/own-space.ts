import { show } from '@counteroffer/core/internal';
import type { Field } from '@counteroffer/files';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { differingIssue } from '../reading/issue-fields.ts';
import type { Warn } from '../reading/warn.ts';
import { readIssues, readNegmasDomain } from './read-domain.ts';
import type { Scope } from './scope.ts';

/** Where a scenario's space came from. */
export interface Source {
  readonly file: string;
  /** False if the first profile stands in for a domain. */
  readonly isDomain: boolean;
}

function ownField(ufun: Field): Field | undefined {
  return ufun.find('outcome_space') ?? ufun.find('issues');
}

function readOwn(field: Field): OutcomeSpace {
  return field.isList ? readIssues(field) : readNegmasDomain(field);
}

/** The space that a ufun names, or else the ufun inside it. */
export function findOwnSpace(ufun: Field): OutcomeSpace | undefined {
  const own = ownField(ufun);
  if (own) return readOwn(own);
  const inner = ufun.find('ufun') ?? ufun.find('ufuns')?.items()[0];
  return inner && findOwnSpace(inner);
}

/** The scope in which a ufun's lists are read: one that names its own issues takes them in that order. */
export function scopeOf(ufun: Field, outer: Scope, source: Source, warn: Warn): Scope {
  const field = ownField(ufun);
  if (!field) return outer;
  const own = readOwn(field);
  const differing = differingIssue(outer.space, own);
  const difference = differing && `differs from the space of ${show(source.file)} in issue ${show(differing.name)}.`;
  if (difference && !source.isDomain) throw field.error(difference);

  const names = own.issues.map(({ name }) => name);
  const known = new Set(outer.issues.map(({ name }) => name));
  // Issues of other names have a note of their own, and are taken by position.
  if (!names.every((name) => known.has(name))) return outer;
  const tell = (problem: string) => warn(field.error(problem).message);
  if (difference) tell(`${difference} The domain's issues are used, as in NegMAS.`);
  if (names.length < known.size) return outer;
  if (source.isDomain && names.some((name, at) => name !== outer.issues[at]!.name)) {
    tell(`has the issues of ${show(source.file)} in another order. They are matched by name; NegMAS goes by position.`);
  }
  return outer.reordered(names);
}
