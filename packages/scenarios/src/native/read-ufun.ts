import type { Outcome } from '@counteroffer/core';
import type { Field } from '@counteroffer/files';
import { buildAt } from '@counteroffer/files';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import {
  type Distribution,
  hyperRectangles,
  linearAdditive,
  mapping,
  nonlinearCombination,
  normal,
  probabilistic,
  rankOnly,
  type Ufun,
  uniform,
  weightedSum,
} from '@counteroffer/preferences';
import { byName, perIssue } from '../reading/issue-fields.ts';
import { readGroup } from './read-rectangles.ts';
import { readValueFunction } from './read-value-function.ts';

const KEYS = {
  linearAdditive: ['weights', 'values', 'ignore', 'bias', 'cap'],
  mapping: ['utilities', 'default'],
  probabilistic: ['utilities', 'default'],
  hyperRectangles: ['rectangles', 'aggregate', 'divisor', 'bias', 'cap'],
  weightedSum: ['parts', 'weights', 'bias'],
  nonlinearCombination: ['parts', 'combine'],
  rankOnly: ['source'],
};

type Kind = keyof typeof KEYS;

/** `otherKeys` are those that the caller reads from the same map. */
export function readUfun(field: Field, space: OutcomeSpace, otherKeys: readonly string[] = []): Ufun {
  const kind = field.find('kind')?.choice(Object.keys(KEYS) as Kind[]) ?? 'linearAdditive';
  field.only([...otherKeys, 'kind', ...KEYS[kind]]);
  return buildAt(field, () => build(kind, field, space));
}

function build(kind: Kind, field: Field, space: OutcomeSpace): Ufun {
  const number = (key: string) => field.find(key)?.number();
  const parts = () =>
    field
      .get('parts')
      .items()
      .map((part) => readUfun(part, space));
  const weights = field.find('weights');
  switch (kind) {
    case 'linearAdditive':
      return linearAdditive(space, { ...readTerms(field, space), bias: number('bias'), cap: number('cap') });
    case 'mapping':
      return mapping(
        space,
        readOutcomeTable(field, space, (entry) => entry.number()),
      );
    case 'probabilistic':
      return probabilistic(
        space,
        readOutcomeTable(field, space, (entry) => buildAt(entry, () => readBelief(entry))),
      );
    case 'hyperRectangles':
      return hyperRectangles(space, {
        ...readGroup(field),
        divisor: number('divisor'),
        bias: number('bias'),
        cap: number('cap'),
      });
    case 'weightedSum':
      return weightedSum(parts(), { weights: weights?.items().map((it) => it.number()), bias: number('bias') });
    case 'nonlinearCombination':
      return nonlinearCombination(parts(), { combine: field.get('combine').choice(['min', 'max', 'product']) });
    case 'rankOnly':
      return rankOnly(readUfun(field.get('source'), space));
  }
}

function readTerms(field: Field, space: OutcomeSpace) {
  const names = space.issues.map(({ name }) => name);
  const ignore = field.find('ignore')?.mapItems((name) => name.choice(names)) ?? [];
  const scored = { issues: space.issues.filter(({ name }) => !ignore.includes(name)) };
  const entriesOf = (map: Field, what: string) => {
    const needless = ignore.map((name) => map.find(name)).find(Boolean);
    if (needless) throw needless.error('is of an ignored issue. Remove it, or take the issue out of "ignore".');
    return perIssue(map, scored, what);
  };
  const values = entriesOf(field.get('values'), 'value function');
  const weights = field.find('weights');
  return {
    ignore,
    values: byName(
      scored,
      values.map((it, at) => buildAt(it, () => readValueFunction(it, scored.issues[at]!))),
    ),
    weights:
      weights &&
      byName(
        scored,
        entriesOf(weights, 'weight').map((weight) => weight.number()),
      ),
  };
}

export function readOutcome(field: Field): Outcome {
  return Object.fromEntries(Array.from(field.fields(), ([name, value]) => [name, value.value()]));
}

function readOutcomeTable<T>(field: Field, space: OutcomeSpace, read: (entry: Field) => T) {
  const rows = field.get('utilities').items();
  const utilities = rows.map((row) => {
    const [outcome, entry] = row.pair('an outcome and its utility');
    return [buildAt(outcome, () => space.validate(readOutcome(outcome))), read(entry)] as const;
  });
  const fallback = field.find('default');
  return { utilities, default: fallback && read(fallback) };
}

function readBelief(field: Field): Distribution | number {
  if (!field.isMap) return field.number();
  const isUniform = field.get('kind').choice(['uniform', 'normal']) === 'uniform';
  const [first, second] = isUniform ? (['min', 'max'] as const) : (['mean', 'deviation'] as const);
  field.only(['kind', first, second]);
  return (isUniform ? uniform : normal)(field.get(first).number(), field.get(second).number());
}
