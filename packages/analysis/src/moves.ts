import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { sharedSpace } from './parties.ts';
import { sum } from './solutions.ts';
import { lowestEqual, toleranceOf } from './tolerance.ts';

/** How an offer differs from the same party's last, after Hindriks, Jonker and Tykhonov. */
export type MoveKind =
  /** Worse for the mover, and no worse for the others. */
  | 'concession'
  /** Better for the mover, and no better for the others. */
  | 'selfish'
  /** The same for the mover, and better for the others. */
  | 'nice'
  /** Better for both. */
  | 'fortunate'
  /** No better for the mover, and worse for the others. */
  | 'unfortunate'
  /** The same for both. */
  | 'silent';

/** How small a change `classifyMoves` counts as none. */
export interface MoveOptions {
  /** A change of utility up to this much counts as none. Default: only rounding. */
  readonly threshold?: number;
}

/** By the mover's change, then the others': worse, the same, better. */
const KINDS = [
  ['unfortunate', 'concession', 'concession'],
  ['unfortunate', 'silent', 'nice'],
  ['selfish', 'selfish', 'fortunate'],
] as const;

/**
 * The kind of each offer, or `null` for a party's first and for a mediator's, whose party is -1.
 * Utilities are undiscounted, and the others' are added up.
 *
 * @example classifyMoves([buyer, seller], result.offers)
 */
export function classifyMoves<O extends Outcome>(
  ufuns: readonly Ufun<O>[],
  offers: readonly { readonly party: number; readonly outcome: NoInfer<O> }[],
  options: MoveOptions = {},
): (MoveKind | null)[] {
  checkStrayOptions('classifyMoves', arguments, 3);
  sharedSpace('classifyMoves', ufuns, 2);
  checkOptions('classifyMoves', options, ['threshold']);
  const threshold = checkNumber('classifyMoves: threshold', options.threshold ?? 0, { min: 0 });
  if (!Array.isArray(offers)) throw invalidOption('classifyMoves: the offers', 'an array', offers);
  const points = offers.map((offer, at) => {
    checkNumber(`The party of offer ${at}`, offer?.party, { integer: true, min: -1, max: ufuns.length - 1 });
    return ufuns.map((ufun) => ufun.evaluate(ufun.space.validate(offer.outcome)));
  });
  const tolerances = ufuns.map((_, party) => toleranceOf(points.map((point) => point[party]!)));
  const change = (from: number, to: number, tolerance: number) =>
    to < lowestEqual(from, tolerance + threshold) ? 0 : from < lowestEqual(to, tolerance + threshold) ? 2 : 1;

  const latest = new Map<number, readonly number[]>();
  return offers.map(({ party }, at) => {
    const [before, now] = [latest.get(party), points[at]!];
    latest.set(party, now);
    if (before === undefined || party < 0) return null;
    const others = (numbers: readonly number[]) => sum(numbers.toSpliced(party, 1));
    const own = change(before[party]!, now[party]!, tolerances[party]!);
    return KINDS[own][change(others(before), others(now), others(tolerances))];
  });
}
