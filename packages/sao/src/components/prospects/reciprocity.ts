/** A new offer must be this much likelier after a new one than after a repeat. */
const CLEAR_GAP = 0.7;

/** Tells whether a partner moves only when it is shown something new. */
export class Reciprocity {
  /** Each count starts as if one new offer had been made, and two repeats, and half of each answered with a new one. */
  readonly #afterNew = { turns: 1, moves: 0.5 };
  readonly #afterRepeat = { turns: 2, moves: 1 };
  #wasNew: boolean | undefined;

  get isShown(): boolean {
    const [afterNew, afterRepeat] = [this.#afterNew, this.#afterRepeat];
    return afterNew.moves / afterNew.turns - afterRepeat.moves / afterRepeat.turns > CLEAR_GAP;
  }

  sent(isNew: boolean): void {
    this.#wasNew = isNew;
  }

  received(isNew: boolean): void {
    if (this.#wasNew === undefined) return;
    const counts = this.#wasNew ? this.#afterNew : this.#afterRepeat;
    counts.turns++;
    if (isNew) counts.moves++;
  }
}
