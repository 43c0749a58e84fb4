import type { Rng } from '@counteroffer/core';
import type { NumberRule } from '@counteroffer/core/internal';
import { checkSizes } from '../../core/config-checks.ts';
import { type Drawn, drawInteger, rangeOf } from '../../core/generation/drawn.ts';
import type { Range } from '../../core/terms.ts';
import { MOST_DAYS } from '../config/check-config.ts';

/** For each parameter, its bounds and its default. One whose bounds say `integer` is drawn as one. */
export type ParameterTable<Name extends string> = Readonly<Record<Name, readonly [rule: NumberRule, fallback: Drawn]>>;

export const DAYS = { integer: true, min: 1, max: MOST_DAYS };
export const COUNT = { integer: true, min: 0, max: 2000 };
export const POSITIVE_COUNT = { ...COUNT, min: 1 };
export const UNITS = { integer: true, min: 0, max: 1e12 };

/** A generator's parameters, each checked once and drawn as often as needed. */
export class Draws<Name extends string> {
  readonly rng: Rng;
  readonly #table: ParameterTable<Name>;
  readonly #ranges: ReadonlyMap<Name, Range>;

  constructor(table: ParameterTable<Name>, given: { readonly [N in Name]?: Drawn }, rng: Rng) {
    this.rng = rng;
    this.#table = table;
    const names = Object.keys(table) as Name[];
    this.#ranges = new Map(names.map((name) => [name, rangeOf(name, given[name] ?? table[name][1], table[name][0])]));
  }

  range(name: Name): Range {
    return this.#ranges.get(name)!;
  }

  most(name: Name): number {
    return this.range(name)[1];
  }

  draw(name: Name): number {
    const range = this.range(name);
    return this.#table[name][0].integer ? drawInteger(this.rng, range) : this.rng.uniform(...range);
  }

  /** As many items as a draw says. */
  list<T>(name: Name, make: (at: number) => T): T[] {
    return Array.from({ length: this.draw(name) }, (_, at) => make(at));
  }

  /** As many different items as a draw says, or all, in their order. */
  sample<T>(name: Name, items: readonly T[]): T[] {
    const chosen = new Set(this.rng.shuffle(items).slice(0, this.draw(name)));
    return items.filter((item) => chosen.has(item));
  }
}

/** Refuses parameters whose largest world has too many of these, before any of it is drawn. */
export function checkDrawnSize(nProfiles: number, nDemands: number): void {
  checkSizes([
    [nProfiles, 200_000, 'profiles'],
    [nDemands, 5_000_000, 'daily demands'],
  ]);
}
