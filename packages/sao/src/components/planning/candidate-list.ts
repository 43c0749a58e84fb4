import type { Ufun } from '@counteroffer/preferences';
import { countAtLeast } from '../ranks.ts';
import type { Costs } from '../search/costs.ts';
import { Staircase } from '../search/staircase.ts';
import { TradeOffs } from '../search/trade-offs.ts';
import type { Candidate, Candidates } from './candidates.ts';

/** One session's candidates from the best down, each in an entry that holds what is known of it. */
export class CandidateList<Entry extends { readonly candidate: Candidate }> {
  readonly entries: Entry[];
  readonly #utilities: number[];
  readonly #candidates: Candidates;
  readonly #tradeOffs: TradeOffs;
  readonly #entryOf: (candidate: Candidate) => Entry;

  constructor(ufun: Ufun, candidates: Candidates, entryOf: (candidate: Candidate) => Entry) {
    this.entries = candidates.list.map(entryOf);
    this.#utilities = candidates.list.map(({ utility }) => utility);
    this.#candidates = candidates;
    this.#tradeOffs = new TradeOffs(ufun);
    this.#entryOf = entryOf;
  }

  /** How many entries are worth at least that much. */
  countFrom(utility: number): number {
    return countAtLeast(this.#utilities, utility);
  }

  /** Of the entries that are worth at least that much, the one with the least finite cost. Ties go to the better. */
  cheapestFrom(utility: number, costOf: (entry: Entry) => number): Entry | undefined {
    let chosen: Entry | undefined;
    let least = Infinity;
    for (let at = 0, count = this.countFrom(utility); at < count; at++) {
      const cost = costOf(this.entries[at]!);
      if (cost >= least) continue;
      chosen = this.entries[at];
      least = cost;
    }
    return chosen;
  }

  /** The candidate's entry, which is made if there is none yet. */
  add(candidate: Candidate): Entry {
    const { utility, key } = candidate;
    const place = this.countFrom(utility);
    for (let at = place - 1; this.#utilities[at] === utility; at--) {
      if (this.entries[at]!.candidate.key === key) return this.entries[at]!;
    }
    const entry = this.#entryOf(candidate);
    this.entries.splice(place, 0, entry);
    this.#utilities.splice(place, 0, utility);
    return entry;
  }

  /** Adds up to `most` points of the frontier of utility against a cost, which a sample of a large space would miss. */
  explore(of: Costs['of'], floor: number, most: number): void {
    if (this.#candidates.isComplete) return;
    const frontier = new Staircase();
    this.#tradeOffs.explore({ of, takesLargest: false }, floor, frontier);
    const count = frontier.countFrom(floor);
    const stride = Math.ceil(count / most);
    for (let step = count - 1; step >= 0; step -= stride) this.add(this.#candidates.describe(frontier.outcomeAt(step)));
  }
}
