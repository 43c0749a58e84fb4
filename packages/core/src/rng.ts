/// <reference path="./alea.d.ts" />
import type { PRNG } from 'seedrandom';
// The package's entry point would also load six other generators and Node's crypto.
import alea from 'seedrandom/lib/alea.js';
import { invalidOption } from './checks.ts';
import { checkStrayOptions } from './stray-options.ts';

/** What fixes a random stream. A number and its text, such as `7` and `'7'`, are the same seed. */
export type Seed = number | string;

/** A seeded stream of random numbers. */
export class Rng {
  readonly #path: readonly Seed[];
  // Seeding costs more than a turn, and most negotiators never draw.
  #generator: PRNG | undefined;

  /** @internal */
  constructor(path: readonly Seed[]) {
    this.#path = path;
  }

  get #source(): PRNG {
    this.#generator ??= alea(JSON.stringify(this.#path.map(String)));
    return this.#generator;
  }

  /** @internal Pays for the seeding before anything is timed, and draws nothing. */
  seedNow(): void {
    this.#generator = this.#source;
  }

  /** A stream of its own, fixed by this one's seed and the name, whatever either has drawn. */
  stream(name: Seed): Rng {
    return new Rng([...this.#path, name]);
  }

  /** A number in [0, 1). */
  next(): number {
    return this.#source.double();
  }

  /** A number between `min` and `max`. */
  uniform(min: number, max: number): number {
    return Math.min(max, min + (max - min) * this.next());
  }

  /** A draw from the standard normal distribution (Box and Muller). Its last digit may differ between engines. */
  normal(): number {
    checkStrayOptions('rng.normal', arguments, 0);
    return Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
  }

  /** An integer from 0 to `count - 1`. */
  int(count: number): number {
    if (!Number.isSafeInteger(count) || count < 1) throw invalidOption('rng.int: count', 'a positive integer', count);
    // Past 2^32, scaling a 53-bit fraction would visibly favour some integers.
    return count <= 2 ** 32 ? Math.floor(this.next() * count) : Number(this.bigint(BigInt(count)));
  }

  /** A big integer from 0 to `count - 1`. */
  bigint(count: bigint): bigint {
    if (typeof count !== 'bigint' || count < 1n) throw invalidOption('rng.bigint: count', 'a positive bigint', count);
    const bits = (count - 1n).toString(2).length;
    for (;;) {
      let draw = 0n;
      for (let drawn = 0; drawn < bits; drawn += 32) draw = (draw << 32n) | BigInt(this.#source.int32() >>> 0);
      draw = BigInt.asUintN(bits, draw);
      if (draw < count) return draw;
    }
  }

  /** One of the items, each as likely as the others. */
  pick<T>(items: ArrayLike<T>): T {
    checkStrayOptions('rng.pick', arguments, 1);
    if (!(items.length > 0)) throw invalidOption('rng.pick: items', 'a list with at least one item', items);
    return items[this.int(items.length)]!;
  }

  /** The items in random order, as a new array. */
  shuffle<T>(items: Iterable<T>): T[] {
    checkStrayOptions('rng.shuffle', arguments, 1);
    const shuffled = [...items];
    for (let last = shuffled.length - 1; last > 0; last--) {
      const other = this.int(last + 1);
      [shuffled[last], shuffled[other]] = [shuffled[other]!, shuffled[last]!];
    }
    return shuffled;
  }
}

/** Creates a random stream. The same seed gives the same draws on every platform, up to `normal`'s last digit. */
export function createRng(seed: Seed): Rng {
  checkStrayOptions('createRng', arguments, 1);
  if (typeof seed !== 'string' && !Number.isFinite(seed)) throw invalidOption('seed', 'a number or a string', seed);
  return new Rng([seed]);
}
