import { CounterofferError } from '@counteroffer/core';
import { checkBoolean, checkOptions, checkStrayOptions, invalidOption, printable } from '@counteroffer/core/internal';
import { alternatingOffers, type Protocol, type ProtocolStrategy } from '@counteroffer/protocols';
import { checkLineup, defaultsUnder } from '@counteroffer/protocols/internal';
import type { AsyncStrategy } from '@counteroffer/sao';
import type { Scenario } from '@counteroffer/scenarios';
import type { GameChoice } from '../games/kept-offers.ts';
import type { GameKind } from '../games/kind.ts';
import type { NegotiationSettings } from '../negotiation/arena.ts';
import { checkExpressible } from '../negotiation/expressible.ts';
import { negotiationGame } from '../negotiation/game.ts';
import { type League, withLeague } from '../negotiation/leagues.ts';
import { checkLimits, type Deadline, secondsGranted } from '../negotiation/limits.ts';
import { checkPlayable, pairingsOf } from '../negotiation/pairings.ts';
import type { LeagueScore, NegotiationScore, ProtocolScore } from '../negotiation/scores.ts';
import type { TournamentResult } from '../statistics/standings.ts';
import { type AllOptions, checkList } from './arrange.ts';
import { checkDistinct } from './entries.ts';
import { choosePlayers } from './field-options.ts';
import { RUN_OPTIONS, type RunOptions } from './options.ts';
import { PROGRAM_SETTINGS, type ProgramSettings } from './program-settings.ts';
import { checkSpaces, enterProtocol } from './protocol-entry.ts';
import { resultsFileOf } from './results-format.ts';
import { playTournament } from './run-games.ts';
import { withStoredParties } from './stored-parties.ts';

export const OWN_OPTIONS = [
  'strategies',
  'opponents',
  'fieldGames',
  'scenarios',
  'league',
  'nSteps',
  'timeLimit',
  'logUniform',
  'hiddenTimeLimit',
  'turnTimeLimit',
  'pEnd',
  'allPairs',
  'normalize',
  'search',
  'showNames',
  'showUfuns',
  'scoreEstimates',
  'memory',
  'keepOffers',
  'reuse',
] as const;

/** What `runTournament` takes. As `TournamentOptions<Deadline>`, its `nSteps` may be a range. */
export interface TournamentOptions<Steps extends Deadline = number> extends RunOptions, ProgramSettings {
  /**
   * Each a name from the catalogue such as 'timeBased:curve=2', a module such as './mine.js' or
   * './ours.js#name:e=0.1', or a strategy itself. A closure cannot cross to a worker, so a strategy itself keeps the
   * games on the calling thread.
   */
  readonly strategies: readonly (string | AsyncStrategy)[];
  /** A fixed field, given as `strategies` are. The strategies then meet each of these in both seats, and not each other. */
  readonly opponents?: readonly (string | AsyncStrategy)[];
  /** Lets the opponents meet each other too, and ranks them. `out` keeps those games for the next entrant. Default: false. */
  readonly fieldGames?: boolean;
  /** With distinct names, as from `listScenarios`. One that holds a function keeps the games on the calling thread. */
  readonly scenarios: readonly Scenario[];
  /**
   * Plays by that year's rules of the Automated Negotiation League; any other option overrides them. 2024 sets `showUfuns`,
   * `nSteps: [10, 10_000]`, `logUniform`, `hiddenTimeLimit: 180` and `repetitions: 5`. 2026 sets `scoreEstimates`.
   */
  readonly league?: League;
  /**
   * The most steps of a negotiation, or a range from which that is drawn for each scenario and repetition. Default: 100,
   * unless there is a `timeLimit` or `pEnd`.
   */
  readonly nSteps?: Steps;
  /** As `nSteps`, in seconds. The default `timeBudget` grows by as much. */
  readonly timeLimit?: Deadline;
  /** Draws from those ranges evenly in the logarithm: 10 to 100 is then as likely as 100 to 1,000. Default: false. */
  readonly logUniform?: boolean;
  /** Seconds after which a negotiation times out, unknown to its parties. The default `timeBudget` grows by as much. */
  readonly hiddenTimeLimit?: number;
  /** The most seconds for a turn. A party that takes longer forfeits. The default `timeBudget` allows for every turn. */
  readonly turnTimeLimit?: number;
  /** The probability of ending after each step. Default: 0. */
  readonly pEnd?: number;
  /** Plays every pair of a scenario's profiles. Default: false, which plays the two of `chooseParties`. */
  readonly allPairs?: boolean;
  /** Scales each ufun to run from 0 to 1, so that utility and welfare compare across scenarios. Default: false. */
  readonly normalize?: boolean;
  /** Searches for the frontiers, where finding them for certain is too slow. Default: false. */
  readonly search?: boolean;
  /** Tells each negotiator the players' names, as `partyNames`. Default: as `memory`. */
  readonly showNames?: boolean;
  /** Shows each negotiator its partner's ufun without the reserved value, as `partnerUfun`. Default: false. */
  readonly showUfuns?: boolean;
  /** Scores each negotiator's `estimate` of its partner's ufun, and ranks by `leagueScore`. Default: false. */
  readonly scoreEstimates?: boolean;
  /**
   * Gives each player a folder that lasts across its games, as `storage`: in `out`, or else a temporary one. Games are
   * then played one at a time, in a fixed order. Default: false.
   */
  readonly memory?: boolean;
  /** Keeps the offers of all games, or of the chosen ones, in the results file in `out`. Default: false. */
  readonly keepOffers?: boolean | GameChoice;
  /** Results files, or their folders. A game that they hold with the same players, scenario and settings is not played again. */
  readonly reuse?: readonly (string | URL)[];
}

/** What `runTournament` takes under a protocol. One that needs no deadline has no default `nSteps`, unless a strategy is adapted. */
export interface ProtocolTournamentOptions<Steps extends Deadline = number>
  extends Omit<TournamentOptions<Steps>, 'strategies' | 'opponents' | 'scoreEstimates'> {
  /** A name such as 'tau:acceptance=every', a module, or a protocol itself, which keeps the games on the calling thread. */
  readonly protocol: string | Protocol;
  /**
   * As without a protocol, and voters too. Where offers must be new, any alternating-offers strategy but a module or an
   * object is `adapted`. Default: 'cab' there, else the protocol's default strategy, else 'boulware'.
   */
  readonly strategies?: readonly (string | ProtocolStrategy)[];
  /** A fixed field, given as `strategies` are. */
  readonly opponents?: readonly (string | ProtocolStrategy)[];
}

type AnyOptions = Omit<ProtocolTournamentOptions<Deadline>, 'protocol'> &
  Pick<TournamentOptions, 'scoreEstimates'> & { readonly protocol?: string | Protocol };

/** Under a `protocol`, it also counts the offers. */
export function runTournament(options: ProtocolTournamentOptions<Deadline>): Promise<TournamentResult<ProtocolScore>>;
/** With `scoreEstimates`, it ranks by mean `leagueScore`. */
export function runTournament(
  options: TournamentOptions<Deadline> &
    ({ readonly scoreEstimates: true } | { readonly league: 2026; readonly scoreEstimates?: true }),
): Promise<TournamentResult<LeagueScore>>;
/**
 * Lets every strategy negotiate with every other, or with every opponent, in both seats of every scenario, and ranks
 * them by mean advantage.
 *
 * @example (await runTournament({ strategies: ['boulware', 'micro', './mine.js'], scenarios })).ranking[0].name
 */
export function runTournament(options: TournamentOptions<Deadline>): Promise<TournamentResult<NegotiationScore>>;
export async function runTournament(options: AnyOptions): Promise<TournamentResult> {
  checkStrayOptions('runTournament', arguments, 1);
  checkOptions('runTournament', options, [...OWN_OPTIONS, 'protocol', ...RUN_OPTIONS, ...PROGRAM_SETTINGS]);
  return playTournament(...(await prepareTournament(options)));
}

/** Checks a tournament of negotiations, and puts it in the terms of any kind of game. */
export async function prepareTournament(chosen: AnyOptions): Promise<[GameKind, AllOptions]> {
  const options = withLeague(chosen as TournamentOptions<Deadline>);
  const protocol = chosen.protocol === undefined ? undefined : await enterProtocol(chosen.protocol);
  const byDefault = protocol && options.strategies === undefined && defaultsUnder<string>(protocol.player, undefined);
  const choice = choosePlayers(byDefault ? { ...options, strategies: byDefault.strategies } : options);
  checkLineup(protocol?.player ?? alternatingOffers(), choice.players);
  const { scenarios, allPairs = false, normalize = false, search = false, memory = false, reuse = [] } = options;
  const { showNames = memory, showUfuns = false, scoreEstimates = false } = options;
  checkBoolean('memory', memory);
  const limits = checkLimits(options, protocol && defaultsUnder(protocol.player, choice.players));
  const settings: NegotiationSettings = {
    ...limits,
    normalize: checkBoolean('normalize', normalize),
    search: checkBoolean('search', search),
    ...(checkBoolean('showNames', showNames) && { showNames }),
    ...(checkBoolean('showUfuns', showUfuns) && { showUfuns }),
    ...(checkBoolean('scoreEstimates', scoreEstimates) && { scoreEstimates }),
  };
  if (chosen.logUniform && !limits.logUniform) {
    throw new CounterofferError('invalid-option', 'logUniform needs a range of nSteps or timeLimit to draw from.');
  }
  if (!Array.isArray(reuse)) throw invalidOption('reuse', 'a list of paths', reuse);
  checkCompatible(options);
  checkBoolean('allPairs', allPairs);
  const given = checkList('scenarios', scenarios).map(checkPlayable);
  const played = await withStoredParties(given, { out: options.out, allPairs });
  for (const { name, selection } of played.filter((scenario) => !given.includes(scenario))) {
    process.emitWarning(`${printable(name)}: ${selection!.notes[0]!.message}`, 'CounterofferWarning');
  }
  const pairings = played.flatMap((scenario) => pairingsOf(scenario, allPairs));
  checkDistinct('scenarios', scenarios);
  if (protocol) checkSpaces(protocol.player, pairings);
  await checkExpressible(choice.players, pairings, settings);
  const prepared = {
    ...options,
    ...choice,
    protocol,
    scenarios: pairings,
    settings,
    reuse: reuse.map((source) => resultsFileOf('Each of reuse', source)),
    secondsGranted: secondsGranted(limits),
  };
  return [negotiationGame, prepared];
}

function checkCompatible(options: AnyOptions): void {
  const { memory, redis, reuse = [], keepOffers, out, nSteps, timeLimit, timeBudget = Infinity } = options;
  const longest = secondsGranted({ timeLimit });
  const problems = [
    memory &&
      redis !== undefined &&
      "Players' memory is in folders on this machine, which Redis cannot share. Play here.",
    memory && reuse.length > 0 && 'With memory, a game depends on those before it, so none can be reused.',
    memory && (options.concurrency ?? 1) > 1 && 'With memory, games are played one at a time. Leave out concurrency.',
    options.protocol !== undefined &&
      options.scoreEstimates &&
      'scoreEstimates, and so the league of 2026, does not go with a protocol. Leave out one of them.',
    keepOffers && out === undefined && 'Offers are kept in the results file. Name a folder for it as out.',
    nSteps === undefined &&
      timeBudget > 0 &&
      timeBudget < longest &&
      `A player may think for the whole time limit of ${longest} s, but its time budget is ${timeBudget} s. Raise that, or leave it out.`,
  ];
  const problem = problems.find(Boolean);
  if (problem) throw new CounterofferError('invalid-option', problem);
}
