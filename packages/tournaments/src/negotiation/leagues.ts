import { CounterofferError } from '@counteroffer/core';
import { checkChoice } from '@counteroffer/core/internal';

/** What each year of the Automated Negotiation League sets, as options of a tournament. */
const LEAGUES = {
  2024: { showUfuns: true, nSteps: [10, 10_000], logUniform: true, hiddenTimeLimit: 180, repetitions: 5 },
  2026: { scoreEstimates: true },
} as const;

/** A year of the Automated Negotiation League whose rules `runTournament` knows. */
export type League = keyof typeof LEAGUES;

/** The options, with the league's rules for those that are left out. */
export function withLeague<Options extends { readonly league?: League }>(options: Options): Options {
  if (options.league === undefined) return options;
  if (Number(options.league) === 2025) {
    throw new CounterofferError(
      'invalid-option',
      'The league of 2025 has a centre and several edges. Use runCentreTournament.',
    );
  }
  const rules = LEAGUES[checkChoice('league', options.league, Object.keys(LEAGUES).map(Number) as League[])];
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...rules, ...Object.fromEntries(given) } as unknown as Options;
}
