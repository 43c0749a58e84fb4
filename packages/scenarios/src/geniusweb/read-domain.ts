import { limits } from '@counteroffer/core';
import { checkNumber, parseDecimal } from '@counteroffer/core/internal';
import type { Field } from '@counteroffer/files';
import { buildAt } from '@counteroffer/files';
import {
  categorical,
  type Issue,
  integer,
  type OutcomeSpace,
  ordered,
  outcomeSpace,
  stepped,
} from '@counteroffer/outcomes';
import { distinctValues } from '../reading/issue-fields.ts';

export function readGeniusWebDomain(root: Field): OutcomeSpace {
  const issues = root.get('issuesValues');
  const budget = { values: limits.fileNodes };
  const entries = [...issues.fields()].map(([name, it]) => [name, buildAt(it, () => readIssue(it, budget))] as const);
  return buildAt(issues, () => outcomeSpace(entries));
}

/** GeniusWeb's numbers are exact decimals, which it may put in quotes. */
export function decimal(field: Field): number {
  return (typeof field.scalar === 'string' ? parseDecimal(field.scalar) : undefined) ?? field.number();
}

/**
 * A range is a list, each of whose values an opponent model tells apart, while it fits the `budget`: how many more
 * values may be listed, so that a short file cannot fill the memory. A longer one is stepped.
 */
function readIssue(issue: Field, budget: { values: number }): Issue {
  const range = issue.find('range');
  if (!range) return categorical(distinctValues(issue.get('values')));
  const parts = range.isList ? range.items() : ['low', 'high', 'step'].map((key) => range.get(key));
  if (parts.length !== 3) throw range.error('must hold a low, a high and a step.');
  const [low, high, step] = parts.map(decimal) as [number, number, number];
  checkNumber('range: high', high, { min: low });
  checkNumber('range: step', step, { above: 0 });
  if (step === 1 && Number.isInteger(low)) return integer(low, Math.floor(high));

  // In whole units of the last decimal place, 0.1 + 2 · 0.1 is exactly 0.3.
  const scale = 10 ** Math.max(...[low, high, step].map(decimalPlaces));
  const [first, last, stride] = [low, high, step].map((it) => Math.round(it * scale)) as [number, number, number];
  const length = Math.floor((last - first) / stride) + 1;
  if (!(length <= budget.values)) return stepped(low, (first + (length - 1) * stride) / scale, step);
  budget.values -= length;
  return ordered(Array.from({ length }, (_, at) => (first + at * stride) / scale));
}

function decimalPlaces(number: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return Math.max(0, (digits!.split('.')[1]?.length ?? 0) - Number(exponent));
}
