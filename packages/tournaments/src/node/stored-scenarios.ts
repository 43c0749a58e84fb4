// A scenario that is computed with powers or logarithms has other last digits on another engine, and so another digest.
import path from 'node:path';
import { type Rounding, rounded, roundingsOf } from '@counteroffer/core/internal';
import type { GameScenario } from '../games/kind.ts';
import { fixtureOf, type Plan } from '../games/plan.ts';
import type { GameRecord } from '../games/record.ts';
import { digestOf } from './digest.ts';
import { RESULTS_FILE, readStretches, storedPlan } from './results-format.ts';

/** Of each scenario's stored games, this many are scored again. */
const MOST_RECHECKED = 1000;

/**
 * The plan as the folder's results file is to hold it. A scenario that differs from the stored one in its last digits
 * alone gets the stored digests. Any other difference stays, for `openResults` to refuse.
 */
export async function planForFolder(folder: string, plan: Plan, given: readonly GameScenario[]): Promise<Plan> {
  const stored = await storedPlan(folder);
  const scenarios = [...plan.scenarios];
  const doubted = new Map<number, GameRecord[]>();
  for (const [at, own] of plan.scenarios.entries()) {
    const { data = null, explains } = given[at]!;
    const old = stored?.scenarios[at];
    if (old?.name !== own.name || old.group !== own.group) {
      scenarios[at] = { ...own, roundedDigest: roundedDigestOf(data, rounded) };
    } else if (isStoredAs(old, data)) scenarios[at] = old;
    // Release 1.0.0 stored no rounded digest, so only its games can tell.
    else if (old.roundedDigest === undefined && explains !== undefined) doubted.set(at, []);
  }
  if (doubted.size > 0) await collectGames(path.join(folder, RESULTS_FILE), doubted);
  for (const [at, records] of doubted) {
    if (given[at]!.explains!(records, stored!.settings)) scenarios[at] = stored!.scenarios[at]!;
  }
  return { ...plan, scenarios };
}

/** Whether a scenario's data are the stored one's, but for their last digits. */
export function isStoredAs({ digest, roundedDigest }: Plan['scenarios'][number], data: unknown): boolean {
  return digestOf(JSON.stringify(data)) === digest || fits(roundedDigest, data);
}

async function collectGames(file: string, byScenario: ReadonlyMap<number, GameRecord[]>): Promise<void> {
  for await (const { plan, records } of readStretches(file)) {
    for (const record of records) {
      const games = byScenario.get(fixtureOf(plan, record.game).scenario);
      if (games !== undefined && games.length < MOST_RECHECKED) games.push(record);
    }
  }
}

function fits(digest: string | undefined, data: unknown): boolean {
  if (digest === undefined) return false;
  const values: unknown[] = [];
  JSON.stringify(data, (_, value) => {
    values.push(value);
    return value;
  });
  for (const round of roundingsOf(values)) if (roundedDigestOf(data, round) === digest) return true;
  return false;
}

/** A whole number of more than ten digits, such as a seed or a bound, keeps them all. */
function roundedDigestOf(data: unknown, round: Rounding): string {
  const isLong = (value: unknown) => Number.isSafeInteger(value) && Math.abs(value as number) >= 1e10;
  return digestOf(JSON.stringify(data, (_, value) => (isLong(value) ? value : round(value))));
}
