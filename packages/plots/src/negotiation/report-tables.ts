import type { Outcome } from '@counteroffer/core';
import { showCount, showIssueValue, shownTie } from '@counteroffer/core/internal';
import { decimal } from '../frame/format.ts';
import { type Markup, markup } from '../frame/markup.ts';
import { type Column, numeric, table } from '../frame/table.ts';
import { seriesColour } from '../frame/theme.ts';
import {
  type PlottedParty,
  type PlottedPoint,
  type PlottedSession,
  type PlottedSummary,
  partyLabels,
  SOLUTIONS,
} from './summary.ts';

const TRACE_BYTES = 500_000;

function figures<Row>(
  title: string,
  figure: (row: Row) => number | undefined,
  partyOf?: (row: Row) => PlottedParty | undefined,
): Column<Row> {
  return numeric(title, (row) => {
    const number = figure(row);
    return number !== undefined && decimal(number, partyOf?.(row));
  });
}

/** A column for each party's utility and each issue. */
function pointColumns<Row>(summary: PlottedSummary, pointOf: (row: Row) => PlottedPoint | undefined) {
  return {
    utilities: partyLabels(summary).map((label, party) =>
      figures(
        `u(${label})`,
        (row: Row) => pointOf(row)?.utilities[party],
        () => summary.parties[party],
      ),
    ),
    issues: summary.issues.map(
      (name): Column<Row> => ({
        title: name,
        cell(row) {
          const point = pointOf(row);
          return point && showIssueValue(point.outcome[name]!);
        },
      }),
    ),
  };
}

export function termsTable({ issues }: PlottedSummary, agreement: Outcome): Markup {
  return table(
    issues.map((name) => ({ title: name, cell: (outcome: Outcome) => showIssueValue(outcome[name]!) })),
    [agreement],
  );
}

export function partyTable(summary: PlottedSummary): Markup {
  const { parties, session } = summary;
  const labels = partyLabels(summary);
  const found = parties.every(({ exact }) => exact) ? '' : ' found';
  const amounts = (title: string, amount: (at: number) => number | undefined) =>
    figures(title, amount, (at) => parties[at]);
  const undiscounted = (at: number) => (session?.agreement ? session.utilities[at] : parties[at]!.reservedValue);
  const isDiscounted = session?.payoffs.some((payoff, at) => payoff !== undiscounted(at));
  const columns: (Column<number> | false | null | undefined)[] = [
    { title: 'Party', cell: (at) => markup`<span style="color: ${seriesColour(at)}">●</span> ${labels[at]}` },
    parties.some(({ strategy }) => strategy !== null) && { title: 'Strategy', cell: (at) => parties[at]!.strategy },
    amounts(`Worst${found}`, (at) => parties[at]!.min),
    amounts(`Best${found}`, (at) => parties[at]!.max),
    amounts('Reserved', (at) => parties[at]!.reservedValue),
    session && amounts('Utility', undiscounted),
    (isDiscounted || !session) &&
      parties.some(({ discount }) => discount) && { title: 'Discount', cell: (at) => parties[at]!.discount },
    session && isDiscounted && amounts('Discounted', (at) => session.payoffs[at]),
    session && figures('Advantage', (at) => session.advantages[at]),
  ];
  return table(
    columns.filter((column) => !!column),
    [...parties.keys()],
  );
}

export function solutionTable(summary: PlottedSummary): Markup {
  const { solutions, session } = summary;
  const rows = SOLUTIONS.map(({ key, label }) => {
    const ties = solutions[key];
    const { point, isDeal } = shownTie(ties, key, session);
    const remarks = [isDeal && 'the deal', ties.length > 1 && `1 of ${showCount(ties.length)}`].filter(Boolean);
    return { key, name: remarks.length > 0 ? `${label} (${remarks.join(', ')})` : label, point };
  });
  type Row = { key: keyof PlottedSession['distance']; name: string; point?: PlottedPoint };
  const { utilities, issues } = pointColumns(summary, ({ point }: Row) => point);
  const judged = session
    ? [
        figures('Distance', ({ key }: Row) => session.distance[key]),
        figures('Optimality', ({ key }: Row) => session.optimality[key]),
      ]
    : [];
  const columns = [{ title: 'Point', cell: ({ name }: Row) => name }, ...judged, ...utilities, ...issues];
  return table<Row>(columns, session ? [{ key: 'pareto', name: 'Pareto frontier' }, ...rows] : rows);
}

export function traceTable(summary: PlottedSummary, { offers }: PlottedSession): Markup {
  type Offer = (typeof offers)[number];
  const labels = partyLabels(summary);
  const { utilities, issues } = pointColumns(summary, (offer: Offer) => offer);
  const acceptedBy: Column<Offer> = {
    title: 'Accepted by',
    cell: (offer) => offer.acceptedBy?.map((party) => labels[party]).join(', '),
  };
  const columns: Column<Offer>[] = [
    { title: 'Step', isNumeric: true, cell: ({ step }) => step },
    { title: 'From', cell: ({ party }) => labels[party] ?? 'mediator' },
    ...(offers.some(({ party }) => party >= 0) ? [{ title: 'Move', cell: ({ move }: Offer) => move }] : []),
    ...(offers[0]?.acceptedBy ? [acceptedBy] : []),
    ...utilities,
    ...issues,
  ];
  return table(columns, offers, TRACE_BYTES);
}
