import { createRng, limits, type Outcome, type Rng } from '@counteroffer/core';
import { differentOutcomes, isCountable, mostRecords } from '@counteroffer/outcomes/internal';
import type { Valuation } from '../valuation.ts';
import { isListable, isSeparable } from './additive/axis.ts';
import { MOST_PRESORTED } from './choice.ts';
import { gridSize } from './grid-size.ts';
import { layoutOf } from './partial/layout.ts';
import { lazyRanking } from './partial/lazy-ranking.ts';
import { FullRanking } from './sorted/full-ranking.ts';
import type { Ranking } from './sorted/ranking.ts';
import { UtilityTable } from './sorted/utility-table.ts';

interface Numbered<O> {
  outcomeAt(index: number): O;
}

/** Outcomes with their ranking, which is sorted in full once that has been earned. */
export class RankedOutcomes<O extends Outcome> {
  readonly outcomes: Numbered<O>;
  #ranking: Ranking;

  constructor(outcomes: Numbered<O>, ranking: Ranking) {
    this.outcomes = outcomes;
    this.#ranking = ranking;
  }

  get ranking(): Ranking {
    const ranking = this.#ranking.earned();
    if (ranking !== this.#ranking) this.#ranking = ranking;
    return ranking;
  }

  sort(): void {
    this.#ranking = this.#ranking.sorted();
  }

  at(rank: number): O {
    return this.outcomes.outcomeAt(this.ranking.indexAt(rank));
  }
}

export function canRankAll<O extends Outcome>(valuation: Valuation<O>): boolean {
  const { space } = valuation;
  if (!isSeparable(valuation)) return isCountable(space) && gridSize(space, 1) <= MOST_PRESORTED;
  if (space.cardinality <= limits.listedOutcomes) return true;
  return valuation.terms.every(isListable) && layoutOf(space.issues.map(({ size }) => size)) !== undefined;
}

/** All of a valuation's outcomes if they can be ranked, and otherwise a fixed sample with the extremes. */
export function rankOutcomes<O extends Outcome>(valuation: Valuation<O>, extremes: readonly O[]): RankedOutcomes<O> {
  const { space } = valuation;
  if (canRankAll(valuation)) return new RankedOutcomes(space, lazyRanking(valuation, space));
  const drawn = [...extremes, ...drawSample(valuation, defaultSamples(valuation), createRng('ranks'))];
  return rankList(valuation, [...new Map(drawn.map((outcome) => [space.key(outcome), outcome])).values()]);
}

export function defaultSamples<O extends Outcome>({ space }: Valuation<O>): number {
  return Math.min(10_000, Math.ceil(mostRecords(space) / 100));
}

export function drawSample<O extends Outcome>({ space }: Valuation<O>, count: number, rng: Rng): O[] {
  // With no outcome at all, `random` says so.
  space.random(rng);
  return differentOutcomes(space, count, rng);
}

export function rankList<O extends Outcome>(valuation: Valuation<O>, outcomes: readonly O[]): RankedOutcomes<O> {
  const table = new UtilityTable(Float64Array.from(outcomes, (outcome) => valuation.utility(outcome)));
  return new RankedOutcomes({ outcomeAt: (index) => outcomes[index]! }, new FullRanking(table));
}
