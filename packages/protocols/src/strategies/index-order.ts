import { CounterofferError, limits, type Outcome, type Value } from '@counteroffer/core';
import { showCount } from '@counteroffer/core/internal';
import type { FiniteIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { CartesianSpace } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { AdditiveValuation, withoutConstraints } from '@counteroffer/preferences/internal';
import { baseOf } from '../engine/spaces.ts';

/** In a space of up to this size it is quickest to try every outcome. It also bounds an issue whose scores are listed. */
const MOST_SCANNED = 2 ** 16;
/** In a space too large to list, the search for one outcome is given up after this many others. */
const MOST_MISSES = 100_000;

/** A range of utilities that holds its low end and not its high one. */
type Band = readonly [low: number, high: number];
type IssueCheck = { readonly issues: readonly number[]; readonly excess: (outcome: Outcome) => number };
type Order = 'rising' | 'falling';

/** Whether the ufun is additive on all combinations, so that whole parts of the space can be passed over. */
export function canPrune({ space, valuation }: Ufun): boolean {
  if (!(valuation instanceof AdditiveValuation && space instanceof CartesianSpace)) return false;
  return space.issues.every(({ size }) => size <= MOST_SCANNED);
}

/** The outcomes that a party may offer and that lie in a band, by index. */
export function* inIndexOrder(ufun: Ufun, band: Band, order: Order): Generator<Outcome, undefined> {
  const [base, [low, high]] = [baseOf(ufun.space), band];
  const candidates =
    base.cardinality > MOST_SCANNED && canPrune(withoutConstraints(ufun))
      ? pruned(ufun, band, order)
      : all(base, order);
  const patience = base.cardinality <= limits.listedOutcomes ? Infinity : MOST_MISSES;
  let misses = 0;
  for (const outcome of candidates) {
    const isAllowed = (base === ufun.space || ufun.space.contains(outcome)) && !ufun.forbids(outcome);
    const utility = isAllowed ? ufun.evaluate(outcome) : Number.NaN;
    if (utility >= low && utility < high) {
      misses = 0;
      yield outcome;
    } else if (++misses >= patience) {
      const problem = `None of the next ${showCount(misses)} outcomes by index is both allowed and irrational`;
      throw new CounterofferError('too-large', `${problem}. Use cab, can or car on this space.`);
    }
  }
}

function* all(space: OutcomeSpace, order: Order): Generator<Outcome, undefined> {
  const count = space.cardinality;
  const last = count <= Number.MAX_SAFE_INTEGER ? Number(count) - 1 : BigInt(count) - 1n;
  for (let passed = 0; passed <= last; passed++) {
    if (order === 'rising') yield space.outcomeAt(passed);
    else yield space.outcomeAt(typeof last === 'number' ? last - passed : last - BigInt(passed));
  }
}

/** Goes through the issues depth first, and leaves out the values that no later issue can bring into the band. */
function pruned(ufun: Ufun, [low, high]: Band, order: Order): Iterable<Outcome> {
  const { terms, bias, cap } = withoutConstraints(ufun).valuation as AdditiveValuation;
  const axes = terms.map(({ issue, weight, score }) => {
    const values = Array.from<Value>(issue as FiniteIssue);
    if (order === 'falling') values.reverse();
    return { values, scores: values.map((value) => weight * score(value)) };
  });
  const least = axes.map(({ scores }) => scores.reduce((a, b) => Math.min(a, b)));
  const most = axes.map(({ scores }) => scores.reduce((a, b) => Math.max(a, b)));
  // Added in the ufun's own order, a bound is an outcome's very utility, so no ties at an end of the band slip through.
  function bound(sum: number, depth: number, extremes: readonly number[]): number {
    let total = sum;
    for (let later = depth + 1; later < extremes.length; later++) total += extremes[later]!;
    return Math.min(total, cap);
  }
  const chosen = axes.map(({ values }) => values[0]!);
  const outcome = () => (ufun.space as CartesianSpace).fromValues(chosen);
  // A private constraint is tested as soon as the issues that it reads are set.
  const { checks = [] } = ufun.valuation as { readonly checks?: readonly IssueCheck[] };
  const dueChecks = axes.map((_, depth) => checks.filter(({ issues }) => Math.max(...issues) === depth));
  function* from(depth: number, sum: number): Generator<Outcome, undefined> {
    const { values, scores } = axes[depth]!;
    for (const [at, score] of scores.entries()) {
      if (bound(sum + score, depth, most) < low || bound(sum + score, depth, least) >= high) continue;
      chosen[depth] = values[at]!;
      if (depth + 1 === axes.length) yield outcome();
      else if (dueChecks[depth]!.every(({ excess }) => excess(outcome()) === 0)) yield* from(depth + 1, sum + score);
    }
  }
  return from(0, bias);
}
