import { checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { CentreScenario } from '@counteroffer/protocols';
import type { AsyncStrategy } from '@counteroffer/sao';
import { type CentreScore, centreGame } from '../centres/game.ts';
import { packCentre } from '../centres/scenario-data.ts';
import { rotations } from '../centres/seating.ts';
import { checkLimits, type Deadline, secondsGranted } from '../negotiation/limits.ts';
import type { TournamentResult } from '../statistics/standings.ts';
import { checkList } from './arrange.ts';
import { RUN_OPTIONS, type RunOptions } from './options.ts';
import { PROGRAM_SETTINGS, type ProgramSettings } from './program-settings.ts';
import { playTournament } from './run-games.ts';
import type { TournamentOptions } from './run-tournament.ts';

const OPTIONS = ['strategies', 'scenarios', 'fillers'] as const;
const LIMITS = ['nSteps', 'timeLimit', 'logUniform', 'hiddenTimeLimit', 'turnTimeLimit', 'pEnd'] as const;

/** What `runCentreTournament` takes. The limits are as for `runTournament`, and hold for each session anew. */
export interface CentreTournamentOptions
  extends Omit<RunOptions, 'selfPlay'>,
    Pick<TournamentOptions<Deadline>, (typeof LIMITS)[number]>,
    ProgramSettings {
  /** Two or more, as for `runTournament`; 'lookAhead' is a name too. Each must play both roles. */
  readonly strategies: readonly (string | AsyncStrategy)[];
  /** With distinct names, as from `listCentreScenarios`. One that holds a function keeps the games on the calling thread. */
  readonly scenarios: readonly CentreScenario[];
  /** Names of built-in strategies, drawn for the edges that no entrant is left for. Default: boulware, linear and conceder. */
  readonly fillers?: readonly string[];
}

/**
 * Plays by the rules of the Automated Negotiation League of 2025. In each scenario and repetition, every strategy is the
 * centre once, and all are an edge equally often. They rank by half their mean utility in each role.
 */
export async function runCentreTournament(options: CentreTournamentOptions): Promise<TournamentResult<CentreScore>> {
  checkStrayOptions('runCentreTournament', arguments, 1);
  checkOptions('runCentreTournament', options, [
    ...OPTIONS,
    ...LIMITS,
    ...RUN_OPTIONS.filter((it) => it !== 'selfPlay'),
    ...PROGRAM_SETTINGS,
  ]);
  const { strategies, scenarios, fillers = ['boulware', 'linear', 'conceder'], ...rest } = options;
  if (!Array.isArray(strategies) || strategies.length < 2)
    throw invalidOption('strategies', 'a list of two or more', strategies);
  for (const filler of checkList('fillers', fillers)) {
    if (typeof filler !== 'string') throw invalidOption('A filler', "a built-in strategy's name", filler);
    centreGame.builtInPlayer(filler);
  }
  const packed = checkList('scenarios', scenarios).map(packCentre);
  const limits = checkLimits(options);
  const nSessions = Math.max(...scenarios.map(({ edges }) => edges.length));
  const [longest, { timeBudget = Infinity }] = [nSessions * secondsGranted({ timeLimit: limits.timeLimit }), options];
  if (limits.nSteps === undefined && timeBudget > 0 && timeBudget < longest) {
    throw invalidOption('timeBudget', `at least the ${longest} s that a centre's sessions may take`, timeBudget);
  }
  return playTournament(centreGame, {
    ...rest,
    players: strategies,
    scenarios: packed,
    lineups: rotations(strategies.length),
    settings: { ...limits, fillers },
    secondsGranted: nSessions * secondsGranted(limits),
  }) as Promise<TournamentResult<CentreScore>>;
}
