import type { NamedIssue } from '@counteroffer/outcomes';
import { type CompiledRectangles, meets } from './compile-rectangles.ts';

/** The most 32-bit words that the masks may take. */
const MOST_WORDS = 1 << 18;

/**
 * Sums rectangles 32 at a time, with no branch for each bound. Each value of each issue has a mask with a bit for
 * each rectangle that it is inside of, so an outcome is inside those that all its values' masks share.
 */
export class RectangleMasks {
  /** The words of one mask. */
  readonly #words: number;
  /** Where each issue's masks start. */
  readonly #starts: Int32Array;
  readonly #masks: Int32Array;
  /** A bit for each rectangle that pays outside. */
  readonly #inverted: Int32Array;
  readonly #pays: Float64Array;
  readonly #rows: Int32Array;

  /** Masks for one flat sum over small finite issues; otherwise nothing. */
  static of(issues: readonly NamedIssue[], compiled: CompiledRectangles): RectangleMasks | undefined {
    const { root, rectangles } = compiled;
    const isFlatSum =
      root.aggregate === 'sum' && root.weight === 1 && root.members.every((member) => typeof member === 'number');
    const words = Math.ceil(rectangles.length / 32);
    const length = issues.reduce((sum, { size }) => sum + size * words, 0);
    return isFlatSum && length <= MOST_WORDS ? new RectangleMasks(issues, compiled, words, length) : undefined;
  }

  private constructor(
    issues: readonly NamedIssue[],
    { rectangles }: CompiledRectangles,
    words: number,
    length: number,
  ) {
    this.#words = words;
    this.#starts = new Int32Array(issues.length);
    for (let at = 1; at < issues.length; at++) this.#starts[at] = this.#starts[at - 1]! + issues[at - 1]!.size * words;
    this.#masks = new Int32Array(length).fill(-1);
    this.#inverted = new Int32Array(words);
    // The last word's spare bits stand for rectangles that pay 0.
    this.#pays = new Float64Array(32 * words);
    this.#rows = new Int32Array(issues.length);
    for (const [index, { bounds, inside, outside }] of rectangles.entries()) {
      const [word, bit] = [index >>> 5, 1 << (index & 31)];
      this.#pays[index] = inside + outside;
      if (outside !== 0) this.#inverted[word]! |= bit;
      for (const bound of bounds) {
        for (let position = 0; position < issues[bound.issue]!.size; position++) {
          if (!meets(bound, position)) this.#masks[this.#starts[bound.issue]! + position * words + word]! &= ~bit;
        }
      }
    }
  }

  /** The total pay, added up in the rectangles' order. */
  pay(positions: ArrayLike<number>): number {
    const [rows, masks] = [this.#rows, this.#masks];
    for (let at = 0; at < rows.length; at++) rows[at] = this.#starts[at]! + positions[at]! * this.#words;
    let total = 0;
    for (let word = 0; word < this.#words; word++) {
      let inside = -1;
      for (let at = 0; at < rows.length; at++) inside &= masks[rows[at]! + word]!;
      for (let paying = inside ^ this.#inverted[word]!; paying !== 0; paying &= paying - 1) {
        total += this.#pays[32 * word + 31 - Math.clz32(paying & -paying)]!;
      }
    }
    return total;
  }
}
