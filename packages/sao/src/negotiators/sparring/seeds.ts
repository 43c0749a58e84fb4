import { CounterofferError } from '@counteroffer/core';
import { checkNumber, show, showCount } from '@counteroffer/core/internal';

export const MOST_PARTNERS = 1000;
const LAST_SEED = 1e9;

/** Checks the first of so many seeds in a row. */
export function checkSeed(label: string, seed: unknown, count = 1): number {
  if (typeof seed === 'string' && seed.includes('..')) {
    throw new CounterofferError(
      'invalid-option',
      `${label} is ${show(seed)}, but one partner has one seed. A range such as 1..24 is for a tournament's lists.`,
    );
  }
  return checkNumber(label, seed, { integer: true, min: 0, max: LAST_SEED + 1 - count });
}

/** A list of players, with each such as 'sparring:seed=1..24' replaced by one text for each of its seeds. */
export function expandSeedRanges<Player>(players: readonly Player[]): (Player | string)[] {
  return [...players].flatMap((player): (Player | string)[] =>
    typeof player === 'string' ? expand(player) : [player],
  );
}

function expand(text: string): string[] {
  const [, before, from, to, after] = /^(\s*sparring\s*:(?:.*:)?\s*seed\s*=)([^:]*?)\.\.([^:]*)(.*)$/.exec(text) ?? [];
  if (before === undefined) return [text];
  const [first, last] = [from!, to!].map((end) => (/^\s*\d+\s*$/.test(end) ? Number(end) : Number.NaN));
  const size = last! - first! + 1;
  if (size >= 1 && size <= MOST_PARTNERS)
    return Array.from({ length: size }, (_, at) => before + (first! + at) + after);
  throw new CounterofferError(
    'invalid-option',
    `In ${show(text)}, the seeds must be at most ${showCount(MOST_PARTNERS)} whole numbers from low to high, as 1..24 are.`,
  );
}
