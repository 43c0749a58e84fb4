import {
  checkBoolean,
  checkNumber,
  checkOptions,
  checkStrayOptions,
  POSITIVE_INTEGER,
  printable,
} from '@counteroffer/core/internal';
import type { AsyncStrategy } from '@counteroffer/sao';
import type { Scenario } from '@counteroffer/scenarios';
import type { NegotiationSettings } from '../negotiation/arena.ts';
import { type NegotiationScore, negotiationGame } from '../negotiation/game.ts';
import { checkPlayable, pairingsOf } from '../negotiation/pairings.ts';
import type { TournamentResult } from '../statistics/standings.ts';
import { checkList } from './arrange.ts';
import { checkDistinct } from './entries.ts';
import { RUN_OPTIONS, type RunOptions } from './options.ts';
import { runGames } from './run-games.ts';
import { withStoredParties } from './stored-parties.ts';

const OWN_OPTIONS = ['strategies', 'scenarios', 'nSteps', 'allPairs', 'normalize', 'search'] as const;

/** What `runTournament` takes. */
export interface TournamentOptions extends RunOptions {
  /**
   * Each a name from the catalogue such as 'timeBased:curve=2', a module such as './mine.js' or './ours.js#name', or a
   * strategy itself. A closure cannot cross to a worker, so a strategy itself keeps the games on the calling thread.
   */
  readonly strategies: readonly (string | AsyncStrategy)[];
  /** With distinct names, as from `listScenarios`. One that holds a function keeps the games on the calling thread. */
  readonly scenarios: readonly Scenario[];
  /** The most steps of a negotiation. Default: 100. */
  readonly nSteps?: number;
  /** Plays every pair of a scenario's profiles. Default: false, which plays the two of `chooseParties`. */
  readonly allPairs?: boolean;
  /** Scales each ufun to run from 0 to 1, so that utility and welfare compare across scenarios. Default: false. */
  readonly normalize?: boolean;
  /** Searches for the frontiers, where finding them for certain is too slow. Default: false. */
  readonly search?: boolean;
}

/**
 * Lets every strategy negotiate with every other in both seats of every scenario, and ranks them by mean advantage.
 *
 * @example (await runTournament({ strategies: ['boulware', 'micro', './mine.js'], scenarios })).ranking[0].name
 */
export async function runTournament(options: TournamentOptions): Promise<TournamentResult<NegotiationScore>> {
  checkStrayOptions('runTournament', arguments, 1);
  checkOptions('runTournament', options, [...OWN_OPTIONS, ...RUN_OPTIONS]);
  const { strategies, scenarios, nSteps = 100, allPairs = false, normalize = false, search = false, ...rest } = options;
  const settings: NegotiationSettings = {
    nSteps: checkNumber('nSteps', nSteps, POSITIVE_INTEGER),
    normalize: checkBoolean('normalize', normalize),
    search: checkBoolean('search', search),
  };
  checkBoolean('allPairs', allPairs);
  const given = checkList('scenarios', scenarios).map(checkPlayable);
  const played = await withStoredParties(given, { out: rest.out, allPairs });
  for (const { name, selection } of played.filter((scenario) => !given.includes(scenario))) {
    process.emitWarning(`${printable(name)}: ${selection!.notes[0]!.message}`, 'CounterofferWarning');
  }
  const pairings = played.flatMap((scenario) => pairingsOf(scenario, allPairs));
  checkDistinct('scenarios', scenarios);
  const players = checkList('strategies', strategies);
  const result = await runGames(negotiationGame, { ...rest, players, scenarios: pairings, settings });
  return result as TournamentResult<NegotiationScore>;
}
