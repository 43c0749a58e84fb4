import type { Value } from '@counteroffer/core';
import { counted, show } from '@counteroffer/core/internal';
import type { Field } from '@counteroffer/files';
import type { NamedIssue } from '@counteroffer/outcomes';
import {
  type Bound,
  hyperRectangles,
  nonlinearCombination,
  type Rectangle,
  type RectangleGroup,
  type Ufun,
} from '@counteroffer/preferences';
import { isNumeric, numbersOf } from '../reading/issue-fields.ts';
import { stepFrom } from '../reading/polyline.ts';
import type { Scope } from './scope.ts';

/** A `HyperRectangleUtilityFunction`: each range pays a number, or what a ufun gives, for the outcomes inside it. */
export function readRectangles(root: Field, scope: Scope, readPart: (part: Field) => Ufun): Ufun {
  const ranges = root.get('outcome_ranges').items();
  const utilities = root.get('utilities').items();
  if (utilities.length !== ranges.length) {
    throw root.get('utilities').error(`has ${utilities.length}, for ${counted(ranges.length, 'outcome range')}.`);
  }
  const weights = root.find('weights')?.items().length ? numbersOf(root.get('weights'), ranges.length) : undefined;
  const skipsStrangers = root.find('ignore_issues_not_in_input')?.boolean();

  const rectangles: (Rectangle | RectangleGroup)[] = [];
  const varying: Ufun[] = [];
  for (const [at, range] of ranges.entries()) {
    const limits = range.scalar === undefined && !range.isMap && !range.isList ? [] : range.pairs();
    if (skipsStrangers && limits.some(([key]) => !scope.findIssue(key))) continue;
    const choices = limits.map(([key, limit]) => [scope.issue(key).name, boundsOf(limit, scope.issue(key))] as const);
    const [utility, weight] = [utilities[at]!, weights?.[at] ?? 1];
    if (utility.isMap) {
      const inside = hyperRectangles(scope.space, { rectangles: [region(choices, weight)] });
      varying.push(nonlinearCombination([inside, readPart(utility)], { combine: 'product' }));
    } else rectangles.push(region(choices, weight * utility.number()));
  }
  const fixed = hyperRectangles(scope.space, { rectangles, bias: root.find('bias')?.number() });
  return varying.length === 0 ? fixed : scope.sum([fixed, ...varying], undefined, 0);
}

/** Pays where each named issue meets one of its bounds. */
function region(choices: readonly (readonly [string, Bound[]])[], utility: number): Rectangle | RectangleGroup {
  if (choices.every(([, bounds]) => bounds.length === 1)) {
    return { bounds: Object.fromEntries(choices.map(([name, [bound]]) => [name, bound])), utility };
  }
  const rectangles = choices.map(([name, bounds]) => ({
    aggregate: 'max' as const,
    rectangles: bounds.map((bound) => ({ bounds: { [name]: bound }, utility: 1 })),
  }));
  return { aggregate: 'min', rectangles, weight: utility };
}

/** Two numbers are a range without its ends. Any other list is a choice among values and such ranges. */
function boundsOf(limit: Field, issue: NamedIssue): Bound[] {
  if (!limit.isList) return [pointBound(limit, issue)];
  const items = limit.items();
  if (items.length !== 2 || items.some((item) => typeof item.scalar !== 'number')) {
    const isListing = issue.kind !== 'continuous' && !items.some((item) => item.isList);
    if (isListing) return [{ oneOf: items.map((item) => issueValue(item, issue)) }];
    return items.flatMap((item) => boundsOf(item, issue));
  }
  if (!isNumeric(issue))
    throw limit.error(`is a range, but issue ${show(issue.name)} has values that are not numbers.`);
  const [low, high] = items.map((item) => item.extendedNumber()) as [number, number];
  const isInteger = issue.kind === 'integer';
  const min = low === -Infinity ? undefined : isInteger ? Math.floor(low) + 1 : low + stepFrom(low);
  const max = high === Infinity ? undefined : isInteger ? Math.ceil(high) - 1 : high - stepFrom(high);
  return (min ?? -Infinity) <= (max ?? Infinity) ? [{ min, max }] : [];
}

/** The bound that only one value meets. */
export function pointBound(field: Field, issue: NamedIssue): Bound {
  const value = issueValue(field, issue);
  return 'values' in issue ? { oneOf: [value] } : { min: value as number, max: value as number };
}

function issueValue(field: Field, issue: NamedIssue): Value {
  const value = field.value();
  if (issue.contains(value) as boolean) return value;
  throw field.mustBe(`a value of issue ${show(issue.name)}`);
}
