import { checkOptions, checkStrayOptions, counted, showCount, showList } from '@counteroffer/core/internal';
import { decimal } from '../frame/format.ts';
import { type Content, markup } from '../frame/markup.ts';
import { note, page, type ReportOptions, section } from '../frame/page.ts';
import { type Column, numeric, table } from '../frame/table.ts';
import { SIGNIFICANCE, TEST_COLUMNS, withMargin } from './estimates.ts';
import { fieldNote, fieldSection } from './field.ts';
import { isInView, MOST_PAYOFF_ROWS, payoffFigure, rankingFigure } from './figures.ts';
import { checkTournament, type PlottedTournament, scoreTitle } from './result.ts';

const LEAGUE_SCORE =
  "The league score is the advantage, plus the share that a party's accuracy has in its own and its partner's. " +
  "Accuracy is how well its estimate orders the partner's outcomes: 1 for all in order, 0.5 for chance and 0 for no estimate.";

/** A self-contained page with the ranking, the payoff matrix, the paired tests, the scenarios and any faults. */
export function tournamentReport(result: PlottedTournament, options: ReportOptions = {}): string {
  checkStrayOptions('tournamentReport', arguments, 2);
  checkTournament('tournamentReport', result);
  checkOptions('tournamentReport', options, ['title', 'subtitle']);
  const { title = 'Tournament', subtitle } = options;
  const protocol = result.protocol === undefined ? '' : ` · protocol ${result.protocol}`;
  const size = `Games: ${showCount(result.games)} · scenarios: ${showCount(result.scenarios.length)}${protocol}`;
  const parts = [ranking, result.field ? fieldSection : payoffs, comparisons, scenarios, faults].map((part) =>
    part(result),
  );
  return page(title, [note(subtitle ? `${size} · ${subtitle}` : size), parts]);
}

function ranking(result: PlottedTournament): Content {
  type Row = PlottedTournament['ranking'][number];
  const columns: Column<Row>[] = [
    numeric('#', ({ rank }) => rank),
    { title: 'Name', cell: ({ name }) => name },
    ...(result.field?.isRanked ? [{ title: 'Role', cell: ({ role }: Row) => role }] : []),
    ...Object.keys(result.ranking[0]!.scores).map((score) =>
      numeric<Row>(scoreTitle(score).replace(/ (optimality|rate)$/, ''), ({ scores }) => withMargin(scores[score]!)),
    ),
    numeric('Faults', ({ faults }) => showCount(faults)),
  ];
  const caption =
    result.scenarios.length > 1
      ? 'Grey dots are scenarios. Bars and margins are 95% confidence intervals that take the scenario as the unit.'
      : 'Confidence intervals and tests need two or more scenarios.';
  const isDrawn = isInView(result);
  const nHidden = result.scenarios.flatMap(({ means }) => means).filter((mean) => !isDrawn(mean)).length;
  const hidden = nHidden > 0 && ` Not drawn, but counted: ${counted(nHidden, 'dot')} far off the scale.`;
  return section(
    'Ranking',
    fieldNote(result),
    rankingFigure(result),
    note([caption, hidden]),
    table(columns, result.ranking),
    result.rankedBy === 'leagueScore' && note(LEAGUE_SCORE),
  );
}

function payoffs(result: PlottedTournament): Content {
  const { payoffs, equilibria, rankedBy, ranking } = result;
  const shown = payoffs.slice(0, MOST_PAYOFF_ROWS).flatMap((row) => row.slice(0, MOST_PAYOFF_ROWS));
  const known = shown.filter((payoff) => payoff !== null);
  if (known.length === 0) return null;
  const pairs = equilibria && (showList(equilibria, (pair) => pair.join(' with ')) || 'none');
  return section(
    'Payoffs',
    payoffFigure(result),
    note([
      `${scoreTitle(rankedBy)} of the row against the column, over both seats, `,
      `from ${decimal(Math.min(...known))} (palest) to ${decimal(Math.max(...known))}. `,
      ranking.length > MOST_PAYOFF_ROWS && `Only the first ${MOST_PAYOFF_ROWS} are shown. `,
      pairs === null ? 'Equilibria are unknown without self-play.' : `Pure equilibria, framed: ${pairs}.`,
    ]),
  );
}

function comparisons({ comparisons, rankedBy }: PlottedTournament): Content {
  if (comparisons.every(({ p }) => p === null)) return null;
  const columns: Column<PlottedTournament['comparisons'][number]>[] = [
    { title: 'Higher', cell: ({ first }) => first },
    { title: 'Lower', cell: ({ second }) => second },
    ...TEST_COLUMNS,
  ];
  const caption = `${scoreTitle(rankedBy)} by paired t-tests over scenarios, with Holm's correction; bold below ${SIGNIFICANCE}.`;
  return section('Differences', note(caption), table(columns, comparisons, 100_000));
}

function scenarios({ scenarios, ranking }: PlottedTournament): Content {
  type Row = PlottedTournament['scenarios'][number];
  const mean = (at: number) => (row: Row) =>
    row.means[at] === Math.max(...row.means) ? markup`<b>${decimal(row.means[at]!)}</b>` : decimal(row.means[at]!);
  const columns: Column<Row>[] = [
    { title: 'Scenario', cell: ({ name, isApproximate }) => (isApproximate ? `≈ ${name}` : name) },
    ...ranking.map(({ name }, at) => numeric(name, mean(at))),
  ];
  const hasApproximate = scenarios.some(({ isApproximate }) => isApproximate);
  const caption = [
    'The best of each row is bold.',
    hasApproximate && ' ≈ marks one where some scores are approximate.',
  ];
  return section('By scenario', note(caption), table(columns, scenarios, 200_000));
}

export function faults({ faults }: Pick<PlottedTournament, 'faults'>): Content {
  const columns: Column<PlottedTournament['faults'][number]>[] = [
    { title: 'Name', cell: ({ name }) => name },
    { title: 'Cause', cell: ({ cause }) => cause },
    numeric('Count', ({ count }) => showCount(count)),
    { title: 'First in', cell: ({ example }) => `${example.scenario}: ${example.players.join(', ')}` },
    { title: 'Message', cell: ({ example }) => markup`${example.message}` },
  ];
  return faults.length > 0 && section('Faults', table(columns, faults));
}
