import type { Value } from '@counteroffer/core';
import { buildAt, type Field } from '@counteroffer/files';
import type { NamedIssue } from '@counteroffer/outcomes';
import { affineValue } from '@counteroffer/preferences';
import type { Formula } from '@counteroffer/preferences/internal';
import { checkNumeric, isNumeric, numbersOf, readTable } from '../reading/issue-fields.ts';
import { FORMULAS, gaussian, isFormula, readFormula, trapezoid } from './read-formula.ts';
import { checkedType, typeLabel } from './type-label.ts';

type ValueFunction = Formula | Map<Value, number>;

/** A value function as a weighted sum. Most have one part. */
export type Score = readonly { readonly weight: number; readonly value: ValueFunction }[];

const MODES = ['biases', 'scales', 'weights', 'bias'];
const KEYS = {
  TableFun: ['mapping'],
  ConstFun: ['bias'],
  ...FORMULAS,
  BiasedFun: ['fun', 'bias', 'normalize', 'issue'],
  AggregatingFun: ['funs', 'weights', 'bias', 'normalize', 'issue'],
  MultiModalGaussianFun: ['centers', 'sigmas', ...MODES],
  MultiModalTrapezoidalFun: ['starts', 'rise_ends', 'fall_starts', 'ends', ...MODES],
};
/** The types that need no numbers to score. */
const SCORE_LABELS = ['TableFun', 'ConstFun', 'BiasedFun', 'AggregatingFun'];

/** The same score for all of an issue's values. */
export function level(issue: NamedIssue, score: number): ValueFunction {
  if (isNumeric(issue) || !('values' in issue)) return affineValue({ slope: 0, bias: score });
  return new Map(issue.values.map((value) => [value, score]));
}

export function readValueFunction(field: Field, issue: NamedIssue): Score {
  if (!SCORE_LABELS.includes(typeLabel(field, KEYS))) checkNumeric(field, issue);
  const type = checkedType(field, KEYS);
  const bias = field.find('bias')?.number() ?? 0;
  if (type === 'TableFun') return whole(readTable(field.get('mapping'), issue));
  if (type === 'ConstFun') return whole(level(issue, bias));
  if (isFormula(type)) return whole(buildAt(field, () => readFormula(type, field)));

  const normalize = field.find('normalize');
  if (normalize?.boolean()) throw normalize.error('cannot be read. Give the weights that result.', 'unsupported');
  const parts = buildAt(field, () => readParts(type, field, issue));
  const weights = field.find('weights') && numbersOf(field.get('weights'), parts.length);
  const weighted = parts.flatMap((part, at) => part.map((it) => ({ ...it, weight: it.weight * (weights?.[at] ?? 1) })));
  return bias === 0 ? weighted : [...weighted, ...whole(level(issue, bias))];
}

export function whole(value: ValueFunction): Score {
  return [{ weight: 1, value }];
}

function readParts(type: keyof typeof KEYS, field: Field, issue: NamedIssue): Score[] {
  if (type === 'BiasedFun') return [readValueFunction(field.get('fun'), issue)];
  if (type === 'AggregatingFun') return Array.from(field.get('funs').items(), (it) => readValueFunction(it, issue));
  const isGaussian = type === 'MultiModalGaussianFun';
  const keys = isGaussian ? ['centers', 'sigmas'] : ['starts', 'rise_ends', 'fall_starts', 'ends'];
  const { length } = field.get(keys[0]!).items();
  const columns = keys.map((key) => numbersOf(field.get(key), length));
  const [scales, biases] = ['scales', 'biases'].map((key) => field.find(key) && numbersOf(field.get(key), length));
  return Array.from({ length }, (_, at) => {
    const numbers = columns.map((column) => column[at]!);
    return whole((isGaussian ? gaussian : trapezoid)(numbers, scales?.[at] ?? 1, biases?.[at] ?? 0));
  });
}
