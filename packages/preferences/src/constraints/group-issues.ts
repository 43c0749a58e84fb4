import type { Outcome, Value } from '@counteroffer/core';
import { type FiniteIssue, integer, type OutcomeSpace } from '@counteroffer/outcomes';
import { CartesianSpace } from '@counteroffer/outcomes/internal';
import { AdditiveValuation, outerSum, type Term, weightedScores } from '../ufuns/additive-valuation.ts';
import { type Check, isChecked, passes } from './check.ts';

/** A smaller space is as quickly listed. */
const FEWEST_GROUPED = 1 << 14;
/** The most combinations of one group's issues, each of which is checked. */
const MOST_COMBINATIONS = 1 << 22;

interface Group {
  /** The positions of its issues, ascending. */
  readonly members: readonly number[];
  /** The indices of the allowed combinations of their values, if a check reads them. */
  readonly allowed?: Uint32Array;
}

/**
 * A constrained space as one of all combinations: the issues that checks tie together become one issue, whose values
 * number their allowed combinations. An additive ufun stays additive on it, so all the exact algorithms apply.
 */
export class GroupedIssues<O extends Outcome> {
  readonly space: CartesianSpace;
  readonly #base: CartesianSpace<O>;
  readonly #groups: readonly Group[];

  private constructor(base: CartesianSpace<O>, groups: readonly Group[]) {
    this.#base = base;
    this.#groups = groups;
    this.space = new CartesianSpace(
      groups.map(({ members, allowed }) => {
        const first = base.issues[members[0]!]!;
        return [first.name, allowed ? integer(0, allowed.length - 1) : first];
      }),
    );
  }

  /** `'empty'` if nothing is allowed; `undefined` if the space is small, or a group too large or not known. */
  static of<O extends Outcome>(
    space: OutcomeSpace<O>,
    fewest = FEWEST_GROUPED,
  ): GroupedIssues<O> | 'empty' | undefined {
    const all = isChecked(space) ? space.checks : [];
    if (all.length === 0 || space.base.cardinality < fewest) return undefined;
    const base = space.base as CartesianSpace<O>;
    const tied = tiedIssues(base.issues.length, all).map((members) => ({
      members,
      checks: all.filter(({ issues }) => members.includes(issues[0]!)),
      size: members.reduce((product, at) => product * base.issues[at]!.size, 1),
    }));
    if (tied.some(({ checks, size }) => checks.length > 0 && size > MOST_COMBINATIONS)) return undefined;
    const groups = tied.map(({ members, checks }) => ({
      members,
      allowed: checks.length === 0 ? undefined : allowedCombinations(base, members, checks),
    }));
    return groups.some(({ allowed }) => allowed?.length === 0) ? 'empty' : new GroupedIssues(base, groups);
  }

  /** It adds the scores in another order than the given valuation, so its last digits may differ. */
  valuationOf({ terms, bias, cap }: AdditiveValuation<O>): AdditiveValuation {
    const grouped = this.#groups.map(({ members, allowed }, at): Term => {
      if (allowed === undefined) return terms[members[0]!]!;
      const tables = members.map((member) => weightedScores(terms[member]!, terms[member]!.issue as FiniteIssue));
      const sums = outerSum(tables, 0, Infinity);
      return {
        issue: this.space.issues[at]!,
        weight: 1,
        score: (row) => sums[allowed[row as number]!]!,
        shape: undefined,
      };
    });
    return new AdditiveValuation(this.space, grouped, bias, cap);
  }

  /** The outcome that one of the grouped space stands for. */
  split(grouped: Outcome): O {
    const values: Value[] = [];
    for (const { members, allowed } of this.#groups) {
      const value = grouped[this.#base.issues[members[0]!]!.name]!;
      if (allowed === undefined) {
        values[members[0]!] = value;
        continue;
      }
      let rest = allowed[value as number]!;
      for (const member of members.toReversed()) {
        const issue = this.#base.issues[member] as FiniteIssue;
        values[member] = issue.at(rest % issue.size)!;
        rest = Math.floor(rest / issue.size);
      }
    }
    return this.#base.fromValues(values);
  }
}

/** The issues' positions in the smallest groups that no check reaches across. */
function tiedIssues(count: number, checks: readonly Check[]): number[][] {
  let labels = Array.from({ length: count }, (_, at) => at);
  for (const { issues } of checks) {
    const joined = new Set(issues.map((at) => labels[at]!));
    const least = Math.min(...joined);
    labels = labels.map((label) => (joined.has(label) ? least : label));
  }
  return [...new Set(labels)].map((label) => [...labels.keys()].filter((at) => labels[at] === label));
}

function allowedCombinations(base: OutcomeSpace, members: readonly number[], checks: readonly Check[]): Uint32Array {
  const part = new CartesianSpace(members.map((at) => [base.issues[at]!.name, base.issues[at]!]));
  const allowed = new Uint32Array(Number(part.cardinality));
  let found = 0;
  for (let index = 0; index < allowed.length; index++)
    if (passes(checks, part.outcomeAt(index))) allowed[found++] = index;
  return allowed.slice(0, found);
}
