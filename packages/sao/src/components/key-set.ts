/** Smaller keys get a bit each, in words of 30 so that V8 keeps them as small integers. */
const MOST_MARKED = 30 * 128;

/** Counts different keys of outcomes. A new `Set` grows by copying, which was a tenth of a short session. */
export class KeySet {
  size = 0;
  readonly #words: number[] = new Array(MOST_MARKED / 30).fill(0);
  #others: Set<number | string> | undefined;

  add(key: number | string): void {
    if (typeof key === 'number' && key < MOST_MARKED) {
      const word = (key / 30) | 0;
      const bit = 1 << (key - 30 * word);
      if ((this.#words[word]! & bit) === 0) this.size++;
      this.#words[word]! |= bit;
      return;
    }
    this.#others ??= new Set();
    if (!this.#others.has(key)) this.size++;
    this.#others.add(key);
  }
}
