import type { GameSet } from './game-set.ts';

type Batches = Iterator<number[], void>;

/**
 * Deals the missing games to workers. Preparing a scenario can cost more than playing it, so each worker gets scenarios
 * of its own, and joins another's only when none is left.
 */
export class Dealer {
  readonly #played: GameSet;
  readonly #gamesPerScenario: number;
  /** The scenarios that are being played, the latest last. */
  #begun: Batches[] = [];
  /** The first game of the next scenario. */
  #next = 0;

  constructor(played: GameSet, nScenarios: number) {
    this.#played = played;
    this.#gamesPerScenario = played.total / nScenarios;
  }

  /** The batches for one worker. */
  *hand(): Generator<number[], void> {
    for (let batches = this.#choose(); batches; batches = this.#choose()) {
      for (let batch = batches.next(); !batch.done; batch = batches.next()) yield batch.value;
      this.#begun = this.#begun.filter((other) => other !== batches);
    }
  }

  #choose(): Batches | undefined {
    if (this.#next < this.#played.total) {
      this.#begun.push(this.#played.missing(this.#next, this.#next + this.#gamesPerScenario));
      this.#next += this.#gamesPerScenario;
    }
    return this.#begun.at(-1);
  }
}
