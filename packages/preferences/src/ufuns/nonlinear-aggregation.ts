import type { Outcome } from '@counteroffer/core';
import { checkFunction, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import { held, type UfunDefinition } from '../definition.ts';
import { Ufun, type UfunOptions } from '../ufun.ts';
import { finiteUtility, Valuation } from '../valuation.ts';
import { shapeOf } from '../values/shapes.ts';
import { defineValue, scorer, type ValueFunctions } from '../values/value-function.ts';
import type { Term } from './additive-valuation.ts';
import {
  byScoredIssue,
  checkIgnored,
  type IgnoreOptions,
  type IssueName,
  type WithoutIgnored,
} from './ignored-issues.ts';

const SOURCE = 'The nonlinearAggregation ufun';

type Scores<O> = { readonly [Name in keyof O]: number };

/** The value functions of a `nonlinearAggregation` ufun, and what makes one utility of their scores. */
export interface NonlinearAggregationOptions<O extends Outcome, Ignored extends string = never>
  extends UfunOptions,
    IgnoreOptions<Ignored> {
  /** How each issue's values are scored. */
  readonly values: WithoutIgnored<ValueFunctions<O>, NoInfer<Ignored>>;
  /** Turns the issues' scores into a utility. It must be pure. */
  readonly aggregate: (scores: WithoutIgnored<Scores<O>, NoInfer<Ignored>>) => number;
}

/** A ufun that scores each issue and joins the scores in any way, such as their product or their least. */
export function nonlinearAggregation<O extends Outcome, Ignored extends IssueName<O> = never>(
  space: OutcomeSpace<O>,
  options: NonlinearAggregationOptions<NoInfer<O>, Ignored>,
): Ufun<O> {
  checkStrayOptions('nonlinearAggregation', arguments, 2);
  checkSpace('nonlinearAggregation', space);
  checkOptions('nonlinearAggregation', options, ['values', 'ignore', 'aggregate', 'reservedValue']);
  const aggregate = checkFunction('nonlinearAggregation: aggregate', options.aggregate);
  const ignored = checkIgnored('nonlinearAggregation', space, options.ignore);
  const values = byScoredIssue('nonlinearAggregation: values', space, options.values, ignored);
  const terms = space.issues.flatMap((issue, at) =>
    ignored.has(issue.name)
      ? []
      : {
          issue,
          score: scorer(issue, values[at]),
          shape: shapeOf(values[at]),
        },
  );
  return new Ufun(new AggregationValuation(space, terms, aggregate as Aggregate), options.reservedValue);
}

type Aggregate = (scores: Scores<Outcome>) => number;

class AggregationValuation<O extends Outcome> extends Valuation<O> {
  readonly #terms: readonly Omit<Term, 'weight'>[];
  readonly #aggregate: Aggregate;
  readonly #template: Record<string, number>;

  constructor(space: OutcomeSpace<O>, terms: readonly Omit<Term, 'weight'>[], aggregate: Aggregate) {
    super('nonlinearAggregation', space);
    this.#terms = terms;
    this.#aggregate = aggregate;
    this.#template = Object.fromEntries(terms.map(({ issue }) => [issue.name, 0]));
  }

  utility(outcome: O): number {
    const scores = { ...this.#template };
    for (const { issue, score } of this.#terms) scores[issue.name] = score(outcome[issue.name]!);
    const aggregate = this.#aggregate;
    return finiteUtility(aggregate(scores), SOURCE, outcome);
  }

  define(): UfunDefinition {
    const terms = this.#terms.map(({ issue, score, shape }) => ({
      issue: issue.name,
      value: defineValue(issue, score, shape),
    }));
    const ignore = this.space.issues.map(({ name }) => name).filter((name) => !Object.hasOwn(this.#template, name));
    return {
      kind: 'nonlinearAggregation',
      terms,
      ...(ignore.length > 0 && { ignore }),
      aggregate: held(this.#aggregate),
    };
  }

  override rescaled(factor: number, offset: number): Valuation<O> {
    const aggregate = this.#aggregate;
    const changed: Aggregate = (scores) => factor * finiteUtility(aggregate(scores), SOURCE, scores) + offset;
    return new AggregationValuation(this.space, this.#terms, changed);
  }
}
