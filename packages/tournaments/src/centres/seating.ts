// Who plays which edge. A repetition has one game for each entrant, in which it is the centre and has the first seat.
import { createRng } from '@counteroffer/core';

export function rotations(nEntrants: number): number[][] {
  const entrants = Array.from({ length: nEntrants }, (_, at) => at);
  return entrants.map((first) => entrants.map((at) => (first + at) % nEntrants));
}

/**
 * For each edge, the seat that plays it, or `null` for a filler. The games of a repetition share their seed, and so one
 * shuffled circle of the entrants, in which those who follow the centre are its edges.
 */
export function edgeSeats(lineup: readonly number[], nEdges: number, seed: string): (number | null)[] {
  const rng = createRng(seed).stream('seating');
  const circle = rng.shuffle(lineup.toSorted((a, b) => a - b));
  const start = circle.indexOf(lineup[0]!);
  const seats = Array.from({ length: nEdges }, (_, at) =>
    at < circle.length - 1 ? lineup.indexOf(circle[(start + 1 + at) % circle.length]!) : null,
  );
  // Every centre meets the fillers at the same edges, so that luck in this tells no two entrants apart.
  return rng.shuffle(seats);
}
