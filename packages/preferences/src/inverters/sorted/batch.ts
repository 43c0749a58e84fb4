// The inner loops of the sorts. Each reads four entries before it writes any: where speculative store bypass is off, as
// on many cloud hosts, a read waits for the address of every write before it, which makes a plain loop several times
// slower. And `+number` tells V8 once that a parameter is a float. It would check on every pass.
// Counts never pass through an array with floats, as in `[top, count] = [0.5, 0]`: V8 would take them for floats from
// then on, and compile these loops again.
import { OVERRUN } from './buckets.ts';
import { capped, type UtilityTable } from './utility-table.ts';

/** Keys with their utilities, few enough for the cache. A utility's bucket is `(top − utility) × scale`. */
export class Batch {
  readonly capacity: number;
  readonly keys: Int32Array;
  readonly utilities: Float64Array;
  count = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
    this.keys = new Int32Array(capacity + OVERRUN);
    this.utilities = new Float64Array(capacity + OVERRUN);
  }

  /** Takes the first `count` of its keys, and finds their utilities. */
  lookUp(table: UtilityTable, count: number): void {
    const { rows, columns, shift, mask } = table;
    const cap = +table.cap;
    const { keys, utilities } = this;
    for (let at = 0; at < count; at += 4) {
      const a = rows[keys[at]! >> shift]! + columns[keys[at]! & mask]!;
      const b = rows[keys[at + 1]! >> shift]! + columns[keys[at + 1]! & mask]!;
      const c = rows[keys[at + 2]! >> shift]! + columns[keys[at + 2]! & mask]!;
      const d = rows[keys[at + 3]! >> shift]! + columns[keys[at + 3]! & mask]!;
      utilities[at] = capped(a, cap);
      utilities[at + 1] = capped(b, cap);
      utilities[at + 2] = capped(c, cap);
      utilities[at + 3] = capped(d, cap);
    }
    this.count = count;
  }

  /** Adds to each bucket's count in `bounds`. */
  tally(bounds: Int32Array, givenTop: number, givenScale: number): void {
    const top = +givenTop;
    const scale = +givenScale;
    const { utilities, count } = this;
    const singles = singlesOf(count);
    for (let at = 0; at < singles; at++) bounds[((top - utilities[at]!) * scale) | 0]!++;
    for (let at = singles; at < count; at += 4) {
      const a = ((top - utilities[at]!) * scale) | 0;
      const b = ((top - utilities[at + 1]!) * scale) | 0;
      const c = ((top - utilities[at + 2]!) * scale) | 0;
      const d = ((top - utilities[at + 3]!) * scale) | 0;
      bounds[a]!++;
      bounds[b]!++;
      bounds[c]!++;
      bounds[d]!++;
    }
  }

  /** Puts each key at the next place of its bucket in `target`, and moves that bucket's bound on. */
  deal(bounds: Int32Array, givenTop: number, givenScale: number, target: Int32Array): void {
    const top = +givenTop;
    const scale = +givenScale;
    const { utilities, keys, count } = this;
    const singles = singlesOf(count);
    for (let at = 0; at < singles; at++) target[bounds[((top - utilities[at]!) * scale) | 0]!++] = keys[at]!;
    for (let at = singles; at < count; at += 4) {
      const a = ((top - utilities[at]!) * scale) | 0;
      const b = ((top - utilities[at + 1]!) * scale) | 0;
      const c = ((top - utilities[at + 2]!) * scale) | 0;
      const d = ((top - utilities[at + 3]!) * scale) | 0;
      const p = bounds[a]!++;
      const q = bounds[b]!++;
      const r = bounds[c]!++;
      const s = bounds[d]!++;
      target[p] = keys[at]!;
      target[q] = keys[at + 1]!;
      target[r] = keys[at + 2]!;
      target[s] = keys[at + 3]!;
    }
  }
}

/** How many entries are taken singly before the rest go in fours. Never none, so that V8 has seen both loops run. */
function singlesOf(count: number): number {
  return ((count - 1) & 3) + 1;
}
