import { CounterofferError } from '@counteroffer/core';
import { checkBoolean, show } from '@counteroffer/core/internal';
import { expandSeedRanges } from '@counteroffer/sao/internal';
import { type Field, fieldLineups } from '../games/field.ts';
import { checkList } from './arrange.ts';

interface FieldOptions {
  readonly strategies: readonly unknown[];
  readonly opponents?: readonly unknown[];
  readonly fieldGames?: boolean;
  readonly selfPlay?: boolean;
}

/** The players and, if there are opponents, who meets whom. */
export function choosePlayers(options: FieldOptions): { players: unknown[]; field?: Field; lineups?: number[][] } {
  const { fieldGames = false, selfPlay } = options;
  const strategies = expandSeedRanges(checkList('strategies', options.strategies));
  const players = [...strategies];
  const hasOwnGames = checkBoolean('fieldGames', fieldGames);
  if (options.opponents === undefined) {
    return hasOwnGames ? refuse("The field's own games need opponents.") : { players };
  }
  const given = expandSeedRanges(checkList('opponents', options.opponents));
  const twice = given.find((opponent, at) => given.indexOf(opponent) < at);
  if (twice !== undefined) refuse(`The opponent ${show(twice)} is given twice.`);
  players.push(...given.filter((opponent) => !strategies.includes(opponent)));
  const opponents = given.map((opponent) => players.indexOf(opponent));
  const field = { entrants: [...strategies.keys()], opponents, hasOwnGames };
  const lineups = fieldLineups(field);
  if (selfPlay === false && lineups.some(([first, second]) => first === second)) {
    refuse('An opponent that is ranked must meet the whole field, as an entrant does, and so itself. Allow self-play.');
  }
  return { players, field, lineups };
}

function refuse(message: string): never {
  throw new CounterofferError('invalid-option', message);
}
