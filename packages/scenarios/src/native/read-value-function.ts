import type { Value } from '@counteroffer/core';
import { show, showList } from '@counteroffer/core/internal';
import type { Field } from '@counteroffer/files';
import { spellingsOf } from '@counteroffer/files';
import type { NamedIssue } from '@counteroffer/outcomes';
import { affineValue, piecewiseLinearValue, quadraticValue, triangularValue } from '@counteroffer/preferences';
import { type Formula, fromShape } from '@counteroffer/preferences/internal';
import { checkNumeric, isNumeric, numbersOf, readTable } from '../reading/issue-fields.ts';

const KEYS = {
  affine: ['slope', 'bias'],
  quadratic: ['a2', 'a1', 'bias'],
  triangular: ['start', 'peak', 'end', 'scale', 'bias'],
  piecewiseLinear: ['points'],
  polynomial: ['coefficients', 'bias'],
  power: ['exponent'],
  exponential: ['base', 'rate', 'bias'],
  logarithmic: ['base', 'rate', 'scale', 'bias'],
  sine: ['rate', 'phase', 'scale', 'bias'],
  gaussian: ['mean', 'deviation', 'scale', 'bias'],
};

export function readValueFunction(field: Field, issue: NamedIssue): Formula | Map<Value, number> {
  if (typeof field.find('kind')?.scalar !== 'string') return readExactTable(field, issue);
  const kind = field.get('kind').choice(Object.keys(KEYS) as (keyof typeof KEYS)[]);
  field.only(['kind', ...KEYS[kind]]);
  checkNumeric(field, issue);
  const required = (key: string) => field.get(key).number();
  const optional = (key: string) => field.find(key)?.number();
  const bias = optional('bias') ?? 0;
  const [scale, rate, base] = [optional('scale') ?? 1, optional('rate') ?? 1, optional('base') ?? Math.E];
  switch (kind) {
    case 'affine':
      return affineValue({ slope: required('slope'), bias });
    case 'quadratic':
      return quadraticValue({ a2: required('a2'), a1: optional('a1'), bias });
    case 'triangular':
      return triangularValue({
        start: required('start'),
        peak: required('peak'),
        end: required('end'),
        scale,
        bias,
      });
    case 'piecewiseLinear': {
      const points = field
        .get('points')
        .items()
        .map((point) => point.pair('a value and its score'));
      return piecewiseLinearValue(points.map(([value, score]) => [value.number(), score.number()]));
    }
    case 'polynomial':
      return fromShape({ kind, coefficients: numbersOf(field.get('coefficients')), bias });
    case 'power':
      return fromShape({ kind, exponent: required('exponent') });
    case 'exponential':
      return fromShape({ kind, base, rate, bias });
    case 'logarithmic':
      return fromShape({ kind, base, rate, scale, bias });
    case 'sine':
      return fromShape({ kind, rate, phase: optional('phase') ?? 0, scale, bias });
    case 'gaussian':
      return fromShape({ kind, mean: required('mean'), deviation: required('deviation'), scale, bias });
  }
}

/** In a file written by hand, an entry too many is a value that was misspelt, or forgotten in the issue. */
function readExactTable(table: Field, issue: NamedIssue): Map<Value, number> {
  if (isNumeric(issue) && Object.values(KEYS).some((keys) => keys.some((key) => table.find(key)))) {
    throw table.error(`has no "kind". A formula is one of ${showList(Object.keys(KEYS))}.`);
  }
  const scores = readTable(table, issue);
  const known = new Set(Array.from(scores.keys(), String).flatMap(spellingsOf));
  for (const [text, entry] of table.fields()) {
    if (!known.has(text)) throw entry.error(`is not a value of issue ${show(issue.name)}.`);
  }
  return scores;
}
