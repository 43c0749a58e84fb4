import { CounterofferError, type Outcome, type Rng, type Value } from '@counteroffer/core';
import {
  checkFunction,
  checkNumber,
  checkStrayOptions,
  isRecord,
  POSITIVE_INTEGER,
  show,
} from '@counteroffer/core/internal';
import {
  describeIssue,
  type FiniteIssue,
  type Issue,
  isFiniteIssue,
  named,
  sameIssue,
  type ValueOf,
} from './issues/issue.ts';
import type { Spacing } from './issues/spacing.ts';
import { type Cardinality, OutcomeSpace } from './outcome-space.ts';
import { put } from './put.ts';
import { FOREIGN, Stamp, UNNUMBERED } from './stamp.ts';

/** Spaces up to this size keep each record that they make, since sessions ask for the same ones again and again. */
const MOST_CACHED = 2 ** 14;

/** Every combination of the issues' values. An outcome's index is its values' positions, read in mixed radix. */
export class CartesianSpace<O extends Outcome = Outcome> extends OutcomeSpace<O> {
  readonly #cardinality: Cardinality;
  /** Whether every index fits a double. */
  readonly #isNumbered: boolean;
  readonly #names: readonly string[];
  readonly #issues: readonly Issue[];
  readonly #nameSet: ReadonlySet<string>;
  /** How much the index grows from one value of an issue to the next. */
  readonly #strides: Float64Array;
  readonly #cache: (O | undefined)[] | undefined;

  constructor(entries: readonly IssueEntry[]) {
    super(Object.freeze(entries.map(([name, issue]) => named(issue, name))));
    this.#names = entries.map(([name]) => name);
    this.#issues = entries.map(([, issue]) => issue);
    this.#cardinality = this.#issues.every(isFiniteIssue)
      ? this.#issues.reduce((count, issue) => count * BigInt(issue.size), 1n)
      : Infinity;
    this.#isNumbered = this.#cardinality <= Number.MAX_SAFE_INTEGER;
    this.#nameSet = new Set(this.#names);
    this.#strides = new Float64Array(entries.length).fill(1);
    for (let at = entries.length - 1; at > 0; at--) this.#strides[at - 1] = this.#strides[at]! * this.#issues[at]!.size;
    this.#cache = this.#cardinality <= MOST_CACHED ? new Array(Number(this.#cardinality)) : undefined;
    Object.freeze(this);
  }

  get cardinality(): Cardinality {
    return this.#cardinality;
  }

  random(rng: Rng): O {
    return this.fromValues(this.#issues.map((issue) => issue.random(rng)));
  }

  equals(other: OutcomeSpace): boolean {
    if (other === this) return true;
    if (!(other instanceof CartesianSpace) || other.issues.length !== this.issues.length) return false;
    return this.issues.every((issue, position) => sameIssue(issue, other.issues[position]!));
  }

  thinned(spacing: Spacing): OutcomeSpace<O> {
    return new CartesianSpace(spacing.finiteIssues(this.issues));
  }

  override key(outcome: O): number | string {
    return this.#isNumbered ? this.stampedIndex(this.validate(outcome)) : super.key(outcome);
  }

  /** The index of an outcome that this space made, if it fits a double; otherwise a negative number. */
  stampedIndex(outcome: O): number {
    return Stamp.indexIn(outcome, this);
  }

  resolve(candidate: unknown): O | string {
    return Stamp.indexIn(candidate, this) === FOREIGN ? this.#resolveForeign(candidate) : (candidate as O);
  }

  outcomeAt(index: number | bigint): O {
    if (!this.#isNumbered) return this.#decodeBig(BigInt(index));
    const small = Number(index);
    if (this.#cache === undefined) return this.#decode(small);
    this.#cache[small] ??= this.#decode(small);
    return this.#cache[small];
  }

  locate(outcome: O): number | bigint {
    if (this.#isNumbered) return this.stampedIndex(outcome);
    return (this.#issues as FiniteIssue[]).reduce(
      (index, issue, position) => index * BigInt(issue.size) + BigInt(issue.indexOf(outcome[this.#names[position]!])),
      0n,
    );
  }

  /** The outcome with these values, which must be valid and in issue order. */
  fromValues(values: readonly Value[]): O {
    if (this.#isNumbered) {
      const issues = this.#issues as FiniteIssue[];
      return this.outcomeAt(issues.reduce((index, issue, at) => index * issue.size + issue.indexOf(values[at]), 0));
    }
    const record = {};
    for (let position = 0; position < values.length; position++)
      put(record, position, this.#names[position]!, values[position]!);
    return Stamp.seal(record as O, this, UNNUMBERED);
  }

  #decode(index: number): O {
    const record = {};
    let rest = index;
    for (let at = 0; at < this.#names.length; at++) {
      const stride = this.#strides[at]!;
      const position = Math.floor(rest / stride);
      put(record, at, this.#names[at]!, (this.#issues[at] as FiniteIssue).at(position)!);
      rest -= position * stride;
    }
    return Stamp.seal(record as O, this, index);
  }

  #decodeBig(index: bigint): O {
    let rest = index;
    const values = (this.#issues as FiniteIssue[]).toReversed().map((issue) => {
      const position = Number(rest % BigInt(issue.size));
      rest /= BigInt(issue.size);
      return issue.at(position)!;
    });
    return this.fromValues(values.reverse());
  }

  #resolveForeign(candidate: unknown): O | string {
    if (!isRecord(candidate)) return `an outcome is an object keyed by issue name, not ${show(candidate)}`;
    const values: Value[] = [];
    for (let position = 0; position < this.#names.length; position++) {
      const name = this.#names[position]!;
      const issue = this.#issues[position]!;
      if (!Object.hasOwn(candidate, name)) {
        const stray = this.#strayKey(candidate);
        return `issue ${show(name)} has no value${stray ? `, and ${stray}` : ''}`;
      }
      const value = candidate[name];
      if (!issue.contains(value)) return `issue ${show(name)} must be ${describeIssue(issue)}, but is ${show(value)}`;
      values.push(value);
    }
    return this.#strayKey(candidate) ?? this.fromValues(values);
  }

  #strayKey(candidate: object): string | undefined {
    const stray = Object.keys(candidate).find((key) => !this.#nameSet.has(key));
    return stray === undefined ? undefined : `${show(stray)} is not an issue`;
  }
}

type IssueEntry = readonly [name: string, issue: Issue];
type Flat<T> = { readonly [K in keyof T]: Extract<T[K], Value> } & {};

/** The type of a space's outcomes: `OutcomeOf<typeof space>`. */
export type OutcomeOf<S> = S extends OutcomeSpace<infer O> ? O : never;

/**
 * The space of all combinations of the issues' values. Nothing is enumerated, whatever its size.
 * JavaScript moves keys such as `'7'` to the front of an object; to fix their order, pass `[name, issue]` pairs.
 *
 * @example outcomeSpace({ price: integer(80, 120), delivery: categorical(['express', 'standard']) })
 */
export function outcomeSpace<const E extends IssueEntry>(
  issues: readonly E[],
): OutcomeSpace<Flat<{ [Entry in E as Entry[0]]: ValueOf<Entry[1]> }>>;
export function outcomeSpace<I extends Record<keyof I, Issue>>(
  issues: I,
): OutcomeSpace<Flat<{ [Name in keyof I as `${Name & (string | number)}`]: ValueOf<I[Name]> }>>;
export function outcomeSpace(issues: Record<string, Issue> | readonly IssueEntry[]): OutcomeSpace {
  checkStrayOptions('outcomeSpace', arguments, 1);
  const refuse = (problem: string) => new CounterofferError('invalid-space', `outcomeSpace: ${problem}.`);
  const entries = isRecord(issues) ? Object.entries(issues) : issues;
  if (!Array.isArray(entries) || entries.length === 0) throw refuse(`it needs an issue, but got ${show(issues)}`);
  const names = new Set<string>();
  for (const entry of entries) {
    const [name, issue] = Array.isArray(entry) ? entry : [];
    if (typeof name !== 'string') throw refuse(`${show(entry)} is not a [name, issue] pair`);
    if (typeof issue?.contains !== 'function') {
      throw refuse(`issue ${show(name)} is ${show(issue)}; make it with categorical, ordered, integer or continuous`);
    }
    if (names.has(name)) throw refuse(`two issues are named ${show(name)}`);
    names.add(name);
  }
  return new CartesianSpace(entries);
}

/** `count` copies of an issue as pairs for `outcomeSpace`, named by their position unless `name` is given. */
export function repeatIssue<I extends Issue>(
  issue: I,
  count: number,
  name: (position: number) => string = String,
): [name: string, issue: I][] {
  checkStrayOptions('repeatIssue', arguments, 3);
  checkNumber('repeatIssue: count', count, POSITIVE_INTEGER);
  checkFunction('repeatIssue: name', name);
  return Array.from({ length: count }, (_, position) => [name(position), issue]);
}
