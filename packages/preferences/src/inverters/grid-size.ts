import type { OutcomeSpace } from '@counteroffer/outcomes';

const GRID_OUTCOMES = 100_000;
const MOST_LEVELS = 1001;

/** How many outcomes a pass over the space visits, with `levels` values for each infinite issue. */
export function gridSize(space: OutcomeSpace, levels: number): bigint {
  const { cardinality } = space.base;
  if (typeof cardinality === 'bigint') return cardinality;
  return space.issues.reduce((count, { size }) => count * BigInt(size === Infinity ? levels : size), 1n);
}

export function defaultLevels(space: OutcomeSpace): number {
  const infinite = space.issues.filter(({ size }) => size === Infinity).length;
  if (infinite === 0) return MOST_LEVELS;
  const affordable = Math.floor((GRID_OUTCOMES / Number(gridSize(space, 1))) ** (1 / infinite) + 1e-9);
  return Math.min(Math.max(affordable, 2), MOST_LEVELS);
}
