import { randomScenario } from '@counteroffer/scenarios';
import { readGames } from './node/read-results.ts';
import { runTournament } from './node/run-tournament.ts';

export * from './files.fixtures.ts';

/** In the order of the schedule. */
export async function gamesIn(source) {
  const games = [];
  for await (const game of readGames(source)) games.push(game);
  return games.sort((a, b) => a.game - b.game);
}

export const smallScenarios = [1, 2].map((seed) => randomScenario({ seed, reservedValue: 0.2 }));

/** A short tournament on this thread. */
export function playSmall(options) {
  return runTournament({ scenarios: smallScenarios, nSteps: 12, workers: 0, ...options });
}

/** How many games a tournament had no need to play. */
export async function countFound(options) {
  let found: number | undefined;
  await playSmall({ ...options, onProgress: ({ done }) => (found ??= done) });
  return found;
}
