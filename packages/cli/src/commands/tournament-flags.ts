// The flags that say who meets whom in a tournament of negotiations, under which limits, and what is kept.
import { counted, parseDecimal } from '@counteroffer/core/internal';
import type { Deadline, GameChoice, TournamentOptions } from '@counteroffer/tournaments';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { list, positiveInteger, positiveNumber } from '../arguments.ts';
import { secondsOrNone } from './tournament-runs.ts';

const DEFAULT_STEPS = 100;
const CHOICES = new Map([
  ['player', 'players'],
  ['scenario', 'scenarios'],
  ['status', 'statuses'],
]);

/** The flags that are options of `runTournament` as they are. */
const PLAIN_FLAGS = [
  'opponents',
  'fieldGames',
  'league',
  'timeLimit',
  'logUniform',
  'hiddenTimeLimit',
  'turnTimeLimit',
  'pEnd',
  'showNames',
  'showUfuns',
  'scoreEstimates',
  'memory',
  'keepOffers',
  'reuse',
] as const;

type GameOptions = Pick<TournamentOptions<Deadline>, (typeof PLAIN_FLAGS)[number] | 'nSteps'>;

export interface GameFlags extends Omit<GameOptions, 'nSteps'> {
  readonly steps?: Deadline;
}

export function addGameFlags(command: Command, leagues = [2024, 2025, 2026]): Command {
  const years = `${leagues.slice(0, -1).join(', ')} or ${leagues.at(-1)}`;
  const league = (text: string) => {
    if (!leagues.map(String).includes(text)) throw new InvalidArgumentError(`It must be ${years}.`);
    return Number(text);
  };
  const steps = `the most steps, or a range such as 50..200 (default: ${DEFAULT_STEPS}, unless there is a time limit or --p-end)`;
  return command
    .option('--opponents <a,b>', 'a fixed field, which the strategies meet in place of each other', list)
    .option('--field-games', 'let the opponents meet each other too, and rank them; --out keeps those games')
    .option('--league <year>', `the rules of ${years}, which other flags and their --no- forms override`, league)
    .option('--steps <n>', steps, rangeOf(positiveInteger))
    .option('--time-limit <seconds>', 'the most seconds of a negotiation, or a range', rangeOf(positiveNumber))
    .option('--log-uniform', 'draw from those ranges evenly in the logarithm')
    .addOption(new Option('--no-log-uniform').hideHelp())
    .option('--hidden-time-limit <seconds>', 'a time limit that the parties are not told of, or none', secondsOrNone)
    .option('--turn-time-limit <seconds>', 'a party that takes longer over a turn forfeits', positiveNumber)
    .option('--p-end <probability>', 'of ending after each step', probability)
    .option('--show-names', "tell each party its partner's name (default: with --memory)")
    .option('--no-show-names', 'keep the names hidden, even with --memory')
    .option('--show-ufuns', "show each party its partner's ufun, without the reserved value")
    .addOption(new Option('--no-show-ufuns').hideHelp())
    .option('--score-estimates', "score each party's estimate of its partner's ufun, and rank as the 2026 league does")
    .addOption(new Option('--no-score-estimates').hideHelp())
    .option('--memory', 'give each player a folder that lasts across its games, which are then played in order')
    .option('--keep-offers [games]', 'in --out: of all games, or of those such as player=mine,status=timedOut', choice)
    .option('--reuse <results>', "take the games that match from an earlier run's folder or file", paths);
}

/** Gives the options that these flags stand for, and the other flags. */
export function splitGameFlags<Flags extends GameFlags>(flags: Flags): [GameOptions, Omit<Flags, keyof GameFlags>] {
  const { steps, ...others } = flags;
  const isPlain = ([name]: [string, unknown]) => PLAIN_FLAGS.some((flag) => flag === name);
  const entries = Object.entries(others);
  const isOpenEnded = flags.timeLimit === undefined && !flags.pEnd && flags.league === undefined;
  return [
    { ...Object.fromEntries(entries.filter(isPlain)), nSteps: steps ?? (isOpenEnded ? DEFAULT_STEPS : undefined) },
    Object.fromEntries(entries.filter((entry) => !isPlain(entry))) as Omit<Flags, keyof GameFlags>,
  ];
}

/** The limits and the rules, in a few words. */
export function describeLimits(options: GameOptions): string {
  const { league, nSteps, timeLimit, logUniform, hiddenTimeLimit, turnTimeLimit, pEnd } = options;
  const either = (isOn: boolean | undefined, on: string, off: string) => isOn !== undefined && (isOn ? on : off);
  const parts = [
    league && `rules of the ${league} league`,
    typeof nSteps === 'number' ? counted(nSteps, 'step') : nSteps && `${nSteps.join(' to ')} steps`,
    timeLimit && `${[timeLimit].flat().join(' to ')} s`,
    either(logUniform, 'drawn log-uniformly', 'drawn uniformly'),
    hiddenTimeLimit && (hiddenTimeLimit < Infinity ? `a hidden limit of ${hiddenTimeLimit} s` : 'no hidden limit'),
    turnTimeLimit && `${turnTimeLimit} s a turn`,
    pEnd && `pEnd ${pEnd}`,
    either(options.showUfuns, 'ufuns shown', 'ufuns hidden'),
    either(options.scoreEstimates, 'estimates scored', 'estimates not scored'),
  ];
  return parts.filter(Boolean).join(', ');
}

function rangeOf(parse: (text: string) => number): (text: string) => Deadline {
  return (text) => {
    if (!text.includes('..')) return parse(text);
    const [min, max, ...more] = text.split('..').map(parse);
    if (more.length > 0 || text.includes('...') || min! > max!) {
      throw new InvalidArgumentError('A range must run from low to high, as 50..200 does.');
    }
    return [min!, max!];
  };
}

function probability(text: string): number {
  const number = parseDecimal(text) ?? Number.NaN;
  if (!(number >= 0 && number <= 1)) throw new InvalidArgumentError('It must be a number from 0 to 1.');
  return number;
}

/** Given again, it adds to its lists. */
function choice(text: string, earlier: boolean | GameChoice = {}): true | GameChoice {
  if (text === 'all') return true;
  const lists: Record<string, readonly string[]> = typeof earlier === 'object' ? { ...earlier } : {};
  for (const item of list(text)) {
    const [, word = '', value] = /^(\w+)=(.+)$/s.exec(item) ?? [];
    const key = CHOICES.get(word);
    if (!key) throw new InvalidArgumentError('It must be all, or a list of player=…, scenario=… and status=….');
    lists[key] = [...(lists[key] ?? []), value!];
  }
  return lists;
}

function paths(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}
