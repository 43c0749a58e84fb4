// Counts points that are sure to be on a frontier, without finding it. For any positive weights, the outcome with the
// greatest weighted sum is undominated, and one that falls short of that sum can be dominated only by one that falls
// short by less. So the few outcomes that fall short the least can be judged among themselves.
import { createRng } from '@counteroffer/core';
import { rowCount } from '../../columns.ts';
import { rangeOf } from '../../tolerance.ts';
import type { Merge } from './merge.ts';

/** For each set of weights, so many of the cheapest changes of one issue's value are combined: at first, and then. */
const [FEW_CHANGES, MANY_CHANGES] = [10, 16];
/** Few changes are given up where a new point takes more work than this, in values weighed and pairs compared. */
const MOST_WORK_PER_POINT = 400;
/** Many changes then find at most about this many times as much. */
const MOST_GAIN = 10;
/** The work that is worth spending in all, which takes a few seconds. */
const BUDGET = 1.2e9;
/** Weights under which more outcomes than this fall short by so little are passed over. */
const MOST_NEIGHBOURS = 2000;
const WEIGHTS_PER_BATCH = 256;
/** Outcomes are told apart by a hash of this many bits. A collision only lowers the count. */
const HASH_BITS = 25;

/** Whether the partial frontier of the first `nIssues` issues is sure to have more than `count` points. */
export function hasMoreShallowPoints(merge: Merge, nIssues: number, count: number): boolean {
  const points = new ShallowPoints(merge, nIssues);
  /** Returns the work that a new point took. */
  const addBatch = (nChanges: number) => {
    const [found, spent] = [points.count, points.work];
    for (let draw = 0; draw < WEIGHTS_PER_BATCH && points.count <= count; draw++) points.addSome(nChanges);
    return (points.work - spent) / (points.count - found);
  };
  while (addBatch(FEW_CHANGES) < MOST_WORK_PER_POINT);
  if (points.count * MOST_GAIN <= count) return false;
  // New points only get dearer, so the latest price is the best to hope for.
  while (points.count <= count && addBatch(MANY_CHANGES) * (count - points.count) < BUDGET - points.work);
  return points.count > count;
}

class ShallowPoints {
  count = 0;
  work = 0;
  readonly #rng = createRng('shallow points');
  readonly #seen = new Uint8Array(2 ** HASH_BITS / 8);
  readonly #parties: number;
  readonly #margins: Float64Array;
  readonly #ranges: readonly number[];
  /** The least that the issues' values must add up to, for a point to be kept. */
  readonly #floors: Float64Array;
  /** All values of all issues are numbered in one row; those of an issue begin at its start. */
  readonly #starts: Uint32Array;
  /** At `value · parties + party`. */
  readonly #scores: Float64Array;
  readonly #hashes: Int32Array;
  readonly #sums: Float64Array;
  /** The cheapest changes, in rising order of what they cost. */
  readonly #changes: { cost: number; issue: number; from: number; to: number }[] = [];
  /** The best outcome and its neighbours: utilities at `neighbour · parties + party`, shortfalls and hashes. */
  readonly #points: Float64Array;
  readonly #shortfalls = new Float64Array(MOST_NEIGHBOURS);
  readonly #pointHashes = new Int32Array(MOST_NEIGHBOURS);
  readonly #isChanged: Uint8Array;
  #nPoints = 0;

  constructor({ tables, biases, floors, margins }: Merge, nIssues: number) {
    const used = tables.slice(0, nIssues);
    const parties = biases.length;
    this.#parties = parties;
    this.#margins = Float64Array.from(margins);
    this.#ranges = biases.map((_, party) =>
      used.map((table) => rangeOf(table[party]!)).reduce((sum, { min, max }) => sum + max - min, 0),
    );
    this.#floors = Float64Array.from(biases, (bias, party) => floors[nIssues - 1]![party]! + margins[party]! - bias);
    this.#starts = new Uint32Array(nIssues + 1);
    for (const [issue, table] of used.entries()) this.#starts[issue + 1] = this.#starts[issue]! + rowCount(table);
    const nValues = this.#starts[nIssues]!;
    this.#scores = new Float64Array(nValues * parties);
    for (const [issue, table] of used.entries()) {
      for (const [party, column] of table.entries()) {
        for (const [row, score] of column.entries())
          this.#scores[(this.#starts[issue]! + row) * parties + party] = score;
      }
    }
    this.#hashes = new Int32Array(nValues).map(() => this.#rng.int(2 ** HASH_BITS));
    this.#sums = new Float64Array(nValues);
    this.#points = new Float64Array(MOST_NEIGHBOURS * parties);
    this.#isChanged = new Uint8Array(nIssues);
  }

  /** Draws weights, and counts the new points that they prove undominated. */
  addSome(nChanges: number): void {
    const weights = Float64Array.from(this.#ranges, (range) => (1e-6 + this.#rng.next()) / (range || 1));
    const reach = this.#findBest(weights, nChanges);
    this.#nPoints = 1;
    if (!this.#combine(0, 0, reach)) return;
    // Whatever comes within the margins of a point must be among the neighbours.
    const sure = reach - 2 * weights.reduce((sum, weight, party) => sum + weight * this.#margins[party]!, 0);
    for (let point = 0; point < this.#nPoints; point++) {
      const hash = this.#pointHashes[point]!;
      const bit = 1 << (hash & 7);
      if (this.#seen[hash >> 3]! & bit || this.#shortfalls[point]! >= sure) continue;
      this.#seen[hash >> 3]! |= bit;
      if (this.#standsAlone(point)) this.count++;
    }
  }

  /** Makes the best outcome the first point, and lists the changes. Returns a cost below which none is missing. */
  #findBest(weights: Float64Array, nChanges: number): number {
    const [parties, starts, scores, sums, points] = [
      this.#parties,
      this.#starts,
      this.#scores,
      this.#sums,
      this.#points,
    ];
    const changes = this.#changes;
    changes.length = 0;
    points.fill(0, 0, parties);
    let [reach, hash] = [Infinity, 0];
    for (let issue = 0; issue + 1 < starts.length; issue++) {
      const end = starts[issue + 1]!;
      let best = starts[issue]!;
      for (let value = best; value < end; value++) {
        let sum = 0;
        for (let party = 0; party < parties; party++) sum += weights[party]! * scores[value * parties + party]!;
        sums[value] = sum;
        if (sum > sums[best]!) best = value;
      }
      for (let party = 0; party < parties; party++) points[party]! += scores[best * parties + party]!;
      hash ^= this.#hashes[best]!;
      for (let value = starts[issue]!; value < end; value++) {
        const cost = sums[best]! - sums[value]!;
        if (cost >= reach || value === best) continue;
        let at = changes.length;
        for (; at > 0 && changes[at - 1]!.cost > cost; at--) changes[at] = changes[at - 1]!;
        changes[at] = { cost, issue, from: best, to: value };
        if (changes.length > nChanges) reach = changes.pop()!.cost;
      }
    }
    this.#pointHashes[0] = hash;
    this.work += scores.length;
    return reach;
  }

  /** Adds what the changes from `first` on make of a point, within reach. Returns false if that is too many. */
  #combine(point: number, first: number, reach: number): boolean {
    const parties = this.#parties;
    const points = this.#points;
    for (let at = first; at < this.#changes.length; at++) {
      const { cost, issue, from, to } = this.#changes[at]!;
      const shortfall = this.#shortfalls[point]! + cost;
      if (shortfall >= reach) break;
      if (this.#isChanged[issue]) continue;
      if (this.#nPoints === MOST_NEIGHBOURS) return false;
      const next = this.#nPoints++;
      for (let party = 0; party < parties; party++) {
        const gain = this.#scores[to * parties + party]! - this.#scores[from * parties + party]!;
        points[next * parties + party] = points[point * parties + party]! + gain;
      }
      this.#shortfalls[next] = shortfall;
      this.#pointHashes[next] = this.#pointHashes[point]! ^ this.#hashes[from]! ^ this.#hashes[to]!;
      this.work += parties;
      this.#isChanged[issue] = 1;
      const isWhole = this.#combine(next, at + 1, reach);
      this.#isChanged[issue] = 0;
      if (!isWhole) return false;
    }
    return true;
  }

  /** Whether a point is above the floors, and no other comes within the margins of it for every party. */
  #standsAlone(point: number): boolean {
    const parties = this.#parties;
    const points = this.#points;
    const margins = this.#margins;
    const own = point * parties;
    for (let party = 0; party < parties; party++) if (points[own + party]! < this.#floors[party]!) return false;
    this.work += this.#nPoints;
    for (let rival = 0; rival < this.#nPoints * parties; rival += parties) {
      let party = 0;
      while (party < parties && points[rival + party]! >= points[own + party]! - margins[party]!) party++;
      if (party === parties && rival !== own) return false;
    }
    return true;
  }
}
