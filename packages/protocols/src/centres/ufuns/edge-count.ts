import { CounterofferError } from '@counteroffer/core';
import { invalidOption, showCount } from '@counteroffer/core/internal';

/** A side ufun goes through all edges for each outcome, so the work grows with the square of their number. */
export const MOST_EDGES = 100;

/** A copy of a list that has one item for each edge. */
export function checkPerEdge<T>(label: string, items: readonly T[]): T[] {
  if (!Array.isArray(items) || items.length === 0) throw invalidOption(label, 'a list, with one for each edge', items);
  if (items.length <= MOST_EDGES) return [...items];
  const problem = `${label} is for ${showCount(items.length)} edges, and the limit is ${MOST_EDGES}.`;
  throw new CounterofferError('too-large', problem);
}
