import { CounterofferError, type Outcome, type Value } from '@counteroffer/core';
import { showCount } from '@counteroffer/core/internal';
import { isFiniteIssue } from '@counteroffer/outcomes';
import { CartesianSpace, isCountable } from '@counteroffer/outcomes/internal';
import { invert, type Ufun } from '@counteroffer/preferences';
import { AdditiveValuation } from '@counteroffer/preferences/internal';
import { baseOf } from '../engine/spaces.ts';

/** In a space of up to this size it is quickest to try every outcome. It also bounds an issue whose scores are listed. */
const MOST_SCANNED = 2 ** 20;

/** A range of utilities that holds its low end and not its high one. */
export type Band = readonly [low: number, high: number];

/** Whether `inIndexOrder` can pass over whole parts of the space: the ufun is additive, on all combinations. */
export function canPrune({ space, valuation, allowedValuation }: Ufun): boolean {
  const isAdditive = valuation instanceof AdditiveValuation && allowedValuation === valuation;
  return isAdditive && space instanceof CartesianSpace && space.issues.every(({ size }) => size <= MOST_SCANNED);
}

/** The outcomes that a party may offer and that lie in a band, by rising or falling index. */
export function* inIndexOrder(
  ufun: Ufun,
  [low, high]: Band,
  order: 'rising' | 'falling',
): Generator<Outcome, undefined> {
  const base = baseOf(ufun.space);
  const isLarge = base.cardinality > MOST_SCANNED;
  const candidates = isLarge && canPrune(ufun) ? pruned(ufun, [low, high], order) : all(base, order);
  // A search that has no end in sight is given up.
  const patience = isCountable(base) ? Infinity : MOST_SCANNED / base.issues.length;
  let misses = 0;
  for (const outcome of candidates) {
    const isAllowed = (base === ufun.space || ufun.space.contains(outcome)) && !ufun.forbids(outcome);
    const utility = isAllowed ? ufun.evaluate(outcome) : Number.NaN;
    if (utility >= low && utility < high) {
      misses = 0;
      yield outcome;
    } else if (++misses > patience) {
      const problem = `Going by index, ${showCount(misses)} outcomes in a row are not among those sought`;
      throw new CounterofferError('too-large', `${problem}. Use cab, can or car on this space.`);
    }
  }
}

function* all(space: Ufun['space'], order: 'rising' | 'falling'): Generator<Outcome, undefined> {
  const last = BigInt(space.cardinality) - 1n;
  for (let passed = 0; passed <= last; passed++)
    yield space.outcomeAt(order === 'rising' ? passed : last - BigInt(passed));
}

/** Goes through the issues depth first, and leaves out the values that no later issue can bring into the band. */
function pruned(ufun: Ufun, [low, high]: Band, order: 'rising' | 'falling'): Iterable<Outcome> {
  const { terms, bias, cap } = ufun.valuation as AdditiveValuation;
  const { rounding, tolerance } = invert(ufun);
  const noise = Math.max(
    rounding - tolerance,
    terms.length * Number.EPSILON * Math.abs(Number.isFinite(low) ? low : high),
  );
  const axes = terms.map(({ issue, weight, score }) => {
    const values = isFiniteIssue(issue) ? Array.from<Value>(issue) : [];
    if (order === 'falling') values.reverse();
    return { values, scores: values.map((value) => weight * score(value)) };
  });
  const [least, most] = [[0], [0]];
  for (const { scores } of axes.toReversed()) {
    least.unshift(least[0]! + scores.reduce((a, b) => Math.min(a, b)));
    most.unshift(most[0]! + scores.reduce((a, b) => Math.max(a, b)));
  }
  const chosen: Value[] = [];
  function* from(depth: number, sum: number): Generator<Outcome, undefined> {
    const axis = axes[depth]!;
    for (const [at, score] of axis.scores.entries()) {
      const isTooLow = Math.min(cap, sum + score + most[depth + 1]!) < low - noise;
      if (isTooLow || Math.min(cap, sum + score + least[depth + 1]!) >= high + noise) continue;
      chosen[depth] = axis.values[at]!;
      if (depth + 1 < axes.length) yield* from(depth + 1, sum + score);
      else yield (ufun.space as CartesianSpace).fromValues(chosen);
    }
  }
  return from(0, bias);
}
