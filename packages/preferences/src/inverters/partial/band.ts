import { type Chance, RangeHash } from '../range-hash.ts';
import type { Lines } from './lines.ts';

/** Cuts by utility in a row that may leave over half of a band. */
const MOST_FAILURES = 5;

/** A line's levels from `from` to before `to`. */
export interface Piece {
  readonly line: number;
  readonly from: number;
  readonly to: number;
}

/** The outcomes with the ranks from `first` to before `end`. Their utilities lie between `bottom` and `top`. */
export interface Band {
  readonly first: number;
  readonly end: number;
  readonly top: number;
  readonly bottom: number;
  /** In the order of their lines. None is empty. */
  readonly pieces: readonly Piece[];
}

export function wholeBand({ count, rows, levels }: Lines, top: number, bottom: number): Band {
  const pieces: Piece[] = [];
  for (let line = 0; line < count; line++) pieces.push({ line, from: 0, to: levels.count });
  return { first: 0, end: count * rows, top, bottom, pieces };
}

/** Cuts a band at a utility, and gives the part that holds a rank. Outcomes on the cut go above it if `countsTies`. */
export function partWith(lines: Lines, band: Band, rank: number, utility: number, countsTies: boolean): Band {
  const { cuts, levels } = lines;
  let edge = band.first;
  for (const { line, from } of band.pieces) {
    cuts[line] = lines.cut(line, utility, countsTies);
    edge += levels.starts[cuts[line]]! - levels.starts[from]!;
  }
  lines.work += band.pieces.length;
  const isAbove = rank < edge;
  const pieces: Piece[] = [];
  for (const piece of band.pieces) {
    const from = isAbove ? piece.from : cuts[piece.line]!;
    const to = isAbove ? cuts[piece.line]! : piece.to;
    if (from < to) pieces.push({ line: piece.line, from, to });
  }
  return isAbove
    ? { first: band.first, end: edge, top: band.top, bottom: utility, pieces }
    : { first: edge, end: band.end, top: utility, bottom: band.bottom, pieces };
}

/**
 * The band of the outcomes that tie with the one at a rank; its `top` is their utility. Interpolation narrows a band
 * quickly where utilities are even, bisection where they are not, and a random pivot under any skew or ties.
 */
export function tiesAt(lines: Lines, whole: Band, rank: number): Band {
  let band = whole;
  for (let failures = 0; failures < MOST_FAILURES && band.end - band.first > 1; ) {
    const size = band.end - band.first;
    const utility = failures === 0 ? interpolated(band, rank) : (band.top + band.bottom) / 2;
    band = partWith(lines, band, rank, utility, true);
    failures = band.end - band.first > size / 2 ? failures + 1 : 0;
  }
  for (let chance = new RangeHash(band.first, band.end); ; ) {
    const [size, pivot] = [band.end - band.first, anyUtility(lines, band, chance)];
    band = partWith(lines, band, rank, pivot, true);
    if (band.end - band.first < size) continue;
    band = partWith(lines, band, rank, pivot, false);
    if (band.top === pivot) return band;
  }
}

/** A utility a little past the rank's, seen from the nearer end, so that the cut takes the greater part away. */
function interpolated({ first, end, top, bottom }: Band, rank: number): number {
  const [above, below] = [rank - first + 0.5, end - rank - 0.5];
  const margin = Math.sign(below - above) * Math.sqrt(Math.min(above, below));
  return Math.min(Math.max(top - ((above + margin) / (end - first)) * (top - bottom), bottom), top);
}

/** That of a level drawn evenly from all the pieces' levels. */
function anyUtility(lines: Lines, { pieces }: Band, chance: Chance): number {
  let rest = Math.floor(chance.next() * pieces.reduce((levels, { from, to }) => levels + to - from, 0));
  let at = 0;
  for (; rest >= pieces[at]!.to - pieces[at]!.from; at++) rest -= pieces[at]!.to - pieces[at]!.from;
  return lines.utilityAt(pieces[at]!.line, pieces[at]!.from + rest);
}
