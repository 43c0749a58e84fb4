import { CounterofferError, type Outcome, type Rng } from '@counteroffer/core';
import { checkRng, checkStrayOptions, show } from '@counteroffer/core/internal';
import { inferSpace, type Merged } from './infer-space.ts';
import type { Spacing } from './issues/spacing.ts';
import { spread } from './issues/thin-issues.ts';
import { type Cardinality, OutcomeSpace } from './outcome-space.ts';

/** Chosen outcomes of an enclosing space, in the order given. */
export class ListedSpace<O extends Outcome = Outcome> extends OutcomeSpace<O> {
  readonly #enclosing: OutcomeSpace<O>;
  readonly #outcomes: readonly O[];
  readonly #indices = new Map<number | string, number>();

  constructor(enclosing: OutcomeSpace<O>, outcomes: readonly O[]) {
    super(enclosing.issues);
    this.#enclosing = enclosing;
    this.#outcomes = outcomes.map((outcome) => enclosing.validate(outcome));
    for (const [index, outcome] of this.#outcomes.entries()) {
      const key = enclosing.key(outcome);
      if (this.#indices.has(key)) {
        throw new CounterofferError('invalid-space', `listedSpace: the outcome ${show(outcome)} appears twice.`);
      }
      this.#indices.set(key, index);
    }
    Object.freeze(this);
  }

  get cardinality(): Cardinality {
    return BigInt(this.#outcomes.length);
  }

  random(rng: Rng): O {
    return checkRng('random: rng', rng).pick(this.#outcomes);
  }

  equals(other: OutcomeSpace): boolean {
    if (other === this) return true;
    if (!(other instanceof ListedSpace) || !this.#enclosing.equals(other.#enclosing)) return false;
    const { length } = this.#outcomes;
    return length === other.#outcomes.length && other.#outcomes.every((outcome, at) => this.locate(outcome) === at);
  }

  thinned({ maxOutcomes }: Spacing): OutcomeSpace<O> {
    return listedSpread(this, maxOutcomes);
  }

  override key(outcome: O): number {
    return this.locate(this.validate(outcome));
  }

  resolve(candidate: unknown): O | string {
    const resolved = this.#enclosing.resolve(candidate);
    if (typeof resolved === 'string') return resolved;
    return this.#outcomes[this.locate(resolved)] ?? `${show(resolved)} is not one of the listed outcomes`;
  }

  outcomeAt(index: number | bigint): O {
    return this.#outcomes[Number(index)]!;
  }

  locate(outcome: O): number {
    return this.#indices.get(this.#enclosing.key(outcome)) ?? -1;
  }
}

/** So many outcomes of a finite space, evenly spaced by index. */
export function listedSpread<O extends Outcome>(space: OutcomeSpace<O>, count: number): OutcomeSpace<O> {
  return new ListedSpace(
    space,
    spread(Number(space.cardinality), count).map((index) => space.outcomeAt(index)),
  );
}

/** The space of exactly these outcomes, in this order. Its issues are inferred as by `inferSpace`. */
export function listedSpace<O extends Outcome>(outcomes: readonly O[]): OutcomeSpace<Merged<O>>;
export function listedSpace(outcomes: readonly Outcome[]): OutcomeSpace {
  checkStrayOptions('listedSpace', arguments, 1);
  return new ListedSpace<Outcome>(inferSpace(outcomes), outcomes);
}
