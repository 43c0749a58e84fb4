import type { Outcome, Rng } from '@counteroffer/core';
import { CartesianSpace } from '@counteroffer/outcomes/internal';
import { isChecked } from '../../constraints/check.ts';
import type { Valuation } from '../../valuation.ts';
import { plainWalker, type Walker } from '../../walker.ts';
import type { Chance } from '../range-hash.ts';
import { type Dial, dialOf } from './dial.ts';

const STARTS = 32;
/** Second moves that are tried, to make up for one that breaks a private constraint. */
const COMPENSATIONS = 8;

/** A ufun as a search sees it: points, their heights, and moves between them. */
export class Landscape<O extends Outcome> {
  /** Random points that the space allows. */
  readonly starts: readonly Float64Array[];
  /** Whether a move costs far less than an evaluation. */
  readonly hasCheapMoves: boolean;
  readonly cap: number;
  readonly walkerAt: (start: Float64Array) => Walker;
  readonly #dials: readonly Dial[];
  readonly #grid: CartesianSpace<O>;
  readonly #compensations: number;

  constructor(valuation: Valuation<O>, rng: Rng) {
    const { space } = valuation;
    const starts = Array.from({ length: STARTS }, () => space.random(rng));
    const dials = space.issues.map((issue) =>
      dialOf(
        issue,
        starts.map((start) => start[issue.name]!),
        rng,
      ),
    );
    const { base } = space;
    this.#dials = dials;
    this.#compensations = isChecked(space) ? COMPENSATIONS : 0;
    this.#grid =
      base instanceof CartesianSpace ? base : new CartesianSpace(space.issues.map((issue) => [issue.name, issue]));
    this.starts = starts.map((start) =>
      Float64Array.from(space.issues, ({ name }, at) => dials[at]!.coordinateOf(start[name]!)),
    );

    const direct = valuation.onCoordinates;
    this.hasCheapMoves = direct?.walkerAt !== undefined;
    this.cap = direct?.cap ?? Infinity;
    const heightAt = (point: Float64Array) => {
      const outcome = space.resolve(this.outcomeAt(point));
      return typeof outcome === 'string' ? Number.NaN : valuation.utility(outcome);
    };
    this.walkerAt = direct?.walkerAt ?? ((start) => plainWalker(start, direct?.utilityAt ?? heightAt));
  }

  outcomeAt(point: Float64Array): O {
    return this.#grid.fromValues(this.#dials.map((dial, at) => dial.valueAt(point[at]!)));
  }

  /** Turns one random dial, and takes the move back unless the space and `keeps` allow the new height. */
  tryMove(walker: Walker, chance: Chance, keeps: (height: number) => boolean): void {
    const issue = Math.floor(chance.next() * this.#dials.length);
    const from = walker.point[issue]!;
    const to = this.#dials[issue]!.turn(from, chance);
    if (to === from) return;
    walker.set(issue, to);
    const height = walker.height();
    const isKept = Number.isNaN(height) ? this.#compensate(walker, issue, chance, keeps) : keeps(height);
    if (!isKept) walker.set(issue, from);
  }

  /** At the edge of a budget, one issue can only gain if another gives way. */
  #compensate(walker: Walker, moved: number, chance: Chance, keeps: (height: number) => boolean): boolean {
    for (let attempt = 0; attempt < this.#compensations; attempt++) {
      const issue = Math.floor(chance.next() * this.#dials.length);
      if (issue === moved) continue;
      const from = walker.point[issue]!;
      walker.set(issue, this.#dials[issue]!.turn(from, chance));
      const height = walker.height();
      const isAllowed = !Number.isNaN(height);
      if (isAllowed && keeps(height)) return true;
      walker.set(issue, from);
      if (isAllowed) break;
    }
    return false;
  }
}
