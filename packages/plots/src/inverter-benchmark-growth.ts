import { checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { beside, type Panel, plotPanel, stacked, svgFigure } from './frame/figure.ts';
import { legend } from './frame/legend.ts';
import { legible, markup } from './frame/markup.ts';
import { COLOURS, seriesLine } from './frame/theme.ts';
import { checkRows, METRICS, type Metric, type PlottedInverterRow, spreadIn } from './inverter-benchmark-rows.ts';

const SHOWN: readonly Metric['key'][] = [
  'firstAnswerSeconds',
  'hundredthAnswerSeconds',
  'querySeconds',
  'bytes',
  'answered',
];
const [WIDTH, HEIGHT, LEFT] = [248, 250, 60];
/** Labels of a logarithmic axis are at least this share of it apart. */
const TICK_GAP = 0.11;

/**
 * An SVG of how time, memory and the share answered change with the number of issues, with a line for each inverter
 * and a row of panels for each kind of ufun and placement of ranges. Where seeds or problems share a number of issues,
 * it shows their median, and a stroke from the least to the greatest.
 */
export function plotInverterGrowth(rows: readonly PlottedInverterRow[]): string {
  checkStrayOptions('plotInverterGrowth', arguments, 1);
  checkRows('plotInverterGrowth', rows);
  const uncounted = rows.find(({ issues }) => !(Number.isSafeInteger(issues) && issues! > 0));
  if (uncounted) throw invalidOption("plotInverterGrowth: each row's issues", 'a number of issues', uncounted.issues);
  const inverters = [...new Set(rows.map(({ inverter }) => inverter))];
  const metrics = METRICS.filter(({ key }) => SHOWN.includes(key));
  const width = WIDTH * metrics.length;
  const bands = [...new Set(rows.map(familyOf))].flatMap((family) => {
    const own = rows.filter((row) => familyOf(row) === family);
    const heading = markup`<rect width="${width}" height="20" fill="${COLOURS.wash}"/><text x="8" y="14" font-weight="600">${family}</text>`;
    return [
      { width, height: 24, content: heading },
      beside(metrics.map((metric) => panel(metric, own, rows, inverters))),
    ];
  });
  const entries = inverters.map((name, at) => ({
    label: legible(name, 48),
    line: { ...seriesLine(at), strokeWidth: 2 },
    dot: dotOf(at),
  }));
  return svgFigure('Inverters by the number of issues', stacked([...bands, legend([entries], width, LEFT)])).source;
}

function familyOf({ kind = '', placement }: PlottedInverterRow): string {
  return `${legible(String(kind), 40)} ufuns${placement === 'outcomes' ? ', ranges at outcomes' : ''}`.trim();
}

/** Inverters past the palette's end repeat its colours, with dashes and hollow dots. */
function dotOf(at: number): Plot.DotOptions {
  const { stroke, strokeDasharray } = seriesLine(at);
  return { r: 2.5, stroke, fill: strokeDasharray ? COLOURS.paper : stroke };
}

/** `all` sets the scales, which are the same in every row of panels. */
function panel(
  metric: Metric,
  rows: readonly PlottedInverterRow[],
  all: readonly PlottedInverterRow[],
  inverters: readonly string[],
): Panel {
  const { key, title, scale, format } = metric;
  const counts = [...new Set(all.map(({ issues }) => issues!))].sort((a, b) => a - b);
  const isPlaced = (figure: number) => scale !== 'log' || figure > 0;
  const extremes = spreadIn(
    all.filter((row) => isPlaced(row[key] ?? 0)),
    key,
  ) ?? { min: 1, max: 1 };
  const decades = scale === 'log' ? decadesAround(extremes.min, extremes.max) : [];
  const series = inverters.map((name, at) => {
    const points = counts.flatMap((issues) => {
      const own = rows.filter((row) => row.inverter === name && row.issues === issues);
      const spread = spreadIn(own, key);
      // A point without a figure breaks the line.
      return own.length > 0 ? { issues, ...(spread && isPlaced(spread.median) ? spread : {}) } : [];
    });
    const varying = points.filter(({ min = 0, max = 0 }) => min < max && isPlaced(min));
    return [
      Plot.ruleX(varying, { x: 'issues', y1: 'min', y2: 'max', stroke: seriesLine(at).stroke, strokeOpacity: 0.6 }),
      Plot.line(points, { x: 'issues', y: 'median', ...seriesLine(at) }),
      Plot.dot(points, { x: 'issues', y: 'median', ...dotOf(at) }),
    ];
  });
  const domain = scale === 'log' ? [decades[0], decades.at(-1)] : [0, 1];
  const ticks = scale === 'log' ? spaced(decades) : [0, 0.25, 0.5, 0.75, 1];
  return plotPanel({
    width: WIDTH,
    height: HEIGHT,
    marginLeft: LEFT,
    marginTop: 28,
    marginRight: 10,
    marginBottom: 46,
    x: {
      type: 'log',
      domain: [counts[0], counts.at(-1)],
      inset: 8,
      ticks: spaced(counts),
      tickFormat: String,
      label: 'Issues',
      labelAnchor: 'center',
      labelArrow: false,
      labelOffset: 36,
    },
    y: {
      type: scale === 'log' ? 'log' : 'linear',
      domain,
      ticks,
      tickFormat: (tick) => format(tick),
      grid: true,
      label: null,
    },
    marks: [Plot.text([title], { frameAnchor: 'top-left', dy: -22, fontWeight: 600 }), series],
  });
}

/** At least two. */
function decadesAround(min: number, max: number): number[] {
  const first = Math.floor(Math.log10(min));
  return Array.from({ length: Math.max(2, Math.ceil(Math.log10(max)) - first + 1) }, (_, at) =>
    Number(`1e${first + at}`),
  );
}

function spaced(ticks: readonly number[]): number[] {
  const gap = TICK_GAP * Math.log(ticks.at(-1)! / ticks[0]!);
  const kept = ticks.slice(0, 1);
  for (const tick of ticks.slice(1)) if (Math.log(tick / kept.at(-1)!) >= gap) kept.push(tick);
  return kept;
}
