import { CounterofferError, createRng, type Outcome } from '@counteroffer/core';
import { isCountable } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { allowedByAll, onPart } from '@counteroffer/preferences/internal';

/** The parties' ufuns on the outcomes that no private constraint rules out, or the news that none was found. */
export type JointlyAllowed<O extends Outcome> =
  { readonly ufuns: readonly Ufun<O>[] } | { readonly ufuns?: undefined; readonly isSurelyEmpty: boolean };

export function jointlyAllowed<O extends Outcome>(ufuns: readonly Ufun<O>[]): JointlyAllowed<O> {
  if (ufuns.every(({ constraints }) => constraints.length === 0)) return { ufuns };
  const space = unlessEmpty(() => allowedByAll(ufuns));
  if (space === undefined) return { isSurelyEmpty: true };
  if (unlessEmpty(() => space.random(createRng(0))) === undefined) return { isSurelyEmpty: isCountable(space) };
  return { ufuns: ufuns.map((ufun) => onPart(ufun, space)) };
}

function unlessEmpty<T>(find: () => T): T | undefined {
  try {
    return find();
  } catch (error) {
    if (error instanceof CounterofferError && error.code === 'too-few-outcomes') return undefined;
    throw error;
  }
}
