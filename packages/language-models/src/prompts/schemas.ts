// Every property is required and no other is allowed, as servers' strict modes demand.
import type { Value } from '@counteroffer/core';
import type { NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';
import type { JsonSchema } from '../request.ts';

/** Servers refuse large enumerations, so lists past these totals are given by their type alone. */
const MOST_LISTED_VALUES = 500;
const MOST_LISTED_CHARACTERS = 7500;

export const WORDS_SCHEMA = objectOf({ message: { type: 'string' } });

export function moveSchema(space: OutcomeSpace, actions: readonly string[], room: number): JsonSchema {
  return objectOf({
    action: { type: 'string', enum: actions },
    offer: offerOrNull(space, room),
    message: { type: 'string' },
  });
}

export function readingSchema(space: OutcomeSpace, room: number): JsonSchema {
  return objectOf({ offer: offerOrNull(space, room) });
}

function offerOrNull(space: OutcomeSpace, room: number): JsonSchema {
  return { anyOf: [offerSchema(space, room) ?? { type: 'object' }, { type: 'null' }] };
}

/** In at most `room` characters: with the issues' values, or else with their types, if those fit. */
export function offerSchema({ issues }: OutcomeSpace, room: number): JsonSchema | undefined {
  const offers = [valuesSchemas(), typeSchema].map((schemaOf) =>
    objectOf(Object.fromEntries(issues.map((issue) => [issue.name, schemaOf(issue)]))),
  );
  return offers.find((it) => JSON.stringify(it).length <= room);
}

function objectOf(properties: Record<string, JsonSchema>): JsonSchema {
  return { type: 'object', properties, required: Object.keys(properties), additionalProperties: false };
}

/** Gives each issue's schema in turn, and lists values until the totals are used up. */
function valuesSchemas(): (issue: NamedIssue) => JsonSchema {
  let [values, characters] = [MOST_LISTED_VALUES, MOST_LISTED_CHARACTERS];
  return (issue) => {
    if (!isList(issue)) return rangeSchema(issue);
    const length = issue.size > values ? Infinity : issue.values.join('').length;
    if (length > characters) return typeSchema(issue);
    values -= issue.size;
    characters -= length;
    return byType(issue.values, (type) => ({ enum: issue.values.filter((value) => typeof value === type) }));
  };
}

function rangeSchema(issue: NamedIssue): JsonSchema {
  const { min, max, step } = issue;
  return {
    ...typeSchema(issue),
    ...(min !== undefined && { minimum: min }),
    ...(max !== undefined && { maximum: max }),
    ...(step !== undefined && { description: `In steps of ${step} from ${min}` }),
  };
}

function typeSchema(issue: NamedIssue): JsonSchema {
  if (isList(issue)) return byType(issue.values);
  if (issue.min === undefined && issue.max === undefined) return byType(['', 0, false]);
  return { type: issue.kind === 'integer' ? 'integer' : 'number' };
}

function byType(values: readonly Value[], more?: (type: string) => JsonSchema): JsonSchema {
  const schemas = Array.from(new Set(values.map((value) => typeof value)), (type) => ({ type, ...more?.(type) }));
  return schemas.length === 1 ? schemas[0]! : { anyOf: schemas };
}
