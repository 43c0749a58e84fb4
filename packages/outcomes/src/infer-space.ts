import { CounterofferError, type Outcome, type Value } from '@counteroffer/core';
import { checkBoolean, checkOptions, checkStrayOptions, isRecord, messageOf, show } from '@counteroffer/core/internal';
import { outcomeSpace } from './cartesian-space.ts';
import { continuous } from './issues/continuous.ts';
import { integer } from './issues/integer.ts';
import type { Issue } from './issues/issue.ts';
import { categorical, ordered } from './issues/list.ts';
import type { OutcomeSpace } from './outcome-space.ts';

/** How `inferSpace` reads the values that it sees. */
export interface InferSpaceOptions {
  /** Makes a numeric issue the whole range from its least to its greatest value. Default: false. */
  readonly numericAsRanges?: boolean;
}

/** One record type for a list of records, with numbers widened. */
export type Merged<O> = { readonly [Name in keyof O & string]: O[Name] extends number ? number : O[Name] } & {};

/**
 * The smallest Cartesian space that holds the outcomes; it may hold many more. An issue with only numbers is
 * ordered, and any other is categorical, with its values in order of appearance.
 */
export function inferSpace<O extends Outcome>(
  outcomes: readonly O[],
  options?: InferSpaceOptions,
): OutcomeSpace<Merged<O>>;
export function inferSpace(outcomes: readonly Outcome[], options: InferSpaceOptions = {}): OutcomeSpace {
  checkStrayOptions('inferSpace', arguments, 2);
  checkOptions('inferSpace', options, ['numericAsRanges']);
  const asRanges = checkBoolean('inferSpace: numericAsRanges', options.numericAsRanges ?? false);
  const refuse = (problem: string) => new CounterofferError('invalid-space', `Cannot infer issues: ${problem}`);
  if (!Array.isArray(outcomes) || outcomes.length === 0) throw refuse(`${show(outcomes)} is no list of outcomes.`);

  const seen = new Map<string, Set<Value>>();
  for (const [index, outcome] of outcomes.entries()) {
    if (!isRecord(outcome)) throw refuse(`outcome ${index} is ${show(outcome)}, not an object keyed by issue name.`);
    for (const [name, value] of Object.entries(outcome as Outcome)) {
      seen.set(name, (seen.get(name) ?? new Set<Value>()).add(value));
    }
  }
  return outcomeSpace(
    [...seen].map(([name, values]) => {
      const lacking = outcomes.findIndex((outcome) => !Object.hasOwn(outcome, name));
      if (lacking >= 0) throw refuse(`outcome ${lacking} has no value for issue ${show(name)}.`);
      try {
        return [name, issueOver([...values], asRanges)] as const;
      } catch (error) {
        throw refuse(`issue ${show(name)}: ${messageOf(error)}`);
      }
    }),
  );
}

function issueOver(values: Value[], asRanges: boolean): Issue {
  if (!values.every((value) => typeof value === 'number')) return categorical(values);
  const issue = ordered(values.sort((a, b) => a - b));
  if (!asRanges || issue.size === 1) return issue;
  return (values.every(Number.isSafeInteger) ? integer : continuous)(issue.min!, issue.max!);
}
