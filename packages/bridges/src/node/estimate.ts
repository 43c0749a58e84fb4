import type { Outcome } from '@counteroffer/core';
import { showCount } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { UtilityEstimate } from '@counteroffer/sao';
import type { RequestOf } from '../messages.ts';
import type { Connection } from './connection.ts';
import { exchange } from './exchange.ts';

/** So that a reply fits well into the longest line. */
const MOST_AT_ONCE = 10_000;

/** A program's estimate of its partner's utilities, which knows these outcomes and no others. */
export async function askForEstimate(
  connection: Connection,
  { issues }: OutcomeSpace,
  outcomes: readonly Outcome[],
  seconds: number,
): Promise<UtilityEstimate | null> {
  const known = new Map<Outcome, number>();
  for (let first = 0; first < outcomes.length; first += MOST_AT_ONCE) {
    const asked = outcomes.slice(first, first + MOST_AT_ONCE);
    const values = asked.map((outcome) => issues.map(({ name }) => outcome[name]!));
    const request: RequestOf<'estimate'> = { type: 'estimate', outcomes: values };
    const { utilities } = await exchange(connection, 'estimate', JSON.stringify(request), seconds);
    if (utilities === null) return null;
    if (utilities.length !== asked.length) {
      throw new Error(
        `It was asked for ${showCount(asked.length)} utilities, and gave ${showCount(utilities.length)}.`,
      );
    }
    for (const [at, outcome] of asked.entries()) known.set(outcome, utilities[at]!);
  }
  return { evaluate: (outcome) => known.get(outcome)! };
}
