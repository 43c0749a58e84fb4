import { interleaved, MOVE_VERBS, showIssueValue, textOfData } from '@counteroffer/core/internal';
import { type Markup, markup } from '../frame/markup.ts';
import { type Column, numeric, table } from '../frame/table.ts';
import { seriesColour } from '../frame/theme.ts';
import { type PlottedSession, type PlottedSummary, partyLabels } from './summary.ts';

const MOST_BYTES = 500_000;
const LONGEST_MESSAGE = 2000;
const LONGEST_MOVE = 120;
/** Clipped, so that stacked accents stay in their own row. */
const WRAPPED = 'white-space: pre-wrap; overflow: hidden; min-width: 11rem';

/** The moves that carry data, in order; `undefined` if none does. */
export function messageTable(summary: PlottedSummary, { offers, messages }: PlottedSession): Markup | undefined {
  const rows = interleaved(offers, messages).filter(({ data }) => data !== undefined);
  if (rows.length === 0) return undefined;
  type Row = (typeof rows)[number];
  const labels = partyLabels(summary);
  const moveOf = (row: Row) =>
    'outcome' in row
      ? `offers ${summary.issues.map((name) => showIssueValue(row.outcome[name]!)).join(', ')}`
      : MOVE_VERBS[row.move];
  const columns: Column<Row>[] = [
    numeric('Step', ({ step }) => step),
    {
      title: 'From',
      cell: ({ party }) => markup`<span style="color: ${seriesColour(party)}">●</span> ${labels[party]}`,
    },
    { title: 'Move', cell: (row) => wrapped(textOfData(moveOf(row), LONGEST_MOVE)) },
    { title: 'Message', cell: ({ data }) => wrapped(textOfData(data, LONGEST_MESSAGE)) },
  ];
  return table(columns, rows, MOST_BYTES);
}

/** Keeps line breaks and the text's own direction. A run of breaks counts as two. */
function wrapped(text: string): Markup {
  const lines = text.replace(/(\r?\n){3,}/g, '\n\n').split(/\r?\n/);
  const broken = lines.map((line, at) => [at > 0 && markup`<br>`, line]);
  return markup`<div dir="auto" style="${WRAPPED}">${broken}</div>`;
}
