// What a centre can expect to end with, by backward induction over the summaries that its deals can come to.
import type { Outcome, Rng } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { CentreUfun } from '../ufuns/centre-ufun.ts';
import type { Deals } from '../ufuns/summing.ts';

/** A larger space is stood in for by so many random outcomes. */
const MOST_OUTCOMES = 64;
/** Summaries that are kept for each edge, however small the budget. */
const FEWEST_KEPT = 16;

export interface ForecastOptions {
  /** A session is expected to give the best of this many random outcomes, unless no deal is better. */
  readonly choices: number;
  /** About the most pairs of a summary and an outcome to weigh. */
  readonly budget: number;
  readonly rng: Rng;
}

/** The deals up to some edge. */
interface Position {
  readonly summary: unknown;
  readonly hasDeal: boolean;
}

interface Entry extends Position {
  /** Summaries that are near in this are taken to have like prospects. */
  readonly measure: number;
  expected: number;
}

/** The positions before one edge's session. */
interface Stage {
  readonly byKey: Map<unknown, Entry>;
  /** Those with a deal, by measure. */
  readonly sorted: readonly Entry[];
}

const NO_DEAL = Symbol('no deal');

export class Forecast<O extends Outcome> {
  /** Whether it holds every position that the later sessions can come to, and so serves those too. */
  isComplete = true;
  readonly #ufun: CentreUfun<O>;
  /** By edge. */
  readonly #stages: Stage[] = [];

  constructor(ufun: CentreUfun<O>, deals: Deals<O>, { choices, budget, rng }: ForecastOptions) {
    this.#ufun = ufun;
    const [first, { spaces }] = [deals.length, ufun];
    const options = spaces.map((space, edge) => (edge < first ? [] : this.#outcomesOf(space, rng)));
    const nOptions = options.reduce((sum, { length }) => sum + length, 0);
    const width = Math.max(FEWEST_KEPT, Math.floor(budget / nOptions));
    let positions: Iterable<Position> = [this.#positionOf(deals)];
    for (let edge = first; edge < spaces.length - 1; edge++) {
      const reached = [...positions].flatMap((from) =>
        [null, ...options[edge]!].map((deal) => this.#after(from, edge, deal)),
      );
      this.#stages[edge + 1] = this.#stageOf(reached, width);
      positions = this.#stages[edge + 1]!.byKey.values();
    }
    for (let edge = spaces.length - 1; edge > first; edge--) {
      const chances = chancesByRank(options[edge]!.length, choices);
      for (const entry of this.#stages[edge]!.byKey.values()) {
        const worth = (deal: O | null) => this.#expected(this.#after(entry, edge, deal), edge + 1);
        const [without, ranked] = [worth(null), Float64Array.from(options[edge]!, worth).sort()];
        entry.expected = ranked.reduce((sum, utility, rank) => sum + chances[rank]! * Math.max(utility, without), 0);
      }
    }
  }

  /** The final utility to expect from each way in which the session after these deals can end. */
  after(deals: Deals<O>): (deal: O | null) => number {
    const [from, edge] = [this.#positionOf(deals), deals.length];
    return (deal) => this.#expected(this.#after(from, edge, deal), edge + 1);
  }

  #outcomesOf(space: OutcomeSpace<O>, rng: Rng): O[] {
    if (space.cardinality <= MOST_OUTCOMES) return [...space];
    this.isComplete = false;
    return Array.from({ length: MOST_OUTCOMES }, () => space.random(rng));
  }

  #positionOf(deals: Deals<O>): Position {
    return { summary: this.#ufun.summarize(deals), hasDeal: deals.some((deal) => deal !== null) };
  }

  #after({ summary, hasDeal }: Position, edge: number, deal: O | null): Position {
    return { summary: this.#ufun.summing.add(summary, edge, deal), hasDeal: hasDeal || deal !== null };
  }

  #keyOf({ summary, hasDeal }: Position): unknown {
    return hasDeal ? (this.#ufun.summing.key?.(summary) ?? summary) : NO_DEAL;
  }

  #measureOf(summary: unknown): number {
    return typeof summary === 'number' ? summary : this.#ufun.summing.utility(summary);
  }

  #stageOf(reached: readonly Position[], width: number): Stage {
    const distinct = new Map(reached.map((position) => [this.#keyOf(position), position]));
    const entries = Array.from(distinct.values(), ({ summary, hasDeal }): Entry => {
      return { summary, hasDeal, measure: hasDeal ? this.#measureOf(summary) : 0, expected: 0 };
    });
    const all = entries.filter(({ hasDeal }) => hasDeal).sort((a, b) => a.measure - b.measure);
    const evenly = (_: unknown, at: number) => all[Math.round((at * (all.length - 1)) / (width - 1))]!;
    const sorted = all.length <= width ? all : Array.from({ length: width }, evenly);
    this.isComplete &&= sorted === all;
    const kept = [...sorted, ...entries.filter(({ hasDeal }) => !hasDeal)];
    return { byKey: new Map(kept.map((entry) => [this.#keyOf(entry), entry])), sorted };
  }

  #expected(position: Position, edge: number): number {
    const stage = this.#stages[edge];
    if (!stage) return position.hasDeal ? this.#ufun.summing.utility(position.summary) : this.#ufun.reservedValue;
    return (
      stage.byKey.get(this.#keyOf(position))?.expected ?? interpolate(stage.sorted, this.#measureOf(position.summary))
    );
  }
}

/** The chance that each of `count` outcomes, from the worst up, is the best of so many draws. */
function chancesByRank(count: number, draws: number): number[] {
  return Array.from({ length: count }, (_, rank) => ((rank + 1) / count) ** draws - (rank / count) ** draws);
}

function interpolate(sorted: readonly Entry[], measure: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sorted[middle]!.measure < measure) low = middle;
    else high = middle;
  }
  const [below, above] = [sorted[low]!, sorted[high]!];
  if (measure <= below.measure) return below.expected;
  if (measure >= above.measure || below.measure === -Infinity) return above.expected;
  return (
    below.expected + ((measure - below.measure) / (above.measure - below.measure)) * (above.expected - below.expected)
  );
}
