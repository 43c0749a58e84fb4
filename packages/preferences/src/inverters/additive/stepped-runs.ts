import type { Outcome, Value } from '@counteroffer/core';
import type { FiniteIssue, SteppedIssue } from '@counteroffer/outcomes';
import { isStepped, roundDown } from '@counteroffer/outcomes/internal';
import type { Term } from '../../ufuns/additive-valuation.ts';
import { turningPoints } from '../../values/shapes.ts';
import type { Separable } from './axis.ts';

/** A shorter issue is sorted in a few milliseconds, and then answers faster. */
const FEWEST_STEPS = 2 ** 16;
/** A query may bisect every run, so they must be few, and each must spare much listing. */
const MOST_RUNS = 2 ** 10;
const FEWEST_STEPS_A_RUN = 2 ** 10;

/** A long stepped issue, cut wherever its score turns. */
export interface Cuts {
  /** Its position among the issues. */
  readonly at: number;
  /** The position of the last value of each piece. */
  readonly lasts: readonly number[];
}

/** Outcomes that differ only in the stepped issue, numbered from 0 in order of rising utility. */
export interface Run<O> {
  readonly size: number;
  /** Gives the same bits as the ufun. */
  utilityAt(place: number): number;
  outcomeAt(place: number): O;
}

/** `undefined` unless the whole space falls into a few long runs. */
export function cutsOf<O extends Outcome>({ terms }: Separable<O>): Cuts | undefined {
  const { issue, shape } = terms.reduce((longest, term) => (term.issue.size > longest.issue.size ? term : longest));
  if (!isStepped(issue) || issue.size <= FEWEST_STEPS || shape === undefined) return undefined;
  const combinations = terms.reduce((count, term) => (term.issue === issue ? count : count * term.issue.size), 1);
  const most = Math.min(MOST_RUNS, issue.size / FEWEST_STEPS_A_RUN);
  if (combinations > most) return undefined;
  const turns = turningPoints(shape, issue.min, issue.max).slice(1);
  const lasts = [...new Set(turns.map((turn) => issue.indexOf(roundDown(issue, turn))))];
  return combinations * lasts.length > most ? undefined : { at: terms.findIndex((it) => it.issue === issue), lasts };
}

/** One run for each piece and each combination of the other issues. Every outcome is in exactly one. */
export function runsOf<O extends Outcome>(valuation: Separable<O>, { at, lasts }: Cuts): Run<O>[] {
  const { terms, space, bias, cap } = valuation;
  const { issue, weight, score } = terms[at] as Term & { issue: SteppedIssue };
  let combinations: Value[][] = [[]];
  for (const term of terms) {
    const values = term === terms[at] ? [issue.min] : [...(term.issue as FiniteIssue)];
    combinations = combinations.flatMap((earlier) => values.map((value) => [...earlier, value]));
  }
  return combinations.flatMap((values) => {
    const scores = terms.map((term, other) => term.weight * term.score(values[other]!));
    const [before, after] = [scores.slice(0, at).reduce((sum, it) => sum + it, bias), scores.slice(at + 1)];
    const utilityOf = (position: number) => {
      let sum = before + weight * score(issue.at(position)!);
      for (const later of after) sum += later;
      return Math.min(sum, cap);
    };
    return lasts.map((last, piece): Run<O> => {
      const first = (lasts[piece - 1] ?? -1) + 1;
      const [start, stride] = utilityOf(first) <= utilityOf(last) ? [first, 1] : [last, -1];
      return {
        size: last - first + 1,
        utilityAt: (place) => utilityOf(start + stride * place),
        outcomeAt: (place) => space.fromValues(values.with(at, issue.at(start + stride * place)!)),
      };
    });
  });
}
