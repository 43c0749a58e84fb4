import { checkStrayOptions, counted, invalidOption, showCount } from '@counteroffer/core/internal';
import { decimal } from '../frame/format.ts';
import type { Content } from '../frame/markup.ts';
import { headingOf, note, page, type ReportOptions, section } from '../frame/page.ts';
import { type Column, numeric, table } from '../frame/table.ts';
import { type PlottedTest, SIGNIFICANCE, TEST_COLUMNS, withMargin } from './estimates.ts';
import { isInView, rankingFigure } from './figures.ts';
import { faults } from './report.ts';
import { type PlottedEstimate, type PlottedTournament, scoreTitle } from './result.ts';

/** What is drawn of the result of `compareProtocols`, or of its JSON. */
export interface PlottedComparison {
  readonly games: number;
  readonly scenarios: readonly string[];
  readonly protocols: readonly {
    readonly name: string;
    readonly nSteps: number | readonly number[] | null;
    readonly faults: number;
    readonly scores: Readonly<Record<string, PlottedEstimate>>;
    readonly byScenario: Readonly<Record<string, readonly number[]>>;
    readonly tournament: Pick<PlottedTournament, 'protocol' | 'faults'>;
  }[];
  readonly differences: readonly (PlottedTest & { readonly name: string; readonly score: string })[];
}

const DRAWN = ['agreementRate', 'paretoOptimality', 'offers'];
const OTHERS = ['nashOptimality', 'advantage'];

/** A self-contained page that compares protocols by agreement rate, optimality and number of offers. */
export function protocolReport(result: PlottedComparison, options: ReportOptions = {}): string {
  checkStrayOptions('protocolReport', arguments, 2);
  if (![result?.scenarios, result?.differences, result?.protocols?.[0]?.byScenario?.offers].every(Array.isArray)) {
    throw invalidOption('protocolReport: the result', 'from compareProtocols', result);
  }
  const { title, subtitle } = headingOf('protocolReport', options, 'Protocols');
  const size = `Games: ${showCount(result.games)} · scenarios: ${showCount(result.scenarios.length)}`;
  const all = result.protocols.flatMap(({ name, tournament }) =>
    tournament.faults.map((fault) => ({ ...fault, name: `${fault.name} (${name})` })),
  );
  return page(title, [
    note(subtitle ? `${size} · ${subtitle}` : size),
    overview(result),
    differences(result),
    DRAWN.map((score) => scoreSection(result, score)),
    faults({ faults: all }),
  ]);
}

function overview({ protocols, scenarios }: PlottedComparison): Content {
  type Row = (typeof protocols)[number];
  const columns: Column<Row>[] = [
    { title: 'Protocol', cell: ({ name }) => name },
    numeric('Steps', ({ nSteps }) => [nSteps ?? 'any'].flat().join(' to ')),
    ...[...DRAWN, ...OTHERS].map((score) =>
      numeric<Row>(scoreTitle(score).replace(/ (optimality|rate)$/, ''), ({ scores }) => withMargin(scores[score]!)),
    ),
  ];
  const caption =
    scenarios.length > 1
      ? 'Margins and bars are 95% confidence intervals that take the scenario as the unit. Grey dots are scenarios.'
      : 'Confidence intervals and tests need two or more scenarios.';
  const optimality =
    "Optimality is 1 less the distance from the frontier or the Nash point, as a share of the diagonal of the parties' ranges.";
  return section('Results', table(columns, protocols), note(`${caption} ${optimality}`));
}

function differences({ protocols, differences }: PlottedComparison): Content {
  if (differences.every(({ p }) => p === null)) return null;
  const columns: Column<(typeof differences)[number]>[] = [
    { title: 'Protocol', cell: ({ name }) => name },
    { title: 'Score', cell: ({ score }) => scoreTitle(score) },
    ...TEST_COLUMNS,
  ];
  const caption = `From ${protocols[0]!.name}, by paired t-tests over scenarios, with Holm's correction; bold below ${SIGNIFICANCE}.`;
  return section('Differences', note(caption), table(columns, differences));
}

function scoreSection({ protocols, scenarios }: PlottedComparison, score: string): Content {
  const rows = scenarios.map((name, at) => ({
    name,
    means: protocols.map(({ byScenario }) => byScenario[score]![at]!),
  }));
  type Row = (typeof rows)[number];
  const [value, ...others] = new Set(rows.flatMap(({ means }) => means));
  if (others.length === 0) return section(scoreTitle(score), note(`It is ${decimal(value!)} everywhere.`));
  const brief = protocols.map(({ name, tournament }) => tournament.protocol ?? name);
  const titles = new Set(brief).size === brief.length ? brief : protocols.map(({ name }) => name);
  const drawn = { ranking: protocols, rankedBy: score, scenarios: rows };
  const isDrawn = isInView(drawn);
  const nHidden = rows.flatMap(({ means }) => means).filter((mean) => !isDrawn(mean)).length;
  const columns: Column<Row>[] = [
    { title: 'Scenario', cell: ({ name }) => name },
    ...titles.map((title, at) => numeric<Row>(title, ({ means }) => decimal(means[at]!))),
  ];
  return section(
    scoreTitle(score),
    rankingFigure(drawn, `${scoreTitle(score)} by protocol`),
    nHidden > 0 && note(`Not drawn, but counted: ${counted(nHidden, 'dot')} far off the scale.`),
    table(columns, rows, 100_000),
  );
}
