import type { Outcome } from '@counteroffer/core';
import { type OutcomeSpace, sample } from '@counteroffer/outcomes';
import { isCountable } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { once } from './once.ts';
import type { Scenario } from './scenario.ts';

/** As a share of a ufun's range. Genius rounds the weights when it saves an uncertain copy of a profile. */
const TOLERANCE = 0.01;
const MOST_COMPARED = 2048;
const PROBES = 16;

/**
 * For each profile, the position of the first with the same utilities, which may be its own. Reserved values and
 * discounts do not count. A large space is sampled.
 */
export function firstAlike({ space, profiles }: Scenario): number[] {
  if (profiles.length < 2) return profiles.map(() => 0);
  const areAlike = comparison(space);
  const alike: number[] = [];
  for (const { ufun } of profiles) {
    const first = alike.findIndex((original, at) => original === at && areAlike(profiles[at]!.ufun, ufun));
    alike.push(first < 0 ? alike.length : first);
  }
  return alike;
}

function comparison(space: OutcomeSpace): (a: Ufun, b: Ufun) => boolean {
  const isSmall = isCountable(space) && space.cardinality <= MOST_COMPARED;
  const probes = sample(space, PROBES);
  let outcomes: Outcome[] | undefined;
  const quickly = once((ufun: Ufun) => ufun.evaluateAll(probes));
  const inFull = once((ufun: Ufun) => {
    outcomes ??= isSmall ? [...space] : sample(space, MOST_COMPARED);
    return ufun.evaluateAll(outcomes);
  });
  return (a, b) => {
    if (a === b) return true;
    // Nearly all profiles are far apart on a few outcomes, and are spared the full comparison.
    if (!areWithin(quickly(a), quickly(b), 10 * TOLERANCE * spread([0, ...quickly(a)]))) return false;
    const range = spread(inFull(a));
    // A sample can miss all that a sparse table or a few rectangles pay.
    return areWithin(inFull(a), inFull(b), TOLERANCE * range) && (isSmall || range > 0 || areWrittenAlike(a, b));
  };
}

function areWithin(a: Float64Array, b: Float64Array, margin: number): boolean {
  return a.every((utility, at) => utility === b[at] || Math.abs(utility - b[at]!) <= margin);
}

function spread(utilities: Iterable<number>): number {
  const finite = [...utilities].filter(Number.isFinite);
  return Math.max(0, Math.max(...finite) - Math.min(...finite));
}

/** Functions cannot be compared, so each counts as different. */
function areWrittenAlike(...ufuns: [Ufun, Ufun]): boolean {
  const [a, b] = ufuns.map(({ definition }, at) =>
    JSON.stringify(definition, (_, value) => (typeof value === 'function' ? at : value)),
  );
  return a === b;
}
