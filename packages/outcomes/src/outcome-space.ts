import { CounterofferError, limits, type Outcome, type Rng } from '@counteroffer/core';
import { invalidOption, isRecord, show, showCount, showList } from '@counteroffer/core/internal';
import type { NamedIssue } from './issues/issue.ts';
import type { Spacing } from './issues/spacing.ts';

/** An exact count as a `bigint`, or the number `Infinity`. */
export type Cardinality = bigint | number;

/** The outcomes that a negotiation can end in. Immutable; iterating it makes outcomes one at a time. */
export abstract class OutcomeSpace<O extends Outcome = Outcome> implements Iterable<O> {
  /** The issues, in order. */
  readonly issues: readonly NamedIssue[];

  /** @internal */
  constructor(issues: readonly NamedIssue[]) {
    this.issues = issues;
  }

  /** The number of outcomes: a `bigint`, or `Infinity` if an issue is continuous or generated. */
  abstract get cardinality(): Cardinality;

  /** An outcome drawn at random. In a finite space, each is as likely as the others. */
  abstract random(rng: Rng): O;

  /** Whether both spaces hold the same outcomes by construction: equal issues, lists and constraints. */
  abstract equals(other: OutcomeSpace): boolean;

  /** @internal The space's own frozen record for the candidate, or the reason why it is not an outcome. */
  abstract resolve(candidate: unknown): O | string;

  /** @internal As `at`, for an index that is known to be in range. */
  abstract outcomeAt(index: number | bigint): O;

  /** @internal As `indexOf`, for a resolved outcome of a finite space. */
  abstract locate(outcome: O): number | bigint;

  /** @internal What `discretize` gives for a space that is infinite or has too many outcomes. */
  abstract thinned(spacing: Spacing): OutcomeSpace<O>;

  /** @internal The space without its constraints, which is what a pass over it visits. */
  get base(): OutcomeSpace<O> {
    return this;
  }

  /** @internal From a number for each outcome of `base`, those of this space's outcomes. */
  select(ofBase: Float64Array): Float64Array {
    return ofBase;
  }

  /** The issue of that name. */
  issue(name: keyof O & string): NamedIssue {
    const found = this.issues.find((issue) => issue.name === name);
    if (found) return found;
    throw invalidOption('The issue', `one of ${showList(this.issues.map((issue) => issue.name))}`, name);
  }

  /** Whether the candidate is an outcome of this space, with no issue missing and none extra. */
  contains(candidate: unknown): candidate is O {
    return typeof this.resolve(candidate) !== 'string';
  }

  /** Returns the candidate as a frozen outcome, or throws an error that names the issue at fault. */
  validate(candidate: unknown): O {
    const resolved = this.resolve(candidate);
    if (typeof resolved === 'string') throw new CounterofferError('invalid-outcome', `Invalid outcome: ${resolved}.`);
    return resolved;
  }

  /** The outcome at an index from 0 to `cardinality - 1`. The last issue changes fastest. */
  at(index: number | bigint): O {
    const count = this.#finiteCardinality();
    if ((typeof index !== 'bigint' && !Number.isSafeInteger(index)) || index < 0 || index >= count) {
      throw invalidOption('The index', `a bigint or safe integer, at least 0 and below ${showCount(count)}`, index);
    }
    return this.outcomeAt(index);
  }

  /** The index at which `at` gives this outcome. */
  indexOf(outcome: O): bigint {
    this.#finiteCardinality();
    return BigInt(this.locate(this.validate(outcome)));
  }

  /** A primitive that is equal for equal outcomes, to key a `Map` or `Set` with. */
  key(outcome: O): number | string {
    const valid = this.validate(outcome);
    return JSON.stringify(this.issues.map(({ name }) => valid[name]));
  }

  *[Symbol.iterator](): IterableIterator<O> {
    const count = this.#finiteCardinality();
    for (let index = 0; index < count; index++) yield this.outcomeAt(index);
  }

  #finiteCardinality(): Cardinality {
    const count = this.cardinality;
    if (typeof count === 'bigint') return count;
    const { name, kind } = this.issues.find((issue) => issue.size === Infinity)!;
    throw new CounterofferError(
      'unsupported',
      `The outcomes cannot be numbered or listed, because issue ${show(name)} is ${kind}. Use discretize(space) first.`,
    );
  }
}

export function checkSpace(owner: string, space: unknown): void {
  if (!(space instanceof OutcomeSpace)) throw invalidOption(`${owner}: the space`, 'an outcome space', space);
}

/** Whether the cardinality is finite and can be had without passing a limit. */
export function isCountable(space: OutcomeSpace): boolean {
  return space.base === space ? space.cardinality < Infinity : space.base.cardinality <= limits.listedOutcomes;
}

/** The space itself if it is finite and small enough, and otherwise evenly spread outcomes of it. */
export function spreadOver<O extends Outcome>(space: OutcomeSpace<O>, spacing: Spacing): OutcomeSpace<O> {
  return isCountable(space) && space.cardinality <= spacing.maxOutcomes ? space : space.thinned(spacing);
}

/** Reads a record with an entry for each issue, in issue order. Without a fallback, none may be missing. */
export function byIssue<T>(label: string, space: OutcomeSpace, record: unknown, fallback?: T): T[] {
  if (!isRecord(record)) throw invalidOption(label, 'an object keyed by issue name', record);
  const names = space.issues.map((issue) => issue.name);
  const known = new Set(names);
  const stray = Object.keys(record).find((key) => !known.has(key));
  if (stray !== undefined) {
    throw new CounterofferError(
      'invalid-option',
      `${label} has an entry for ${show(stray)}, which is not an issue. The issues are ${showList(names)}.`,
    );
  }
  return names.map((name) => {
    const entry = (Object.hasOwn(record, name) ? (record[name] as T) : undefined) ?? fallback;
    if (entry !== undefined) return entry;
    throw new CounterofferError('invalid-option', `${label} has no entry for issue ${show(name)}.`);
  });
}
