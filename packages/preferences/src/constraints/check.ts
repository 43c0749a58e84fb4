import type { Outcome } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { CompiledBound } from '../ufuns/compile-rectangles.ts';

/** A checked constraint, or a part of one. */
export interface Check {
  /** The positions of the issues that it reads. */
  readonly issues: readonly number[];
  /** 0 for an outcome that meets it. Otherwise it is positive, and where that can be told, less for a nearer miss. */
  readonly excess: (outcome: Outcome) => number;
  /** Set if all that it asks is that one issue be within a bound. */
  readonly bound?: CompiledBound;
  /**
   * For a numeric issue that it reads: tests that each change at most once as that issue rises and the others stay.
   * Between their changes, the check's verdict is the same. `undefined` if no such tests are known.
   */
  readonly thresholds?: (issue: number) => Threshold[] | undefined;
}

export type Threshold = (outcome: Outcome) => boolean;

/** The thresholds of all the checks that read an issue, if each has some. */
export function thresholdsOf(checks: readonly Check[], issue: number): Threshold[] | undefined {
  const each = checks.filter(({ issues }) => issues.includes(issue)).map(({ thresholds }) => thresholds?.(issue));
  return each.every((tests) => tests !== undefined) ? each.flat() : undefined;
}

export function passes(checks: readonly Check[], outcome: Outcome): boolean {
  for (const { excess } of checks) if (excess(outcome) !== 0) return false;
  return true;
}

/** A space of all combinations but those that fail its checks. Code that every bundle has knows it only by this. */
export interface Checked {
  readonly checks: readonly Check[];
  /** `thresholdsOf` its checks. */
  thresholdsOn(issue: number): Threshold[] | undefined;
}

export function isChecked<S extends OutcomeSpace>(space: S): space is S & Checked {
  return 'checks' in space;
}
