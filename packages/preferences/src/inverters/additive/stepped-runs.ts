import type { Outcome, Value } from '@counteroffer/core';
import type { FiniteIssue, SteppedIssue } from '@counteroffer/outcomes';
import { CartesianSpace, isStepped, roundDown } from '@counteroffer/outcomes/internal';
import { isChecked, type Threshold } from '../../constraints/check.ts';
import { AdditiveValuation, type Term } from '../../ufuns/additive-valuation.ts';
import type { Valuation } from '../../valuation.ts';
import { turningPoints } from '../../values/shapes.ts';

/** A shorter issue is sorted in a few milliseconds, and then answers faster. */
const FEWEST_STEPS = 2 ** 16;
/** A query may bisect every run, so they must be few, and each must spare much listing. */
const MOST_RUNS = 2 ** 10;
const FEWEST_STEPS_A_RUN = 2 ** 10;

/** A long stepped issue, cut wherever its score turns, and wherever a private constraint starts or stops to hold. */
export interface Cuts<O extends Outcome> {
  readonly valuation: AdditiveValuation<O>;
  /** All combinations, whether or not they meet the private constraints. */
  readonly grid: CartesianSpace<O>;
  readonly thresholds: readonly Threshold[];
  /** The stepped issue's position among the issues. */
  readonly at: number;
  /** The position of the last value before each turn, and of the last of all. */
  readonly lasts: readonly number[];
}

/** Outcomes that differ only in the stepped issue, numbered from 0 in order of rising utility. */
export interface Run<O> {
  readonly size: number;
  /** Gives the same bits as the ufun. */
  utilityAt(place: number): number;
  outcomeAt(place: number): O;
}

/** `undefined` unless the ufun is additive, and its outcomes fall into a few long runs. */
export function cutsOf<O extends Outcome>(valuation: Valuation<O>): Cuts<O> | undefined {
  if (!(valuation instanceof AdditiveValuation)) return undefined;
  const { terms, space } = valuation as AdditiveValuation<O>;
  const at = terms.reduce((most, { issue }, other) => (issue.size > terms[most]!.issue.size ? other : most), 0);
  const { issue, shape } = terms[at]!;
  if (!isStepped(issue) || issue.size <= FEWEST_STEPS || shape === undefined) return undefined;
  const [grid, thresholds] = isChecked(space) ? [space.base, space.thresholdsOn(at)] : [space, []];
  if (!(grid instanceof CartesianSpace) || thresholds === undefined) return undefined;
  const turns = turningPoints(shape, issue.min, issue.max).slice(1);
  const lasts = [...new Set(turns.map((turn) => issue.indexOf(roundDown(issue, turn))))];
  const count = terms.reduce((product, term, other) => product * (other === at ? lasts.length : term.issue.size), 1);
  if (count > Math.min(MOST_RUNS, issue.size / FEWEST_STEPS_A_RUN)) return undefined;
  return { valuation, grid, thresholds, at, lasts };
}

/** The runs of every combination of the other issues. Each allowed outcome is in exactly one. */
export function runsOf<O extends Outcome>(cuts: Cuts<O>): Run<O>[] {
  let combinations: Value[][] = [[]];
  for (const [at, { issue }] of cuts.valuation.terms.entries()) {
    const values = at === cuts.at ? [issue.min!] : [...(issue as FiniteIssue)];
    combinations = combinations.flatMap((earlier) => values.map((value) => [...earlier, value]));
  }
  return combinations.flatMap((values) => runsThrough(cuts, values));
}

function runsThrough<O extends Outcome>(cuts: Cuts<O>, values: readonly Value[]): Run<O>[] {
  const { valuation, grid, thresholds, at } = cuts;
  const { terms, bias, cap } = valuation;
  const { issue, weight, score } = terms[at] as Term & { issue: SteppedIssue };
  const scores = terms.map((term, other) => term.weight * term.score(values[other]!));
  const [before, after] = [scores.slice(0, at).reduce((sum, it) => sum + it, bias), scores.slice(at + 1)];
  const utilityOf = (position: number) => {
    let sum = before + weight * score(issue.at(position)!);
    for (const later of after) sum += later;
    return Math.min(sum, cap);
  };
  const outcomeOf = (position: number) => grid.fromValues(values.with(at, issue.at(position)!));
  const changes = thresholds.map((test) => {
    const atFirst = test(outcomeOf(0));
    return countWhile(issue.size, (position) => test(outcomeOf(position)) === atFirst) - 1;
  });
  const lasts = [...new Set([...cuts.lasts, ...changes])].sort((a, b) => a - b);
  return lasts.flatMap((last, piece): Run<O> | [] => {
    if (!valuation.space.contains(outcomeOf(last))) return [];
    const first = (lasts[piece - 1] ?? -1) + 1;
    const [start, stride] = utilityOf(first) <= utilityOf(last) ? [first, 1] : [last, -1];
    return {
      size: last - first + 1,
      utilityAt: (place) => utilityOf(start + stride * place),
      outcomeAt: (place) => outcomeOf(start + stride * place),
    };
  });
}

/** For how many of the numbers from 0 to before `size` a test holds, if it holds up to some point and not after. */
export function countWhile(size: number, holds: (place: number) => boolean): number {
  if (!holds(0)) return 0;
  if (holds(size - 1)) return size;
  let [good, bad] = [0, size - 1];
  while (bad - good > 1) {
    const middle = good + Math.floor((bad - good) / 2);
    if (holds(middle)) good = middle;
    else bad = middle;
  }
  return bad;
}
