import type { Outcome, Value } from '@counteroffer/core';
import type { Issue } from '@counteroffer/outcomes';
import { CartesianSpace, isList } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { AdditiveValuation, inverterOf } from '@counteroffer/preferences/internal';
import { type Costs, totalCost } from './costs.ts';
import { mergeIssues, type Option } from './merge.ts';
import { numberAt } from './place.ts';
import type { Staircase } from './staircase.ts';

/** How many values of a long range are tried. */
const MOST_LEVELS = 65;
/** How many guesses are evaluated in one search, for a ufun that is not additive. */
const MOST_GUESSES = 64;

/** The utility of an outcome with one issue changed; `undefined` if that is not in the space. */
export function utilityWith(ufun: Ufun, outcome: Outcome, issue: string, value: Value | undefined): number | undefined {
  const changed = ufun.space.resolve({ ...outcome, [issue]: value });
  return typeof changed === 'string' ? undefined : ufun.evaluate(changed);
}

/**
 * Searches one issue at a time, so the size of the space does not matter. A ufun that is not additive, or has
 * constraints, is taken to be so around its best outcome, and the outcomes that this suggests are then evaluated.
 */
export class IssueSearch {
  readonly #ufun: Ufun;
  readonly #best: Outcome;
  readonly #additive: AdditiveValuation | undefined;
  readonly #options: Option[][];

  constructor(ufun: Ufun) {
    this.#ufun = ufun;
    this.#best = inverterOf(ufun).best();
    this.#additive = additiveValuationOf(ufun);
    this.#options = ufun.space.issues.map((issue, at) =>
      bestFirst(
        [...new Set([...valuesToTry(issue), this.#best[issue.name]!])].flatMap((value) => this.#option(at, value)),
      ),
    );
  }

  /** Adds steps from `floor` up to the staircase, and returns whether it is sure to have missed none. */
  explore(costs: Costs, floor: number, staircase: Staircase): boolean {
    const ufun = this.#ufun;
    const { issues } = ufun.space;
    const options = this.#options.map((list, at) =>
      costs.ideal && list.length < issues[at]!.size
        ? bestFirst([...list, ...this.#option(at, costs.ideal[issues[at]!.name]!)])
        : list,
    );
    const additive = this.#additive;
    const start = additive?.bias ?? ufun.evaluate(this.#best);
    const { totals, isComplete, valuesOf } = mergeIssues(options, start, costs, floor);
    if (additive) {
      const outcomeOf = (link: number) => (ufun.space as CartesianSpace).fromValues(valuesOf(link));
      // The sums were taken in issue order, so they are the ufun's own to the last bit.
      for (let at = 0; at < totals.size; at++) {
        staircase.add(
          Math.min(totals.utilities[at]!, additive.cap),
          totals.costs[at]!,
          deferred(outcomeOf, totals.links[at]!),
        );
      }
      return isComplete && this.#options.every((list, at) => list.length === issues[at]!.size);
    }
    totals.thinOut(MOST_GUESSES);
    const guesses = totals.copyLinks().map((link, at) => ({ values: valuesOf(link), cost: totals.costs[at]! }));
    for (const { values, cost } of guesses) {
      const guess = ufun.space.resolve(Object.fromEntries(values.map((value, at) => [issues[at]!.name, value])));
      if (typeof guess !== 'string') staircase.add(ufun.evaluate(guess), cost, guess);
    }
    staircase.add(ufun.evaluate(this.#best), totalCost(ufun.space, costs, this.#best), this.#best);
    return false;
  }

  /** Nothing if the value cannot be tried. */
  #option(at: number, value: Value): Option[] {
    const term = this.#additive?.terms[at];
    if (term) return [{ value, utility: term.weight * term.score(value) }];
    const utility = utilityWith(this.#ufun, this.#best, this.#ufun.space.issues[at]!.name, value);
    return utility === undefined ? [] : [{ value, utility: utility - this.#ufun.evaluate(this.#best) }];
  }
}

export function additiveValuationOf({ valuation, space }: Ufun): AdditiveValuation | undefined {
  return valuation instanceof AdditiveValuation && space instanceof CartesianSpace ? valuation : undefined;
}

function bestFirst(options: Option[]): Option[] {
  return options.sort((a, b) => b.utility - a.utility);
}

function deferred(outcomeOf: (link: number) => Outcome, link: number): () => Outcome {
  return () => outcomeOf(link);
}

function valuesToTry(issue: Issue): readonly Value[] {
  if (issue.kind === 'generated') return [];
  if (isList(issue)) return issue.values;
  const count = Math.min(issue.size, MOST_LEVELS);
  return Array.from({ length: count }, (_, level) => numberAt(issue, level / Math.max(count - 1, 1)));
}
