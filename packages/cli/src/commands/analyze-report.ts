import type { BySolution, MoveKind, SessionSummary, Summary, UtilityPoint } from '@counteroffer/analysis';
import { counted, showAmount, showCount, shownTie } from '@counteroffer/core/internal';
import type { Scenario } from '@counteroffer/scenarios';
import { formatTerms, formatUtility, formatValue, scenarioHeading } from '../format.ts';
import { jsonLine } from '../json-line.ts';
import { type Column, formatTable } from '../table.ts';

const SOLUTIONS: readonly (readonly [keyof BySolution<unknown>, string])[] = [
  ['nash', 'Nash'],
  ['kalai', 'Kalai'],
  ['kalaiSmorodinsky', 'Kalai-Smorodinsky'],
  ['welfare', 'Greatest welfare'],
  ['mostEqual', 'Most equal'],
];
const MOVES: readonly MoveKind[] = ['concession', 'selfish', 'nice', 'fortunate', 'unfortunate', 'silent'];
/** More ties than this are counted instead of listed. */
const MOST_TIES = 4;

const figures = (...titles: string[]) => titles.map((title): Column => ({ title, align: 'right' }));

/** Infinite numbers become `null`: a missing reserved value, and the epsilon of a frontier with no bound. */
export function analysisAsJson(scenario: Scenario, summary: Summary): string {
  const { outcomes: _onlyForFigures, issueValues: _forFiguresToo, cardinality, ...rest } = summary;
  const parties = summary.parties.map(({ discount: _onlyForReaders, ...party }) => party);
  const count = typeof cardinality === 'bigint' ? String(cardinality) : null;
  const { name, selection } = scenario;
  return jsonLine({ version: 1, scenario: name, selection, cardinality: count, ...rest, parties });
}

export function analysisAsText(scenario: Scenario, summary: Summary, showFrontier = false): string {
  const { parties, frontier, session } = summary;
  const unused = scenario.profiles.length > parties.length;
  const sections = [
    scenarioHeading(scenario, session?.protocol),
    partyTable(summary),
    unused && `These are 2 of ${scenario.profiles.length} profiles. Choose others with --profiles.\n`,
    overview(summary),
    frontier.length > 0 && solutionTable(summary),
    frontier.length > 0 && showFrontier && formatTable(pointColumns(summary), frontier.map(pointCells(summary))),
    ...(session ? judgement(scenario, summary, session) : []),
  ];
  return sections.filter(Boolean).join('\n');
}

function partyTable({ parties }: Summary): string {
  const hasDiscounts = parties.some(({ discount }) => discount);
  const rows = parties.map((party) => [
    party.name,
    ...[party.min, party.max, party.reservedValue].map((utility) => showAmount(utility, party)),
    ...(hasDiscounts ? [party.discount ?? ''] : []),
  ]);
  const titles = parties.every(({ exact }) => exact) ? ['Worst', 'Best'] : ['Worst found', 'Best found'];
  return formatTable(
    [{ title: 'Party' }, ...figures(...titles, 'Reserved'), ...(hasDiscounts ? [{ title: 'Discount' }] : [])],
    rows,
  );
}

function overview({ frontier, exact, epsilon, opposition, conflict }: Summary): string {
  const bound = epsilon < Infinity ? `right to within ${formatValue(epsilon)}` : 'with no bound on the error';
  const size = frontier.length > 0 ? counted(frontier.length, 'point') : 'no outcome that is rational for all';
  return [
    `Pareto frontier: ${size} (${exact ? 'exact' : `approximate, ${bound}`})\n`,
    opposition === null ? '' : `Opposition: ${opposition.toFixed(3)}${exact ? '' : ' (approximate)'}\n`,
    `Conflict: ${conflict.level.toFixed(3)}${conflict.exact ? '' : ' (estimated from a sample)'}\n`,
  ].join('');
}

function pointColumns({ parties, issues }: Summary): Column[] {
  return [...figures(...parties.map(({ name }) => `u(${name})`)), ...issues.map((title) => ({ title }))];
}

function pointCells({ issues, parties }: Summary): (point: UtilityPoint) => string[] {
  return ({ outcome, utilities }) => [
    ...utilities.map((utility, party) => showAmount(utility, parties[party])),
    ...issues.map((name) => formatValue(outcome[name]!)),
  ];
}

function solutionTable(summary: Summary): string {
  const cells = pointCells(summary);
  const rows = SOLUTIONS.flatMap(([key, label]) => {
    const ties = summary.solutions[key];
    const shown = shownTie(ties, key, summary.session);
    const row = (point: UtilityPoint, isDeal: boolean, tie: string | false) => {
      const remarks = [isDeal && 'the deal', tie].filter(Boolean);
      return [remarks.length > 0 ? `${label} (${remarks.join(', ')})` : label, ...cells(point)];
    };
    if (ties.length > MOST_TIES) return [row(shown.point!, shown.isDeal, `1 of ${showCount(ties.length)}`)];
    return ties.map((point, at) =>
      row(at === shown.at ? shown.point! : point, at === shown.at && shown.isDeal, ties.length > 1 && 'tie'),
    );
  });
  return formatTable([{ title: 'Solution' }, ...pointColumns(summary)], rows);
}

function judgement(scenario: Scenario, { parties }: Summary, session: SessionSummary): string[] {
  const { agreement, rational, payoffs, advantages, welfare, distance, optimality, offers } = session;
  const heading = rational ? 'Agreement' : 'Agreement, below a reserved value';
  const undiscounted = agreement ? session.utilities : parties.map(({ reservedValue }) => reservedValue);
  const isDiscounted = payoffs.some((payoff, party) => payoff !== undiscounted[party]);
  const utilities = isDiscounted ? [undiscounted, payoffs] : [payoffs];
  const moves = offers.some(({ party }) => party >= 0) ? MOVES : [];
  const partyRows = parties.map(({ name }, party) => [
    name,
    ...utilities.map((column) => showAmount(column[party]!, parties[party])),
    advantages[party]!.toFixed(3),
    ...moves.map((kind) => String(offers.filter((offer) => offer.party === party && offer.move === kind).length)),
  ]);
  const moveTitles = moves.map((kind) => kind[0]!.toUpperCase() + kind.slice(1));
  const targetRows = [['pareto', 'Pareto frontier'] as const, ...SOLUTIONS].map(([key, label]) => [
    label,
    formatUtility(distance[key]),
    optimality[key].toFixed(3),
  ]);
  return [
    agreement ? `${heading}:\n${formatTerms(scenario, agreement)}` : 'No agreement.\n',
    formatTable(
      [
        { title: 'Party' },
        ...figures('Utility', ...(isDiscounted ? ['Discounted utility'] : []), 'Advantage', ...moveTitles),
      ],
      partyRows,
    ),
    `Welfare: ${formatUtility(welfare)}\n`,
    formatTable([{ title: 'Target' }, ...figures('Distance', 'Optimality')], targetRows),
  ];
}
