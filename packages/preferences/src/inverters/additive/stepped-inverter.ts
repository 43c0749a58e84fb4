import type { Outcome } from '@counteroffer/core';
import { nothingToInvert } from '../grid.ts';
import type { Direction } from '../primitives.ts';
import type { Chance } from '../range-hash.ts';
import { SearchingInverter } from '../searching-inverter.ts';
import { Heap } from './heap.ts';
import { type Cuts, countWhile, type Run, runsOf } from './stepped-runs.ts';

/** An outcome of a run. The lower its cost, the sooner it is met from one end of a range. */
interface Stop<O> {
  readonly run: Run<O>;
  readonly place: number;
  readonly cost: number;
}

/** An exact inverter for a long stepped issue beside a few short ones. It bisects each run, and lists nothing. */
export class SteppedInverter<O extends Outcome> extends SearchingInverter<O> {
  readonly #runs: readonly Run<O>[];

  constructor(cuts: Cuts<O>) {
    const runs = runsOf(cuts);
    const [worst, best] = [1, -1].map((side) => nearest(runs, -Infinity, Infinity, side));
    if (!worst || !best) throw nothingToInvert();
    super(cuts.valuation, worst, best, { name: 'continuous', exact: true, noise: 0 });
    this.#runs = runs;
  }

  lowest(low: number, high: number): O | null {
    return nearest(this.#runs, low, high, 1);
  }

  highest(low: number, high: number): O | null {
    return nearest(this.#runs, low, high, -1);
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
    for (const stop of firstStops(this.#runs, low, high, side)) heap.push(stop);
    for (let stop = heap.pop(); stop !== undefined; stop = heap.pop()) {
      yield stop.run.outcomeAt(stop.place);
      const next = stopAt(stop.run, stop.place + side, low, high, side);
      if (next) heap.push(next);
    }
  }
}

function nearest<O>(runs: readonly Run<O>[], low: number, high: number, side: number): O | null {
  const stops = firstStops(runs, low, high, side);
  if (stops.length === 0) return null;
  const { run, place } = stops.reduce((soonest, stop) => (stop.cost < soonest.cost ? stop : soonest));
  return run.outcomeAt(place);
}

/** Where each run enters the range: from its low end for side 1, and from its high end for -1. */
function firstStops<O>(runs: readonly Run<O>[], low: number, high: number, side: number): Stop<O>[] {
  return runs.flatMap(
    (run) => stopAt(run, side > 0 ? countBelow(run, low) : countUpTo(run, high) - 1, low, high, side) ?? [],
  );
}

function stopAt<O>(run: Run<O>, place: number, low: number, high: number, side: number): Stop<O> | undefined {
  if (place < 0 || place >= run.size) return undefined;
  const utility = run.utilityAt(place);
  // Only the far end is looked at, lest a formula that wavers in its last digit cut a walk short.
  return (side > 0 ? utility <= high : utility >= low) ? { run, place, cost: side * utility } : undefined;
}

function countBelow<O>({ size, utilityAt }: Run<O>, bound: number): number {
  return countWhile(size, (place) => utilityAt(place) < bound);
}

function countUpTo<O>({ size, utilityAt }: Run<O>, bound: number): number {
  return countWhile(size, (place) => utilityAt(place) <= bound);
}
