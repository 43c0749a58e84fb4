import type { Outcome } from '@counteroffer/core';
import { checkBoolean, checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import { held, type UfunDefinition } from '../definition.ts';
import { Ufun, type UfunOptions } from '../ufun.ts';
import { finiteUtility, Valuation } from '../valuation.ts';
import type { ValueTable } from '../values/value-function.ts';
import { type OutcomeTable, readOutcomeTable } from './outcome-table.ts';

/** The utilities of a `mapping` ufun, as a table or a function. */
export interface MappingOptions<O extends Outcome> extends UfunOptions {
  /** A pure function, `[outcome, utility]` pairs or, for a space of one issue, a table keyed by value. */
  readonly utilities:
    | ((outcome: O) => number | undefined)
    | Iterable<readonly [outcome: O, utility: number]>
    | Partial<ValueTable<O[keyof O]>>;
  /**
   * The utility of an outcome that the table lacks, for which the function returns `undefined`, or that is not in
   * the space. Without a default, each of these is an error.
   */
  readonly default?: number;
  /** Whether an outcome for which the function throws gets the default too. Default: false, so the error is thrown. */
  readonly defaultOnThrow?: boolean;
}

/** A ufun that maps whole outcomes to utilities, by a table or any function. */
export function mapping<O extends Outcome>(space: OutcomeSpace<O>, options: MappingOptions<NoInfer<O>>): Ufun<O> {
  checkStrayOptions('mapping', arguments, 2);
  checkSpace('mapping', space);
  checkOptions('mapping', options, ['utilities', 'default', 'defaultOnThrow', 'reservedValue']);
  const fallback = options.default === undefined ? undefined : checkNumber('mapping: default', options.default);
  const { utilities, defaultOnThrow = false } = options;
  if (checkBoolean('mapping: defaultOnThrow', defaultOnThrow) && fallback === undefined) {
    throw invalidOption('mapping: with defaultOnThrow, default', 'a finite number', fallback);
  }
  const source =
    typeof utilities === 'function'
      ? defaultOnThrow
        ? undefinedOnThrow(utilities)
        : utilities
      : readOutcomeTable('mapping', space, utilities, fallback === undefined).map(tableUtility);
  return new Ufun(new MappingValuation(space, source, fallback), options.reservedValue);
}

const SOURCE = 'The mapping ufun';

type Source<O extends Outcome> = OutcomeTable<O, number> | ((outcome: O) => number | undefined);

function undefinedOnThrow<O>(utilityOf: (outcome: O) => number | undefined): (outcome: O) => number | undefined {
  return (outcome) => {
    try {
      return utilityOf(outcome);
    } catch {
      return undefined;
    }
  };
}

function tableUtility(entry: unknown, outcome: Outcome): number {
  return finiteUtility(entry, 'The table', outcome);
}

class MappingValuation<O extends Outcome> extends Valuation<O> {
  readonly #source: Source<O>;
  readonly #fallback: number | undefined;

  /** `fallback` is the worth of an outcome that has no other, or is not in the space. */
  constructor(space: OutcomeSpace<O>, source: Source<O>, fallback: number | undefined) {
    super('mapping', space);
    this.#source = source;
    this.#fallback = fallback;
  }

  utility(outcome: O): number {
    const source = this.#source;
    const utility = typeof source === 'function' ? source(outcome) : source.get(outcome);
    return finiteUtility(utility ?? this.#fallback, SOURCE, outcome);
  }

  override evaluate(candidate: O): number {
    if (this.#fallback === undefined) return super.evaluate(candidate);
    const resolved = this.space.resolve(candidate);
    return typeof resolved === 'string' ? this.#fallback : this.utility(resolved);
  }

  define(): UfunDefinition {
    const source = this.#source as Source<Outcome>;
    return {
      kind: 'mapping',
      utilities: typeof source === 'function' ? held(source) : { kind: 'table', entries: source.entries() },
      ...(this.#fallback !== undefined && { default: this.#fallback }),
    };
  }

  override rescaled(factor: number, offset: number): Valuation<O> {
    const [source, fallback] = [this.#source, this.#fallback];
    const change = (utility: number) => factor * utility + offset;
    return new MappingValuation(
      this.space,
      typeof source === 'function'
        ? (outcome) => change(this.utility(outcome))
        : source.map((utility, outcome) => tableUtility(change(utility), outcome)),
      fallback === undefined ? undefined : finiteUtility(change(fallback), SOURCE, 'default'),
    );
  }
}
