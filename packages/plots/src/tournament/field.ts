import { counted } from '@counteroffer/core/internal';
import { decimal } from '../frame/format.ts';
import type { Content } from '../frame/markup.ts';
import { note, section } from '../frame/page.ts';
import { numeric, table } from '../frame/table.ts';
import { MOST_PAYOFF_ROWS, payoffFigure } from './figures.ts';
import { type PlottedTournament, scoreTitle } from './result.ts';

/** Says what the ranking of a tournament against a field compares. */
export function fieldNote({ field }: PlottedTournament): Content {
  if (!field) return null;
  return note([
    `Every score is against the same field of ${counted(field.opponents.length, 'opponent')}, in both seats. `,
    field.isRanked
      ? 'An opponent is scored against that field too, itself included, and not against the entrants.'
      : 'The opponents met only the entrants, and so are not ranked.',
  ]);
}

export function fieldSection(result: PlottedTournament): Content {
  const { ranking, rankedBy } = result;
  const { opponents, payoffs, opponentPayoffs } = result.field!;
  const entrants = [...ranking.keys()].filter((at) => ranking[at]!.role === 'entrant').slice(0, MOST_PAYOFF_ROWS);
  const columns = [
    { title: 'Opponent', cell: (opponent: number) => opponents[opponent] },
    ...entrants.map((at) =>
      numeric(
        ranking[at]!.name,
        (opponent: number) => `${decimal(payoffs[at]![opponent]!)} : ${decimal(opponentPayoffs[at]![opponent]!)}`,
      ),
    ),
  ];
  return section(
    'Against the field',
    payoffFigure(result),
    note([
      `${scoreTitle(rankedBy)} of the row against the opponent in the column, over both seats; darker is more. `,
      Math.max(ranking.length, opponents.length) > MOST_PAYOFF_ROWS && `Only the first ${MOST_PAYOFF_ROWS} are shown. `,
      "The table gives each entrant's, and after the colon the opponent's in the same games.",
    ]),
    table(columns, [...opponents.keys()], 200_000),
  );
}
