import { checkStrayOptions, showCount } from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { beside, type Panel, plotPanel, svgFigure } from './frame/figure.ts';
import { legible, markup } from './frame/markup.ts';
import { COLOURS, seriesColour, textWidth } from './frame/theme.ts';
import {
  checkRows,
  hasFailed,
  METRICS,
  type Metric,
  type PlottedInverterRow,
  spreadIn,
} from './inverter-benchmark-rows.ts';

export type { PlottedInverterRow };

interface Line {
  /** One for each seed. */
  readonly rows: [PlottedInverterRow, ...PlottedInverterRow[]];
  readonly y: number;
  readonly colour: string;
}

const [HEADER, LINE, GROUP_GAP, LABEL_WIDTH] = [36, 20, 10, 52];

/**
 * An SVG with a line for each inverter on each problem, and a column for each figure, on one scale for all problems.
 * Of several seeds it shows the median, and a stroke from the least to the greatest.
 */
export function plotInverterBenchmark(rows: readonly PlottedInverterRow[]): string {
  checkStrayOptions('plotInverterBenchmark', arguments, 1);
  checkRows('plotInverterBenchmark', rows);
  const { headings, lines, height } = layOut(rows);
  const names = lines.map(({ rows: [row] }) => legible(row.inverter, 48));
  const nameWidth = Math.ceil(names.reduce((widest, name) => Math.max(widest, textWidth(name)), 0)) + 32;
  const columns = beside([
    {
      width: nameWidth,
      height,
      content: lines.map(({ y }, at) => markup`<text x="20" y="${y + 4}">${names[at]}</text>`),
    },
    ...METRICS.filter(({ key }) => rows.some((row) => row[key] !== undefined)).map((metric) =>
      column(metric, lines, height),
    ),
  ]);
  const width = columns.width + 8;
  const captions = headings.map(
    ({ text, y }) =>
      markup`<rect x="0" y="${y - LINE / 2}" width="${width}" height="${LINE}" fill="${COLOURS.wash}"/><text x="8" y="${y + 4}" font-weight="600">${text}</text>`,
  );
  const failures = lines.map(
    ({ rows, y }) =>
      rows.every(hasFailed) &&
      markup`<text x="${nameWidth}" y="${y + 4}" fill="${COLOURS.bad}">${legible(rows[0].error!, 140)}</text>`,
  );
  return svgFigure('Inverters compared', { width, height, content: [captions, columns.content, failures] }).source;
}

function layOut(rows: readonly PlottedInverterRow[]) {
  const inverters = [...new Set(rows.map(({ inverter }) => inverter))];
  const headings: { text: string; y: number }[] = [];
  const lines: Line[] = [];
  let y = HEADER + LINE / 2;
  for (const problem of new Set(rows.map((row) => row.problem))) {
    const group = rows.filter((row) => row.problem === problem);
    const nSeeds = new Set(group.map(({ seed }) => seed)).size;
    const seeds = nSeeds > 1 ? ` · median and range of ${nSeeds} seeds` : '';
    headings.push({ text: `${legible(problem, 80)} · ${shortCount(String(group[0]!.outcomes))} outcomes${seeds}`, y });
    const start = lines.length;
    for (const row of group) {
      const isFor = ({ rows }: Line) =>
        rows[0].inverter === row.inverter && rows.every(({ seed }) => seed !== row.seed);
      const line = lines.slice(start).find(isFor);
      line?.rows.push(row);
      if (line) continue;
      y += LINE;
      lines.push({ rows: [row], y: y + 2, colour: seriesColour(inverters.indexOf(row.inverter)) });
    }
    y += LINE + GROUP_GAP;
  }
  return { headings, lines, height: y - LINE / 2 };
}

function column({ key, title, scale, format }: Metric, lines: readonly Line[], height: number): Panel {
  const width = scale === 'log' ? 150 : 100;
  const measured = lines.flatMap((line) => {
    const spread = spreadIn(line.rows, key);
    return spread ? { ...line, ...spread } : [];
  });
  const figures = measured.map(({ median }) => median);
  // A logarithmic scale has no place for 0, which gets its label and no dot.
  const placed = measured.filter(({ median }) => scale !== 'log' || median > 0);
  const varying = placed.filter(({ min, max }) => min < max && (scale !== 'log' || min > 0));
  const [x, y, colour] = ['median', 'y', 'colour'];
  const most = measured.reduce((greatest, { max }) => Math.max(greatest, max), 0);
  const range = Plot.ruleY(varying, { x1: 'min', x2: 'max', y, stroke: COLOURS.ink, strokeWidth: 1.5 });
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
        ? [range, Plot.dot(placed, { x, y, fill: colour, r: 4 })]
        : Plot.ruleY(placed, { x, y, stroke: colour, strokeWidth: 8 }),
      scale === 'log' ? null : range,
    ],
  });
}

/** A count may have hundreds of digits. */
function shortCount(count: string): string {
  return /^(\d+|Infinity)$/.test(count)
    ? showCount(count === 'Infinity' ? Infinity : BigInt(count))
    : legible(count, 24);
}
