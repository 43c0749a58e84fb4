import type { Staircase } from './staircase.ts';

const CELLS = 1024;
/** Far more than the rounding by which a staircase's cost can rise as steps are added. */
const MARGIN = 1e-9;

/**
 * Tells by one look-up that a staircase will not admit an outcome, for most of those that it will not. It stays right
 * as steps are added, since they only make the staircase harder to beat.
 */
export class Sieve {
  readonly #top: number;
  readonly #cellsPerUtility: number;
  /** For each band of utility from the top down, the least cost of the steps above it. */
  readonly #ceilings = new Float64Array(CELLS + 1);

  /** The staircase needs two steps or more. */
  constructor({ utilities, costs }: Staircase) {
    this.#top = utilities[0]!;
    this.#cellsPerUtility = CELLS / (this.#top - utilities.at(-1)!);
    for (let cell = 0, step = 0, ceiling = Infinity; cell <= CELLS; cell++) {
      for (; step < costs.length && this.#cellOf(utilities[step]!) < cell; step++) ceiling = costs[step]!;
      this.#ceilings[cell] = ceiling + Math.abs(ceiling) * MARGIN;
    }
  }

  rulesOut(utility: number, cost: number): boolean {
    return cost > this.#ceilings[this.#cellOf(utility)]!;
  }

  #cellOf(utility: number): number {
    return Math.max(0, Math.min(CELLS, (this.#top - utility) * this.#cellsPerUtility)) | 0;
  }
}
