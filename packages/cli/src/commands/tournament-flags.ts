// The flags that say who meets whom in a tournament of negotiations, under which limits, and what is kept.
import { counted, parseDecimal } from '@counteroffer/core/internal';
import type { Deadline, GameChoice, TournamentOptions } from '@counteroffer/tournaments';
import { type Command, InvalidArgumentError } from 'commander';
import { list, positiveInteger, positiveNumber } from '../arguments.ts';

const DEFAULT_STEPS = 100;
const CHOICES = new Map([
  ['player', 'players'],
  ['scenario', 'scenarios'],
  ['status', 'statuses'],
]);

type GameOptions = Pick<
  TournamentOptions<Deadline>,
  | 'opponents'
  | 'fieldGames'
  | 'nSteps'
  | 'timeLimit'
  | 'turnTimeLimit'
  | 'pEnd'
  | 'showNames'
  | 'memory'
  | 'keepOffers'
  | 'reuse'
>;

export interface GameFlags extends Omit<GameOptions, 'nSteps'> {
  readonly steps?: Deadline;
}

export function addGameFlags(command: Command): Command {
  const steps = `the most steps, or a range such as 50..200 (default: ${DEFAULT_STEPS}, unless there is a time limit or --p-end)`;
  return command
    .option('--opponents <a,b>', 'a fixed field, which the strategies meet in place of each other', list)
    .option('--field-games', 'let the opponents meet each other too, and rank them; --out keeps those games')
    .option('--steps <n>', steps, rangeOf(positiveInteger))
    .option('--time-limit <seconds>', 'the most seconds of a negotiation, or a range', rangeOf(positiveNumber))
    .option('--turn-time-limit <seconds>', 'a party that takes longer over a turn forfeits', positiveNumber)
    .option('--p-end <probability>', 'of ending after each step', probability)
    .option('--show-names', "tell each party its partner's name (default: with --memory)")
    .option('--no-show-names', 'keep the names hidden, even with --memory')
    .option('--memory', 'give each player a folder that lasts across its games, which are then played in order')
    .option('--keep-offers [games]', 'in --out: of all games, or of those such as player=mine,status=timedOut', choice)
    .option('--reuse <results>', "take the games that match from an earlier run's folder or file", paths);
}

/** Gives the options that these flags stand for, and the other flags. */
export function splitGameFlags<Flags extends GameFlags>(flags: Flags): [GameOptions, Omit<Flags, keyof GameFlags>] {
  const {
    opponents,
    fieldGames,
    steps,
    timeLimit,
    turnTimeLimit,
    pEnd,
    showNames,
    memory,
    keepOffers,
    reuse,
    ...rest
  } = flags;
  const nSteps = steps ?? (timeLimit === undefined && !pEnd ? DEFAULT_STEPS : undefined);
  return [
    { opponents, fieldGames, nSteps, timeLimit, turnTimeLimit, pEnd, showNames, memory, keepOffers, reuse },
    rest,
  ];
}

export function describeLimits({ nSteps, timeLimit, turnTimeLimit, pEnd }: GameOptions): string {
  const parts = [
    typeof nSteps === 'number' ? counted(nSteps, 'step') : nSteps && `${nSteps.join(' to ')} steps`,
    timeLimit && `${[timeLimit].flat().join(' to ')} s`,
    turnTimeLimit && `${turnTimeLimit} s a turn`,
    pEnd && `pEnd ${pEnd}`,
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
