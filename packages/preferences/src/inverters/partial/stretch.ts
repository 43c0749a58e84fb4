import { sortKeys } from '../sorted/sort-keys.ts';
import { UtilityTable } from '../sorted/utility-table.ts';
import { type Band, type Piece, partWith, tiesAt } from './band.ts';
import type { Lines } from './lines.ts';

/** Ties are listed and sorted while they are no more than this share of the rows. */
const LISTED_SHARE = 1 / 256;

export interface Entry {
  readonly index: number;
  readonly utility: number;
}

/** The outcomes with the ranks from `first` to before `end`, found without listing any others. */
export function stretchOf(lines: Lines, whole: Band, first: number, end: number): Entry[] {
  const top = tiesAt(lines, whole, first);
  const head = amongTies(lines, top, first, Math.min(end, top.end));
  if (end <= top.end) return head;
  const below = partWith(lines, whole, top.end, top.top, true);
  const bottom = tiesAt(lines, below, end - 1);
  const between = bottom.first > top.end ? partWith(lines, below, top.end, bottom.top, false).pieces : [];
  return head.concat(byUtility(entriesOf(lines, between)), amongTies(lines, bottom, bottom.first, end));
}

function amongTies(lines: Lines, ties: Band, first: number, end: number): Entry[] {
  if (ties.end - ties.first <= end - first + LISTED_SHARE * lines.rows) {
    return entriesOf(lines, ties.pieces).slice(first - ties.first, end - ties.first);
  }
  return indicesOf(lines, ties.pieces, first - ties.first, end - first).map((index) => ({ index, utility: ties.top }));
}

/** In index order. */
function entriesOf(lines: Lines, pieces: readonly Piece[]): Entry[] {
  const { levels } = lines;
  const entries: Entry[] = [];
  for (const { line, from, to } of pieces) {
    for (let level = from; level < to; level++) {
      const utility = lines.utilityAt(line, level);
      for (let place = levels.starts[level]!; place < levels.starts[level + 1]!; place++) {
        entries.push({ index: lines.indexAt(line, levels.rowAt(place)), utility });
      }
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

/** `count` of the pieces' indices in rising order. Those before them are passed over a group or a row at a time. */
function indicesOf(lines: Lines, pieces: readonly Piece[], skipped: number, count: number): number[] {
  const { starts } = lines.levels;
  const levelsByRow = lines.levels.byRow();
  const indices: number[] = [];
  let rest = skipped;
  for (const group of groupsOf(lines, pieces)) {
    const size = group.reduce((sum, { from, to }) => sum + starts[to]! - starts[from]!, 0);
    if (rest >= size) {
      rest -= size;
      continue;
    }
    const coverage = coverageOf(group, lines.levels.count);
    lines.work += lines.rows >> 3;
    for (let row = 0; row < lines.rows; row++) {
      const level = levelsByRow[row]!;
      if (rest >= coverage[level]!) {
        rest -= coverage[level]!;
        continue;
      }
      lines.work += group.length >> 2;
      for (const { line } of group.filter(({ from, to }) => from <= level && level < to).slice(rest)) {
        if (indices.push(lines.indexAt(line, row)) === count) return indices;
      }
      rest = 0;
    }
  }
  return indices;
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

/** For each level, how many of the pieces hold it. */
function coverageOf(pieces: readonly Piece[], length: number): Int32Array {
  const coverage = new Int32Array(length + 1);
  for (const { from, to } of pieces) {
    coverage[from]!++;
    coverage[to]!--;
  }
  for (let level = 1; level < length; level++) coverage[level]! += coverage[level - 1]!;
  return coverage;
}
