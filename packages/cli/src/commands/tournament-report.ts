import { counted, printable, showList } from '@counteroffer/core/internal';
import type { Estimate, FieldResult, Standing, TournamentResult } from '@counteroffer/tournaments';
import { formatUtility, underProtocol } from '../format.ts';
import { formatTable, right } from '../table.ts';

/** Past this many players, the payoff matrix is too wide for a terminal. */
const WIDEST_MATRIX = 12;
/** Against a field, each entrant's column holds two figures. */
const MOST_ENTRANTS = 6;
const SHORT_TITLES = new Map([
  ['leagueScore', 'Score'],
  ['partnerAccuracy', "Partner's"],
  ['agreementRate', 'Agreed'],
  ['paretoOptimality', 'Pareto'],
  ['nashOptimality', 'Nash'],
]);

const LEAGUE_SCORE =
  "Score is the advantage, plus the share that a party's accuracy has in its own and its partner's.\n";

export const titleOf = (score: string) =>
  SHORT_TITLES.get(score) ?? score.replace(/^./, (first) => first.toUpperCase());

export function tournamentAsText(result: TournamentResult): string {
  const heading = `${counted(result.games, 'game')} in ${counted(result.scenarios.length, 'scenario')}${underProtocol(result.protocol)}\n`;
  return [heading, ranking(result), result.field ? againstField(result) : payoffs(result), faults(result)]
    .filter(Boolean)
    .join('\n');
}

/** A flat record for each player. */
export function rankingRecords({ ranking }: TournamentResult): object[] {
  return ranking.map(({ scores, ...standing }) => ({ ...standing, ...scoreCells(scores) }));
}

export function scoreCells(scores: Readonly<Record<string, Estimate>>): object {
  const cells = Object.entries(scores).flatMap(([score, { mean, interval }]) => [
    [score, mean],
    [`${score}Low`, interval?.[0] ?? null],
    [`${score}High`, interval?.[1] ?? null],
  ]);
  return Object.fromEntries(cells);
}

function ranking({ ranking, rankedBy, comparisons, scenarios, field }: TournamentResult): string {
  const others = Object.keys(ranking[0]!.scores).filter((score) => score !== rankedBy);
  const againstLeader = ({ name }: Standing) =>
    formatP(comparisons.find(({ first, second }) => first === ranking[0]!.name && second === name)?.adjustedP);
  const table = formatTable(
    [
      right('#'),
      { title: 'Name' },
      ...(field?.isRanked ? [{ title: 'Role' }] : []),
      ...[titleOf(rankedBy), '±', 'p', ...others.map(titleOf), 'Faults'].map(right),
    ],
    ranking.map((standing) => [
      String(standing.rank),
      standing.name,
      ...(field?.isRanked ? [standing.role!] : []),
      formatUtility(standing.scores[rankedBy]!.mean),
      margin(standing.scores[rankedBy]!),
      againstLeader(standing),
      ...others.map((score) => formatUtility(standing.scores[score]!.mean)),
      String(standing.faults),
    ]),
  );
  const approximate = scenarios.filter(({ isApproximate }) => isApproximate).map(({ name }) => name);
  return [
    table,
    rankedBy === 'leagueScore' ? LEAGUE_SCORE : '',
    field ? whatIsCompared(field) : '',
    scenarios.length > 1
      ? "± is the 95% margin over scenarios; p is for a paired test against the first, with Holm's correction.\n"
      : 'Margins and tests need two or more scenarios.\n',
    approximate.length > 0 ? `Some scores are approximate in ${showList(approximate)}.\n` : '',
  ].join('');
}

function whatIsCompared({ opponents, isRanked }: FieldResult): string {
  return (
    `Every score is against the same field of ${counted(opponents.length, 'opponent')}, in both seats.\n` +
    (isRanked
      ? 'An opponent is scored against that field too, itself included, and not against the entrants.\n'
      : 'The opponents met only the entrants, and so are not ranked. --field-games ranks them too.\n')
  );
}

export function margin({ mean, interval }: Estimate): string {
  return interval ? formatUtility(Number((interval[1] - mean).toFixed(9))) : '-';
}

export function formatP(p: number | null | undefined): string {
  return p === null || p === undefined ? '-' : p < 0.001 ? '<0.001' : p.toFixed(3);
}

function payoffs({ ranking, rankedBy, payoffs, equilibria }: TournamentResult): string {
  if (payoffs.flat().every((payoff) => payoff === null)) return '';
  const matrix = formatTable(
    [{ title: `${titleOf(rankedBy)} against` }, ...ranking.map((_, at) => right(`(${at + 1})`))],
    ranking.map(({ name }, at) => [
      `(${at + 1}) ${name}`,
      ...payoffs[at]!.map((payoff) => (payoff === null ? '-' : formatUtility(payoff))),
    ]),
  );
  const pairs = equilibria && (showList(equilibria, (pair) => printable(pair.join(' with '))) || 'none');
  return `${ranking.length <= WIDEST_MATRIX ? matrix : ''}Pure equilibria: ${pairs ?? 'unknown without self-play'}.\n`;
}

function againstField({ ranking, rankedBy, field }: TournamentResult): string {
  const { opponents, payoffs, opponentPayoffs } = field!;
  const entrants = [...ranking.keys()].filter((at) => ranking[at]!.role === 'entrant');
  const shown = entrants.slice(0, MOST_ENTRANTS);
  const table = formatTable(
    [{ title: `${titleOf(rankedBy)} against` }, ...shown.map((at) => right(ranking[at]!.name))],
    opponents.map((name, opponent) => [
      name,
      ...shown.map(
        (at) => `${formatUtility(payoffs[at]![opponent]!)} : ${formatUtility(opponentPayoffs[at]![opponent]!)}`,
      ),
    ]),
  );
  const more = shown.length < entrants.length ? ` --json has all ${entrants.length} entrants.` : '';
  return `${table}After the colon is what the opponent got in the same games.${more}\n`;
}

export function faults({ faults }: TournamentResult): string {
  return faults
    .map(({ name, cause, count, example: { scenario, players, message } }) => {
      const game = `${scenario}, ${players.join(' against ')}`;
      return `${printable(`${name}: ${counted(count, 'fault')} (${cause}), first in ${game}. ${message}`)}\n`;
    })
    .join('');
}
