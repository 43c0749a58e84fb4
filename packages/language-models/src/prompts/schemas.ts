// Every property is required and no other is allowed, as servers' strict modes demand.
import type { Value } from '@counteroffer/core';
import type { NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';
import type { JsonSchema } from '../request.ts';

/** Servers refuse large enumerations, so lists past these totals are given by their type alone. */
const MOST_LISTED_VALUES = 500;
const MOST_LISTED_CHARACTERS = 7500;

export const WORDS_SCHEMA = objectOf({ message: { type: 'string' } });

export function moveSchema(space: OutcomeSpace, actions: readonly string[]): JsonSchema {
  return objectOf({
    action: { type: 'string', enum: actions },
    offer: offerOrNull(space),
    message: { type: 'string' },
  });
}

export function readingSchema(space: OutcomeSpace): JsonSchema {
  return objectOf({ offer: offerOrNull(space) });
}

function objectOf(properties: Record<string, JsonSchema>): JsonSchema {
  return { type: 'object', properties, required: Object.keys(properties), additionalProperties: false };
}

function offerOrNull({ issues }: OutcomeSpace): JsonSchema {
  let [values, characters] = [MOST_LISTED_VALUES, MOST_LISTED_CHARACTERS];
  function schemaOf(issue: NamedIssue): JsonSchema {
    if (!isList(issue)) return rangeSchema(issue);
    const length = issue.size > values ? Infinity : issue.values.join('').length;
    if (length > characters) return byType(issue.values, () => ({}));
    values -= issue.size;
    characters -= length;
    return byType(issue.values, (type) => ({ enum: issue.values.filter((value) => typeof value === type) }));
  }
  return { anyOf: [objectOf(Object.fromEntries(issues.map((it) => [it.name, schemaOf(it)]))), { type: 'null' }] };
}

function rangeSchema({ kind, min, max, step }: NamedIssue): JsonSchema {
  if (min === undefined && max === undefined) return byType(['', 0, false], () => ({}));
  return {
    type: kind === 'integer' ? 'integer' : 'number',
    ...(min !== undefined && { minimum: min }),
    ...(max !== undefined && { maximum: max }),
    ...(step !== undefined && { description: `In steps of ${step} from ${min}` }),
  };
}

function byType(values: readonly Value[], more: (type: string) => JsonSchema): JsonSchema {
  const schemas = Array.from(new Set(values.map((value) => typeof value)), (type) => ({ type, ...more(type) }));
  return schemas.length === 1 ? schemas[0]! : { anyOf: schemas };
}
