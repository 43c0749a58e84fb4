import type { Outcome } from '@counteroffer/core';
import type { Direction } from '../primitives.ts';
import type { Chance } from '../range-hash.ts';
import { SearchingInverter } from '../searching-inverter.ts';
import { extremeOutcome, extremesAxis, type Separable } from './axis.ts';
import { Heap } from './heap.ts';
import { type Cuts, type Run, runsOf } from './stepped-runs.ts';

/** An outcome of a run. The lower its cost, the sooner it is met from one end of a range. */
interface Stop<O> {
  readonly run: Run<O>;
  readonly place: number;
  readonly cost: number;
}

/** An exact inverter for a long stepped issue beside a few short ones. It bisects each run, and lists nothing. */
export class SteppedInverter<O extends Outcome> extends SearchingInverter<O> {
  readonly #runs: readonly Run<O>[];

  constructor(valuation: Separable<O>, cuts: Cuts) {
    const axes = valuation.terms.map(extremesAxis);
    const facts = { name: 'continuous', exact: true, noise: 0 };
    super(valuation, extremeOutcome(valuation, axes, -1), extremeOutcome(valuation, axes, 1), facts);
    this.#runs = runsOf(valuation, cuts);
  }

  lowest(low: number, high: number): O | null {
    return low <= this.min() && high >= this.min() ? this.worst() : this.#nearest(low, high, 1);
  }

  highest(low: number, high: number): O | null {
    return low <= this.max() && high >= this.max() ? this.best() : this.#nearest(low, high, -1);
  }

  any(low: number, high: number, chance: Chance): O | null {
    const spans = this.#runs.map((run) => [countBelow(run, low), countUpTo(run, high)] as const);
    const sizes = spans.map(([first, end]) => Math.max(end - first, 0));
    let rest = Math.floor(chance.next() * sizes.reduce((sum, size) => sum + size, 0));
    for (const [at, size] of sizes.entries()) {
      if (rest < size) return this.#runs[at]!.outcomeAt(spans[at]![0] + rest);
      rest -= size;
    }
    return null;
  }

  *walk(low: number, high: number, direction: Direction): IterableIterator<O> {
    const side = direction === 'up' ? 1 : -1;
    const heap = new Heap<Stop<O>>();
    for (const stop of this.#firstStops(low, high, side)) heap.push(stop);
    for (let stop = heap.pop(); stop !== undefined; stop = heap.pop()) {
      yield stop.run.outcomeAt(stop.place);
      const next = stopAt(stop.run, stop.place + side, low, high, side);
      if (next) heap.push(next);
    }
  }

  #nearest(low: number, high: number, side: number): O | null {
    const stops = this.#firstStops(low, high, side);
    if (stops.length === 0) return null;
    const { run, place } = stops.reduce((nearest, stop) => (stop.cost < nearest.cost ? stop : nearest));
    return run.outcomeAt(place);
  }

  /** Where each run enters the range: from its low end for side 1, and from its high end for -1. */
  #firstStops(low: number, high: number, side: number): Stop<O>[] {
    return this.#runs.flatMap(
      (run) => stopAt(run, side > 0 ? countBelow(run, low) : countUpTo(run, high) - 1, low, high, side) ?? [],
    );
  }
}

function stopAt<O>(run: Run<O>, place: number, low: number, high: number, side: number): Stop<O> | undefined {
  if (place < 0 || place >= run.size) return undefined;
  const utility = run.utilityAt(place);
  // Only the far end is looked at, lest a formula that wavers in its last digit cut a walk short.
  return (side > 0 ? utility <= high : utility >= low) ? { run, place, cost: side * utility } : undefined;
}

function countBelow<O>(run: Run<O>, bound: number): number {
  return countWhile(run, (utility) => utility < bound);
}

function countUpTo<O>(run: Run<O>, bound: number): number {
  return countWhile(run, (utility) => utility <= bound);
}

function countWhile<O>({ size, utilityAt }: Run<O>, holds: (utility: number) => boolean): number {
  if (!holds(utilityAt(0))) return 0;
  if (holds(utilityAt(size - 1))) return size;
  let [good, bad] = [0, size - 1];
  while (bad - good > 1) {
    const middle = good + Math.floor((bad - good) / 2);
    if (holds(utilityAt(middle))) good = middle;
    else bad = middle;
  }
  return bad;
}
