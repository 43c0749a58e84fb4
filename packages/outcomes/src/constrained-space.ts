import { CounterofferError, limits, type Outcome, type Rng } from '@counteroffer/core';
import {
  checkFunction,
  checkSize,
  checkStrayOptions,
  invalidOption,
  isRecord,
  show,
  showCount,
} from '@counteroffer/core/internal';
import type { Spacing } from './issues/spacing.ts';
import { ListedSpace, listedSpread } from './listed-space.ts';
import { type Cardinality, checkSpace, isCountable, OutcomeSpace, spreadOver } from './outcome-space.ts';
import { sample } from './sample.ts';

/** Draws after which a constraint is taken to be too tight for trial and error. */
const MOST_DRAWS = 100_000;

interface Constraint<O> {
  readonly allows: (outcome: O) => boolean;
  readonly description: string | undefined;
}

/** The outcomes of an unconstrained space that meet every constraint. */
export class ConstrainedSpace<O extends Outcome = Outcome> extends OutcomeSpace<O> {
  readonly #base: OutcomeSpace<O>;
  readonly #constraints: readonly Constraint<O>[];
  #members: Uint32Array | undefined;

  constructor(space: OutcomeSpace<O>, constraints: readonly Constraint<O>[]) {
    super(space.issues);
    this.#base = space.base;
    this.#constraints = space instanceof ConstrainedSpace ? [...space.#constraints, ...constraints] : constraints;
    Object.freeze(this);
  }

  override get base(): OutcomeSpace<O> {
    return this.#base;
  }

  get cardinality(): Cardinality {
    return this.base.cardinality === Infinity ? Infinity : BigInt(this.#list().length);
  }

  /** The same constraints on another space. */
  rebase(base: OutcomeSpace<O>): ConstrainedSpace<O> {
    return new ConstrainedSpace(base, this.#constraints);
  }

  thinned(spacing: Spacing): OutcomeSpace<O> {
    const { levels, maxOutcomes } = spacing;
    if (isCountable(this)) return listedSpread(this, maxOutcomes);
    const grid = this.rebase(spreadOver(this.base, spacing));
    if (!isCountable(grid) || grid.cardinality > 0) return grid;
    // A tight constraint can slip between the points of a grid.
    return new ListedSpace(this, sample(this, Math.min(levels, maxOutcomes), { replacement: false, allowFewer: true }));
  }

  override select(ofBase: Float64Array): Float64Array {
    const members = this.#list();
    const selected = new Float64Array(members.length);
    for (let index = 0; index < members.length; index++) selected[index] = ofBase[members[index]!]!;
    return selected;
  }

  random(rng: Rng): O {
    for (let draw = 0; draw < MOST_DRAWS; draw++) {
      const outcome = this.base.random(rng);
      if (this.#broken(outcome) === undefined) return outcome;
    }
    if (this.base.cardinality <= limits.listedOutcomes && this.cardinality > 0) {
      return this.base.outcomeAt(rng.pick(this.#list()));
    }
    throw new CounterofferError(
      'too-few-outcomes',
      `None of ${showCount(MOST_DRAWS)} random outcomes meets the constraints. Loosen them, or narrow the issues.`,
    );
  }

  equals(other: OutcomeSpace): boolean {
    if (!(other instanceof ConstrainedSpace) || !this.base.equals(other.base)) return false;
    const [own, theirs] = [this.#constraints, other.#constraints];
    return own.length === theirs.length && own.every(({ allows }, position) => allows === theirs[position]!.allows);
  }

  override key(outcome: O): number | string {
    return this.base.key(this.validate(outcome));
  }

  resolve(candidate: unknown): O | string {
    const resolved = this.base.resolve(candidate);
    const broken = typeof resolved === 'string' ? undefined : this.#broken(resolved);
    if (broken === undefined) return resolved;
    return `${show(resolved)} breaks ${broken.description ? `the constraint ${show(broken.description)}` : 'a constraint'}`;
  }

  outcomeAt(index: number | bigint): O {
    return this.base.outcomeAt(this.#list()[Number(index)]!);
  }

  locate(outcome: O): number {
    const members = this.#list();
    const target = Number(this.base.locate(outcome));
    let [low, high] = [0, members.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (members[middle]! < target) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Filters as it goes, so that the first outcomes of a huge space come at once. */
  override *[Symbol.iterator](): IterableIterator<O> {
    for (const outcome of this.base) if (this.#broken(outcome) === undefined) yield outcome;
  }

  #broken(outcome: O): Constraint<O> | undefined {
    for (const constraint of this.#constraints) {
      const verdict = constraint.allows(outcome);
      if (verdict === false) return constraint;
      if (verdict !== true) throw invalidOption(`A constraint's answer for ${show(outcome)}`, 'true or false', verdict);
    }
    return undefined;
  }

  /** The base indices of the allowed outcomes, ascending. */
  #list(): Uint32Array {
    if (this.#members) return this.#members;
    const task = 'Counting a constrained space';
    const count = checkSize(task, this.base.cardinality, limits.listedOutcomes, 'Sample or discretize it instead.');
    const members = new Uint32Array(count);
    let found = 0;
    for (let index = 0; index < count; index++) {
      if (this.#broken(this.base.outcomeAt(index)) === undefined) members[found++] = index;
    }
    this.#members = members.slice(0, found);
    return this.#members;
  }
}

/**
 * The outcomes of a space that `allows` is true of. Checking and sampling work at any size; counting and indexing
 * test every outcome once. The description appears in error messages.
 */
export function constrain<O extends Outcome>(
  space: OutcomeSpace<O>,
  allows: (outcome: O) => boolean,
  description?: string,
): OutcomeSpace<O> {
  checkStrayOptions('constrain', arguments, 3);
  checkSpace('constrain', space);
  if (isRecord(description)) throw invalidOption('constrain: the description', 'a string', description);
  return new ConstrainedSpace(space, [{ allows: checkFunction('constrain: the constraint', allows), description }]);
}
