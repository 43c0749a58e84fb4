import { sample } from '@counteroffer/outcomes';
import { isCountable } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import type { Scenario } from './scenario.ts';

const PROBES = 8;
const MOST_COMPARED = 4096;

/**
 * For each profile, the position of the first with the same utilities, which may be its own. Reserved values and
 * discounts do not count. A large space is not enumerated: there, two ufuns must also be written the same way.
 */
export function firstAlike({ space, profiles }: Scenario): number[] {
  if (profiles.length < 2) return profiles.map(() => 0);
  // Nearly all profiles differ on a few outcomes, and are spared the full comparison.
  const probes = sample(space, PROBES);
  const quick = profiles.map(({ ufun }) => rounded([...ufun.evaluateAll(probes)]));
  const isSmall = isCountable(space) && space.cardinality <= MOST_COMPARED;
  const inFull = (ufun: Ufun) =>
    rounded(
      isSmall ? [...ufun.evaluateAll()] : ufun.definition,
      profiles.findIndex((other) => other.ufun === ufun),
    );
  const keys = quick.map((key, at) =>
    quick.indexOf(key) === quick.lastIndexOf(key) ? key : key + inFull(profiles[at]!.ufun),
  );
  return keys.map((key) => keys.indexOf(key));
}

/**
 * As text, without the last digits, which change when a program saves a profile again. A function cannot be compared,
 * so its owner stands for it.
 */
function rounded(data: unknown, owner?: number): string {
  return JSON.stringify(data, (_, value) =>
    typeof value === 'number' ? value.toPrecision(10) : typeof value === 'function' ? owner : value,
  );
}
