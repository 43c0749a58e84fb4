import { RangeHash } from '../range-hash.ts';
import type { Lines } from './lines.ts';

/** A line's places from `from` to before `to`. */
export interface Piece {
  readonly line: number;
  readonly from: number;
  readonly to: number;
}

/** The outcomes between two utilities: the ranks from `first` to before `end`. No piece is empty. */
export interface Band {
  readonly first: number;
  readonly end: number;
  /** In the order of their lines. */
  readonly pieces: readonly Piece[];
}

export function wholeBand({ count, length }: Lines): Band {
  const pieces: Piece[] = [];
  for (let line = 0; line < count; line++) pieces.push({ line, from: 0, to: length });
  return { first: 0, end: count * length, pieces };
}

/** The part of a band above a utility, and the part below. Outcomes on it go to the first if `countsTies`. */
export function divide(lines: Lines, band: Band, utility: number, countsTies: boolean): [Band, Band] {
  const above: Piece[] = [];
  const below: Piece[] = [];
  let edge = band.first;
  for (const { line, from, to } of band.pieces) {
    const cut = lines.cut(line, utility, countsTies, from, to);
    if (cut > from) above.push({ line, from, to: cut });
    if (cut < to) below.push({ line, from: cut, to });
    edge += cut - from;
  }
  return [
    { first: band.first, end: edge, pieces: above },
    { first: edge, end: band.end, pieces: below },
  ];
}

/** The outcomes that tie with the one at a rank. This is quickselect. */
export function tiesAt(lines: Lines, whole: Band, rank: number): { ties: Band; utility: number } {
  for (let band = whole, round = 0; ; round++) {
    // Aiming is quick where the lines are alike, and chance is sure where they are not.
    const utility = round % 3 === 2 ? anyPivot(lines, band) : aimedPivot(lines, band, rank);
    const [atLeast, below] = divide(lines, band, utility, true);
    if (rank >= below.first) band = below;
    else {
      const [above, ties] = divide(lines, atLeast, utility, false);
      if (rank >= ties.first) return { ties, utility };
      band = above;
    }
  }
}

/** The utility that lies as far along the longest piece as the rank does in the band. */
function aimedPivot(lines: Lines, { first, end, pieces }: Band, rank: number): number {
  const { line, from, to } = pieces.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
  return lines.utilityAt(line, from + Math.floor(((rank - first) / (end - first)) * (to - from)));
}

function anyPivot(lines: Lines, { first, end, pieces }: Band): number {
  let rest = Math.floor(new RangeHash(first, end).next() * (end - first));
  let at = 0;
  for (; rest >= pieces[at]!.to - pieces[at]!.from; at++) rest -= pieces[at]!.to - pieces[at]!.from;
  return lines.utilityAt(pieces[at]!.line, pieces[at]!.from + rest);
}
