import {
  checkStrayOptions,
  duration,
  invalidOption,
  memory,
  percent,
  showCount,
  twoDigits,
} from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { beside, type Panel, plotPanel, svgFigure } from './frame/figure.ts';
import { legible, markup } from './frame/markup.ts';
import { COLOURS, seriesColour, textWidth } from './frame/theme.ts';

const METRICS = [
  { key: 'setupSeconds', title: 'Set-up', scale: 'log', format: duration },
  { key: 'querySeconds', title: 'Query', scale: 'log', format: duration },
  { key: 'bytes', title: 'Memory', scale: 'log', format: memory },
  { key: 'answered', title: 'Answered', scale: 'share', format: percent },
  { key: 'inRange', title: 'In range', scale: 'share', format: percent },
  { key: 'meanError', title: 'Mean error', scale: 'linear', format: twoDigits },
  { key: 'maxError', title: 'Max error', scale: 'linear', format: twoDigits },
  { key: 'diversity', title: 'Diversity', scale: 'share', format: percent },
] as const;

type Metric = (typeof METRICS)[number];

/** One inverter on one problem, as `benchmarkInverters` gives it. A figure that was not measured is `null`. */
export interface PlottedInverterRow extends Readonly<Record<Metric['key'], number | null>> {
  readonly problem: string;
  readonly inverter: string;
  readonly outcomes: string;
  readonly error: string | null;
}

interface Line {
  readonly row: PlottedInverterRow;
  readonly y: number;
  readonly colour: string;
}

const [HEADER, LINE, GROUP_GAP, LABEL_WIDTH] = [36, 20, 10, 52];

/** An SVG with a line for each inverter on each problem, and a column for each figure, on one scale for all problems. */
export function plotInverterBenchmark(rows: readonly PlottedInverterRow[]): string {
  checkStrayOptions('plotInverterBenchmark', arguments, 1);
  const isRow = (row: PlottedInverterRow) => typeof row?.problem === 'string' && typeof row.inverter === 'string';
  if (!Array.isArray(rows) || rows.length === 0 || !rows.every(isRow)) {
    throw invalidOption('plotInverterBenchmark: the rows', 'one or more rows from benchmarkInverters', rows);
  }
  const { headings, lines, height } = layOut(rows);
  const names = lines.map(({ row }) => legible(row.inverter, 36));
  const nameWidth = Math.ceil(names.reduce((widest, name) => Math.max(widest, textWidth(name)), 0)) + 32;
  const columns = beside([
    {
      width: nameWidth,
      height,
      content: lines.map(({ y }, at) => markup`<text x="20" y="${y + 4}">${names[at]}</text>`),
    },
    ...METRICS.map((metric) => column(metric, lines, height)),
  ]);
  const width = columns.width + 8;
  const captions = headings.map(
    ({ text, y }) =>
      markup`<rect x="0" y="${y - LINE / 2}" width="${width}" height="${LINE}" fill="${COLOURS.wash}"/><text x="8" y="${y + 4}" font-weight="600">${text}</text>`,
  );
  const failures = lines.map(
    ({ row, y }) =>
      hasFailed(row) &&
      markup`<text x="${nameWidth}" y="${y + 4}" fill="${COLOURS.bad}">${legible(row.error!, 140)}</text>`,
  );
  return svgFigure('Inverters compared', { width, height, content: [captions, columns.content, failures] }).source;
}

/** An inverter that threw only on some queries has figures, in which those count. */
function hasFailed(row: PlottedInverterRow): boolean {
  return Boolean(row.error) && !Number.isFinite(row.answered);
}

function layOut(rows: readonly PlottedInverterRow[]) {
  const inverters = [...new Set(rows.map(({ inverter }) => inverter))];
  const headings: { text: string; y: number }[] = [];
  const lines: Line[] = [];
  let y = HEADER + LINE / 2;
  for (const problem of new Set(rows.map((row) => row.problem))) {
    const group = rows.filter((row) => row.problem === problem);
    headings.push({ text: `${legible(problem, 80)} · ${shortCount(String(group[0]!.outcomes))} outcomes`, y });
    for (const row of group) {
      y += LINE;
      lines.push({ row, y: y + 2, colour: seriesColour(inverters.indexOf(row.inverter)) });
    }
    y += LINE + GROUP_GAP;
  }
  return { headings, lines, height: y - LINE / 2 };
}

function column({ key, title, scale, format }: Metric, lines: readonly Line[], height: number): Panel {
  const width = scale === 'log' ? 150 : 100;
  const measured = lines.filter(({ row }) => !hasFailed(row) && Number.isFinite(row[key]));
  const figures = measured.map(({ row }) => row[key]!);
  // A logarithmic scale has no place for 0, which gets its label and no dot.
  const placed = measured.filter((_, at) => scale !== 'log' || figures[at]! > 0);
  const [x, y, colour] = [({ row }: Line) => row[key], (line: Line) => line.y, (line: Line) => line.colour];
  const most = figures.reduce((a, b) => Math.max(a, b), 0);
  const inPixels = { type: 'identity', axis: null } as const;
  return plotPanel({
    width,
    height,
    marginLeft: LABEL_WIDTH + 8,
    marginRight: 4,
    x:
      scale === 'log'
        ? { type: 'log', axis: null, inset: 4 }
        : { domain: [0, scale === 'share' ? 1 : most || 1], axis: null },
    y: inPixels,
    color: { type: 'identity' },
    marks: [
      Plot.text([title], {
        frameAnchor: 'left',
        y: [scale === 'log' ? 12 : 20],
        dx: -LABEL_WIDTH + 8,
        fontWeight: 600,
      }),
      scale === 'log'
        ? Plot.text(['log scale'], {
            frameAnchor: 'left',
            y: [26],
            dx: -LABEL_WIDTH + 8,
            fill: COLOURS.muted,
            fontSize: 10,
          })
        : null,
      Plot.text(measured, { y, text: figures.map(format), frameAnchor: 'left', textAnchor: 'end', dx: -6 }),
      Plot.ruleY(measured, { y, stroke: COLOURS.rule, strokeWidth: scale === 'log' ? 1 : 8 }),
      scale === 'log'
        ? Plot.dot(placed, { x, y, fill: colour, r: 4 })
        : Plot.ruleY(placed, { x, y, stroke: colour, strokeWidth: 8 }),
    ],
  });
}

/** A count may have hundreds of digits. */
function shortCount(count: string): string {
  return /^(\d+|Infinity)$/.test(count)
    ? showCount(count === 'Infinity' ? Infinity : BigInt(count))
    : legible(count, 24);
}
