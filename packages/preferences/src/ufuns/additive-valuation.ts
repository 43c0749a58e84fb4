import type { Outcome, Value } from '@counteroffer/core';
import { type FiniteIssue, isFiniteIssue, type NamedIssue, type OutcomeSpace } from '@counteroffer/outcomes';
import { CartesianSpace } from '@counteroffer/outcomes/internal';
import type { UfunDefinition } from '../definition.ts';
import { checkMagnitude, Valuation } from '../valuation.ts';
import { type AnyShape, turningPoints } from '../values/shapes.ts';
import { defineValue, MOST_TABULATED } from '../values/value-function.ts';

/** The utilities of a space up to this size are listed, once as many have been asked for. */
const MOST_LISTED = 2 ** 14;

/** One issue's part in an additive ufun. */
export interface Term {
  readonly issue: NamedIssue;
  readonly weight: number;
  readonly score: (value: Value) => number;
  readonly shape: AnyShape | undefined;
}

/** `min(cap, bias + Σ weight · score)`, always summed in issue order so that every path gives the same bits. */
export class AdditiveValuation<O extends Outcome = Outcome> extends Valuation<O> {
  readonly terms: readonly Term[];
  readonly bias: number;
  readonly cap: number;
  /** Each issue's weighted scores by position, where it is small enough. */
  readonly #tables: (Float64Array | undefined)[];
  /** Set when every issue has a table, so that an index alone gives the utility. */
  readonly #grid: CartesianSpace<O> | undefined;
  /** How much the index grows from one value of an issue to the next. */
  readonly #strides: Float64Array;
  /** Every utility by index, which spares the divisions. */
  #listed: Float64Array | undefined;
  #untilListed: number;

  constructor(space: OutcomeSpace<O>, terms: readonly Term[], bias: number, cap: number) {
    super('linearAdditive', space);
    this.terms = terms;
    this.bias = bias;
    this.cap = cap;
    this.#tables = terms.map((term) =>
      isFiniteIssue(term.issue) && term.issue.size <= MOST_TABULATED ? weightedScores(term, term.issue) : undefined,
    );
    this.#checkSum(terms.map((term, at) => this.#tables[at] ?? knownExtremes(term)));
    const { base } = space;
    this.#grid = base instanceof CartesianSpace && this.#tables.every(Boolean) ? base : undefined;
    this.#strides = new Float64Array(terms.length).fill(1);
    for (let at = terms.length - 2; at >= 0; at--)
      this.#strides[at] = this.#strides[at + 1]! * terms[at + 1]!.issue.size;
    const isListable = space === this.#grid && space.cardinality <= MOST_LISTED;
    this.#untilListed = isListable ? Number(space.cardinality) : 0;
  }

  override evaluate(candidate: O): number {
    if (this.#listed !== undefined) {
      const index = this.#grid!.stampedIndex(candidate);
      if (index >= 0) return this.#listed[index]!;
    } else if (this.#untilListed > 0 && --this.#untilListed === 0) this.#listed = this.tabulate(this.space);
    return super.evaluate(candidate);
  }

  utility(outcome: O): number {
    let rest = this.#grid === undefined ? -1 : this.#grid.stampedIndex(outcome);
    if (rest < 0) return this.#utilityByName(outcome);
    const strides = this.#strides;
    let sum = this.bias;
    for (let at = 0; at < strides.length; at++) {
      const position = Math.floor(rest / strides[at]!);
      rest -= position * strides[at]!;
      sum += this.#tables[at]![position]!;
    }
    return Math.min(sum, this.cap);
  }

  override tabulate(part: OutcomeSpace<O>): Float64Array {
    if (part.base !== part) return part.select(this.tabulate(part.base));
    if (!(part instanceof CartesianSpace)) return super.tabulate(part);
    const tables = this.terms.map(
      (term, at) => (part === this.#grid && this.#tables[at]) || weightedScores(term, part.issues[at] as FiniteIssue),
    );
    if (part !== this.#grid) this.#checkSum(tables);
    return outerSum(tables, this.bias, this.cap);
  }

  define(): UfunDefinition {
    const terms = this.terms.map(({ issue, weight, score, shape }) => ({
      issue: issue.name,
      weight,
      value: defineValue(issue, score, shape),
    }));
    return { kind: 'linearAdditive', terms, bias: this.bias, ...(this.cap < Infinity && { cap: this.cap }) };
  }

  override rescaled(factor: number, offset: number): Valuation<O> {
    const terms = this.terms.map((term) => ({ ...term, weight: factor * term.weight }));
    return new AdditiveValuation(this.space, terms, factor * this.bias + offset, factor * this.cap + offset);
  }

  #checkSum(tables: readonly Float64Array[]): void {
    let magnitude = Math.abs(this.bias);
    for (const table of tables) magnitude += table.reduce((most, score) => Math.max(most, Math.abs(score)), 0);
    checkMagnitude(this.kind, magnitude);
  }

  #utilityByName(outcome: O): number {
    let sum = this.bias;
    for (let at = 0; at < this.terms.length; at++) {
      const { issue, weight, score } = this.terms[at]!;
      const value = outcome[issue.name]!;
      sum += this.#tables[at]?.[(issue as FiniteIssue).indexOf(value)] ?? weight * score(value);
    }
    // What a plain function gives on a large issue could not be checked beforehand.
    checkMagnitude(this.kind, Math.abs(sum));
    return Math.min(sum, this.cap);
  }
}

/** Weighted scores among which are the term's least and greatest, if its shape tells where those are. */
function knownExtremes(term: Term): Float64Array {
  const { min, max } = term.issue;
  const isKnown = term.shape !== undefined && min !== undefined && max !== undefined;
  return weightedScores(term, isKnown ? turningPoints(term.shape, min, max) : []);
}

export function weightedScores({ weight, score }: Term, values: FiniteIssue | readonly Value[]): Float64Array {
  // By position, since iterating over an issue costs several times as much.
  const scores = new Float64Array('size' in values ? values.size : values.length);
  for (let at = 0; at < scores.length; at++) scores[at] = weight * score(values.at(at)!);
  return scores;
}

/** Every sum of one entry from each table, the last table changing fastest. */
export function outerSum(tables: readonly Float64Array[], bias: number, cap: number): Float64Array {
  const sums = new Float64Array(tables.reduce((count, table) => count * table.length, 1));
  sums[0] = bias;
  let filled = 1;
  for (const [at, table] of tables.entries()) {
    expand(sums, filled, table, at === tables.length - 1 ? cap : Infinity);
    filled *= table.length;
  }
  return sums;
}

/** Works from the back, so that the partial sums grow in place. */
function expand(sums: Float64Array, filled: number, table: Float64Array, cap: number): void {
  const size = table.length;
  for (let from = filled - 1; from >= 0; from--) {
    const partial = sums[from]!;
    const start = from * size;
    for (let position = 0; position < size; position++) {
      const sum = partial + table[position]!;
      sums[start + position] = Math.min(sum, cap);
    }
  }
}
