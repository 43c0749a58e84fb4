import type { Rng } from '@counteroffer/core';
import type { Matchup } from './contest.ts';

/**
 * An endless order of matchups, by their number. A repetition holds each scenario with each opponent once, and any
 * stretch of it is spread evenly over both.
 */
export function matchupOrder(nScenarios: number, nOpponents: number, rng: Rng): (at: number) => Matchup {
  const shuffled = (count: number) => rng.shuffle([...Array(count).keys()]);
  const [scenarios, opponents] = [shuffled(nScenarios), shuffled(nOpponents)];
  const nPairs = nScenarios * nOpponents;
  // Stepping through both lists at once comes back to the start after this many, and then needs a shift.
  const period = nPairs / greatestDivisor(nScenarios, nOpponents);
  return (at) => ({
    scenario: scenarios[at % nScenarios]!,
    opponent: opponents[(at + Math.floor((at % nPairs) / period)) % nOpponents]!,
    repetition: Math.floor(at / nPairs),
  });
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}
