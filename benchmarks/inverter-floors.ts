import { createRng, type Outcome, type Ufun } from 'counteroffer';
import type { Tables } from './problems.ts';

/** The least sum from a bound up, by two sorted halves and one sweep, with no outcome, ties or last bits. */
export function sweptHalves(tables: Tables, bound: number): number {
  const middle = tables.length >> 1;
  const rows = sortedSums(tables.slice(0, middle), tables.length);
  const columns = sortedSums(tables.slice(middle), tables.length);
  let least = Infinity;
  for (let row = 0, column = columns.length - 1; row < rows.length && column >= 0; ) {
    const sum = rows[row]! + columns[column]!;
    if (sum < bound) row++;
    else {
      least = Math.min(least, sum);
      column--;
    }
  }
  return least;
}

function sortedSums(tables: Tables, issues: number): Float64Array {
  const sums = new Float64Array(tables.reduce((count, scores) => count * scores.length, 1));
  let filled = 1;
  for (const scores of tables) {
    for (let from = filled - 1; from >= 0; from--) {
      const partial = sums[from]!;
      for (let at = 0; at < scores.length; at++) sums[from * scores.length + at] = partial + scores[at]! / issues;
    }
    filled *= scores.length;
  }
  return sums.sort();
}

const rng = createRng(1);

/** What any inverter must do: put each issue's scores in order, and make a record for each answer. */
export function scoresAndRecords(tables: Tables, { space }: Ufun, answers: number): [Float64Array[], Outcome[]] {
  const sorted = tables.map((scores) => Float64Array.from(scores).sort());
  return [sorted, Array.from({ length: answers }, () => space.random(rng))];
}
