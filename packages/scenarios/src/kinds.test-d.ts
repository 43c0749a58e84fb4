// Programs written against release 1.0.0 switch on these kinds, with no default. A new one would break them.
import type { Value } from '@counteroffer/core';
import { type Issue, type ListIssue, type OutcomeOf, outcomeSpace, stepped } from '@counteroffer/outcomes';
import type { UfunKind } from '@counteroffer/preferences';
import { expectTypeOf, test } from 'vitest';
import type { IssueData, UfunData } from './browser.ts';

test('steps add no kind of issue, in code or in a file', () => {
  expectTypeOf<Issue['kind']>().toEqualTypeOf<'categorical' | 'ordered' | 'integer' | 'continuous' | 'generated'>();
  expectTypeOf<IssueData['kind']>().toEqualTypeOf<Exclude<Issue['kind'], 'generated'>>();
  const valuesOf = (issue: Issue | IssueData) => (issue.kind === 'ordered' ? issue.values : []);
  expectTypeOf(valuesOf).returns.toEqualTypeOf<readonly Value[]>();

  const space = outcomeSpace({ price: stepped(9.5, 14, 0.01) satisfies ListIssue });
  expectTypeOf<OutcomeOf<typeof space>>().toEqualTypeOf<{ readonly price: number }>();
});

test('private constraints add no kind of ufun', () => {
  type Stored =
    | 'linearAdditive'
    | 'mapping'
    | 'probabilistic'
    | 'hyperRectangles'
    | 'weightedSum'
    | 'nonlinearCombination'
    | 'rankOnly';
  expectTypeOf<UfunData['kind']>().toEqualTypeOf<Stored>();
  expectTypeOf<UfunKind>().toEqualTypeOf<Stored | 'nonlinearAggregation'>();
});
