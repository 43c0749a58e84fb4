import type { Rng } from '@counteroffer/core';
import { sum } from './terms.ts';

interface Sharing {
  readonly nFactories: number;
  /** The most for one factory. No total may exceed that of all together. */
  readonly cap: number;
  readonly predictability: number;
}

/** Splits each day's total among factories, near standing shares that are drawn once. Rounding may shift a total. */
export function shareOut(
  rng: Rng,
  totals: readonly number[],
  { nFactories, cap, predictability }: Sharing,
): number[][] {
  const afresh = (units: number) => deal(rng, new Array<number>(nFactories).fill(0), units, cap);
  const standing = afresh(Math.round(sum(totals) / totals.length));
  const whole = sum(standing);
  return totals.map((total) => {
    if (predictability < 0.01 || whole === 0) return afresh(total);
    const scaled = standing.map((share) => Math.round((share * total) / whole));
    const shares = scaled.map((share) => Math.min(share, cap));
    const moved = Math.min(Math.round((1 - predictability) * total), nFactories * cap - total, sum(shares));
    move(rng, shares, moved, -1, 0);
    return deal(rng, shares, moved + sum(scaled.map((share) => Math.max(0, share - cap))), cap);
  });
}

/** Adds units one at a time, each to a random share that is below the cap, while there is one. */
export function deal(rng: Rng, shares: number[], units: number, cap = Infinity): number[] {
  move(rng, shares, units, 1, cap);
  return shares;
}

function move(rng: Rng, shares: number[], units: number, change: 1 | -1, bound: number): void {
  const open: number[] = [];
  for (let at = 0; at < shares.length; at++) if (shares[at] !== bound) open.push(at);
  for (let left = units; left > 0 && open.length > 0; left--) {
    const place = rng.int(open.length);
    const at = open[place]!;
    shares[at]! += change;
    if (shares[at] === bound) open.splice(place, 1);
  }
}
