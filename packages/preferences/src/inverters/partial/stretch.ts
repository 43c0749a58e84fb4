import { sortKeys } from '../sorted/sort-keys.ts';
import { UtilityTable } from '../sorted/utility-table.ts';
import { type Band, divide, type Piece, tiesAt } from './band.ts';
import type { Lines } from './lines.ts';

/** Ties are listed and sorted while they are no more than this share of the rows. */
const LISTED_SHARE = 1 / 16;

export interface Entry {
  readonly index: number;
  readonly utility: number;
}

/** The outcomes with the ranks from `first` to before `end`, found without listing any others. */
export function stretchOf(lines: Lines, whole: Band, first: number, end: number): Entry[] {
  const top = tiesAt(lines, whole, first);
  const head = amongTies(lines, top, first, Math.min(end, top.ties.end));
  if (end <= top.ties.end) return head;
  const [, below] = divide(lines, whole, top.utility, true);
  const bottom = tiesAt(lines, below, end - 1);
  const [between] = divide(lines, below, bottom.utility, false);
  return head.concat(byUtility(entriesOf(lines, between.pieces)), amongTies(lines, bottom, bottom.ties.first, end));
}

function amongTies(lines: Lines, { ties, utility }: ReturnType<typeof tiesAt>, first: number, end: number): Entry[] {
  if (ties.end - ties.first <= end - first + LISTED_SHARE * lines.length) {
    return entriesOf(lines, ties.pieces).slice(first - ties.first, end - ties.first);
  }
  const entries: Entry[] = [];
  for (const index of indicesOf(lines, ties.pieces, first - ties.first)) {
    if (entries.push({ index, utility }) === end - first) break;
  }
  return entries;
}

/** In index order. */
function entriesOf(lines: Lines, pieces: readonly Piece[]): Entry[] {
  const entries: Entry[] = [];
  for (const { line, from, to } of pieces) {
    for (let place = from; place < to; place++) {
      entries.push({ index: lines.indexAt(line, place), utility: lines.utilityAt(line, place) });
    }
  }
  lines.work += 8 * entries.length;
  return entries.sort((a, b) => a.index - b.index);
}

function byUtility(entries: readonly Entry[]): Entry[] {
  if (entries.length === 0) return [];
  const keys = sortKeys(new UtilityTable(Float64Array.from(entries, ({ utility }) => utility)));
  return Array.from(keys, (key) => entries[key]!);
}

/** The pieces' indices in rising order, but for the first few, which are passed over a group or a row at a time. */
function* indicesOf(lines: Lines, pieces: readonly Piece[], skipped: number): IterableIterator<number> {
  const places = new Int32Array(lines.length);
  for (let place = 0; place < places.length; place++) places[lines.rowAt(place)] = place;
  let rest = skipped;
  for (const group of groupsOf(lines, pieces)) {
    const size = group.reduce((sum, { from, to }) => sum + to - from, 0);
    if (rest >= size) {
      rest -= size;
      continue;
    }
    const coverage = coverageOf(group, lines.length);
    lines.work += lines.length / 4;
    for (const place of places) {
      if (rest >= coverage[place]!) {
        rest -= coverage[place]!;
        continue;
      }
      lines.work += group.length / 4;
      const covering = group.filter(({ from, to }) => from <= place && place < to);
      for (const { line } of covering.slice(rest)) yield lines.indexAt(line, place);
      rest = 0;
    }
  }
}

function groupsOf({ groupSize }: Lines, pieces: readonly Piece[]): Piece[][] {
  const groups: Piece[][] = [];
  let groupEnd = 0;
  for (const piece of pieces) {
    if (piece.line >= groupEnd) groups.push([]);
    groupEnd = piece.line - (piece.line % groupSize) + groupSize;
    groups.at(-1)!.push(piece);
  }
  return groups;
}

/** For each place, how many of the pieces hold it. */
function coverageOf(pieces: readonly Piece[], length: number): Int32Array {
  const coverage = new Int32Array(length + 1);
  for (const { from, to } of pieces) {
    coverage[from]!++;
    coverage[to]!--;
  }
  for (let place = 1; place < length; place++) coverage[place]! += coverage[place - 1]!;
  return coverage;
}
