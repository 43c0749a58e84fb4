import type { Outcome, Value } from '@counteroffer/core';
import { type FiniteIssue, isFiniteIssue, type NamedIssue, type OutcomeSpace } from '@counteroffer/outcomes';
import { CartesianSpace } from '@counteroffer/outcomes/internal';
import type { UfunDefinition } from '../definition.ts';
import { checkMagnitude, Valuation } from '../valuation.ts';
import type { OnCoordinates } from '../walker.ts';
import { type CompiledGroup, type CompiledRectangle, type CompiledRectangles, payOf } from './compile-rectangles.ts';
import { RectangleMasks } from './rectangle-masks.ts';
import { rectangleWalkers } from './rectangle-walkers.ts';

type Definition = Extract<UfunDefinition, { kind: 'hyperRectangles' }>;

/**
 * `min(cap, bias + pay / divisor)`, where `pay` is what `root` makes of the rectangles. Searches can work on
 * coordinates, one for each issue: a value's position in a finite issue, and otherwise the value itself.
 */
export class HyperRectangleValuation<O extends Outcome = Outcome> extends Valuation<O> {
  /** The rectangles of all groups, in the order given. */
  readonly rectangles: readonly CompiledRectangle[];
  readonly root: CompiledGroup;
  /** Whether the pay is just the sum over `rectangles`, so that a move changes it by the rectangles that it crosses. */
  readonly isPlainSum: boolean;
  /** Positive. */
  readonly divisor: number;
  readonly bias: number;
  readonly cap: number;
  readonly #definition: Definition;
  /** The space's issues in an array that is not frozen, which is faster to read. */
  readonly #issues: readonly NamedIssue[];
  readonly #scratch: Float64Array;
  readonly #masks: RectangleMasks | undefined;

  constructor(space: OutcomeSpace<O>, definition: Definition, { rectangles, root }: CompiledRectangles) {
    super('hyperRectangles', space);
    this.rectangles = rectangles;
    this.root = root;
    this.isPlainSum = isPlainSum(root);
    this.divisor = definition.divisor;
    this.bias = definition.bias;
    this.cap = definition.cap ?? Infinity;
    this.#definition = definition;
    this.#issues = [...space.issues];
    this.#scratch = new Float64Array(space.issues.length);
    this.#masks = RectangleMasks.of(space.issues, { rectangles, root });
    checkMagnitude(this.kind, Math.abs(this.bias) + this.#magnitude(root) / this.divisor);
  }

  override get onCoordinates(): OnCoordinates | undefined {
    if (!(this.space instanceof CartesianSpace) || this.#issues.some(({ kind }) => kind === 'generated'))
      return undefined;
    const walkerAt = this.isPlainSum ? rectangleWalkers(this) : undefined;
    return { cap: this.cap, utilityAt: (point) => this.utilityAt(point), walkerAt };
  }

  utility(outcome: O): number {
    return this.utilityAt(this.coordinatesOf(outcome, this.#scratch));
  }

  /** The coordinates of a valid outcome. */
  coordinatesOf(outcome: O, into: Float64Array = new Float64Array(this.#issues.length)): Float64Array {
    for (let at = 0; at < into.length; at++) {
      const issue = this.#issues[at]!;
      into[at] = coordinateOf(issue, outcome[issue.name]!);
    }
    return into;
  }

  /** Gives the same bits as `utility`. */
  utilityAt(coordinates: ArrayLike<number>): number {
    const pay = this.#masks ? this.#masks.pay(coordinates) : this.#pay(this.root, coordinates);
    return Math.min(this.cap, this.bias + pay / this.divisor);
  }

  override tabulate(part: OutcomeSpace<O>): Float64Array {
    if (part.base !== part) return part.select(this.tabulate(part.base));
    if (!(part instanceof CartesianSpace)) return super.tabulate(part);
    const utilities = new Float64Array(Number(part.cardinality));
    const axes = this.#issues.map((issue, at) =>
      Float64Array.from(part.issues[at] as FiniteIssue, (value) => coordinateOf(issue, value)),
    );
    const coordinates = Float64Array.from(axes, (axis) => axis[0]!);
    const positions = new Uint32Array(axes.length);
    for (let index = 0; index < utilities.length; index++) {
      utilities[index] = this.utilityAt(coordinates);
      for (let at = axes.length - 1; at >= 0; at--) {
        positions[at] = (positions[at]! + 1) % axes[at]!.length;
        coordinates[at] = axes[at]![positions[at]!]!;
        if (positions[at] !== 0) break;
      }
    }
    return utilities;
  }

  define(): UfunDefinition {
    return structuredClone(this.#definition);
  }

  override rescaled(factor: number, offset: number): Valuation<O> {
    const changed = {
      ...this.#definition,
      divisor: this.divisor / factor,
      bias: factor * this.bias + offset,
      ...(this.cap < Infinity && { cap: factor * this.cap + offset }),
    };
    return new HyperRectangleValuation(this.space, changed, this);
  }

  #pay({ members, aggregate, weight }: CompiledGroup, coordinates: ArrayLike<number>): number {
    let total = 0;
    for (let at = 0; at < members.length; at++) {
      const member = members[at]!;
      const pay =
        typeof member === 'number' ? payOf(this.rectangles[member]!, coordinates) : this.#pay(member, coordinates);
      if (aggregate === 'sum' || at === 0) total += pay;
      else total = aggregate === 'min' ? Math.min(total, pay) : Math.max(total, pay);
    }
    return weight * total;
  }

  #magnitude(member: CompiledGroup | number): number {
    if (typeof member === 'number') return Math.abs(this.rectangles[member]!.inside + this.rectangles[member]!.outside);
    return Math.abs(member.weight) * member.members.reduce((sum: number, inner) => sum + this.#magnitude(inner), 0);
  }
}

function isPlainSum(member: CompiledGroup | number): boolean {
  return (
    typeof member === 'number' ||
    (member.aggregate === 'sum' && member.weight === 1 && member.members.every(isPlainSum))
  );
}

function coordinateOf(issue: NamedIssue, value: Value): number {
  if (isFiniteIssue(issue)) return issue.indexOf(value);
  // A generated label is in no range.
  return typeof value === 'number' ? value : Number.NaN;
}
