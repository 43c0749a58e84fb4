import { checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { NodeSketch } from '@counteroffer/decisions';
import * as Plot from '@observablehq/plot';
import { beside, type Panel, plotPanel, stacked, svgFigure } from '../frame/figure.ts';
import { legend } from '../frame/legend.ts';
import { legible } from '../frame/markup.ts';
import { COLOURS, seriesColour } from '../frame/theme.ts';
import { BOUNDARIES, classColour, colourScale } from './boxes.ts';
import { heading, inWords, remark, widest } from './captions.ts';

type Of<Kind> = Extract<NodeSketch, { kind: Kind }>;

const [WIDTH, HEIGHT, LEFT] = [330, 250, 54];
const PANELS_IN_A_ROW = 3;
const LINE = { stroke: seriesColour(0), strokeWidth: 2 };
const GUIDE = { stroke: COLOURS.cloud, strokeDasharray: '4 4', strokeWidth: 0.75 };

/** An SVG that shows how one node scores. It takes `hierarchy.sketch(name)`. */
export function plotNode(sketch: NodeSketch): string {
  checkStrayOptions('plotNode', arguments, 1);
  if (typeof sketch?.name !== 'string')
    throw invalidOption('plotNode: the sketch', 'from hierarchy.sketch(name)', sketch);
  return svgFigure(sketch.name, titled(sketch.name, sketch)).source;
}

function titled(title: string, sketch: NodeSketch): Panel {
  return stacked([heading(legible(title, 60)), draw(sketch)]);
}

function draw(sketch: NodeSketch): Panel {
  switch (sketch.kind) {
    case 'curve':
    case 'conversion':
      return curve(sketch);
    case 'levels':
      return rows(
        sketch.levels,
        sketch.axis,
        scoreAxis(
          sketch,
          sketch.levels.map(({ value }) => value),
        ),
        (data) => [
          !sketch.utility && Plot.ruleX(BOUNDARIES, GUIDE),
          Plot.dot(data, { x: 'value', y: 'at', r: 5, fill: LINE.stroke }),
        ],
      );
    case 'weights':
      return rows(
        sketch.weights,
        '',
        { ...axis(`Weight (${inWords(sketch.rule)})`), zero: true, nice: true },
        (data) => [Plot.barX(data, { x: 'value', y: 'at', fill: LINE.stroke, insetTop: 3, insetBottom: 3 })],
      );
    case 'isolines':
    case 'contours':
      return surface(sketch);
    case 'classes':
      return classes(sketch);
    case 'list':
      return stacked([remark(`Rule: ${inWords(sketch.rule)}`), ...sketch.children.map((name) => remark(`• ${name}`))]);
    case 'panels': {
      const panels = sketch.panels.map(({ label, sketch: inner }) =>
        stacked([remark(legible(label, 44)), titled(inner.name, inner)]),
      );
      const count = Math.ceil(panels.length / PANELS_IN_A_ROW);
      return stacked(
        Array.from({ length: count }, (_, row) =>
          beside(panels.slice(row * PANELS_IN_A_ROW, (row + 1) * PANELS_IN_A_ROW)),
        ),
      );
    }
    default:
      throw invalidOption('plotNode: the sketch', 'from hierarchy.sketch(name)', sketch);
  }
}

function axis(label: string): Plot.ScaleOptions {
  return { label: legible(label, 40), labelAnchor: 'center', labelArrow: 'none', ticks: 5 };
}

function scoreAxis({ utility }: NodeSketch, scores: readonly number[]): Plot.ScaleOptions {
  const domain = [scores.reduce((a, b) => Math.min(a, b), 0), scores.reduce((a, b) => Math.max(a, b), 1)];
  return { ...axis(utility ? 'Utility' : 'Value'), domain };
}

function panel(options: Plot.PlotOptions): Panel {
  return plotPanel({
    width: WIDTH,
    height: HEIGHT,
    marginLeft: LEFT,
    marginTop: 8,
    marginRight: 24,
    marginBottom: 44,
    ...options,
  });
}

function curve(sketch: Of<'curve' | 'conversion'>): Panel {
  const isConversion = sketch.kind === 'conversion';
  return panel({
    x: axis(sketch.axis),
    y: scoreAxis(
      sketch,
      sketch.line.map(([, y]) => y),
    ),
    marks: [
      Plot.frame({ stroke: COLOURS.rule }),
      isConversion ? Plot.line([0, 1], { ...GUIDE, x: Plot.identity, y: Plot.identity }) : null,
      sketch.utility ? null : Plot.ruleY(BOUNDARIES, GUIDE),
      Plot.line(sketch.line, LINE),
      isConversion ? null : Plot.dot(sketch.knots, { r: 3, fill: LINE.stroke }),
    ],
  });
}

/** A row for each label. Rows go by position, since labels may repeat. */
function rows<T extends { readonly label: string }>(
  items: readonly T[],
  title: string,
  x: Plot.ScaleOptions,
  marks: (data: (T & { at: number })[]) => (Plot.Markish | false)[],
): Panel {
  const labels = items.map(({ label }) => legible(label, 28));
  const marginLeft = Math.max(LEFT, widest(labels) + 24);
  const drawn = panel({
    width: Math.max(WIDTH, marginLeft + 230),
    height: 56 + 28 * items.length,
    marginLeft,
    x,
    y: {
      type: 'band',
      domain: [...labels.keys()],
      tickFormat: (at: number) => labels[at],
      tickSize: 0,
      tickPadding: 10,
      label: null,
    },
    marks: [
      Plot.frame({ stroke: COLOURS.rule }),
      ...marks(items.map((item, at) => ({ ...item, at }))).map((mark) => mark || null),
    ],
  });
  return title ? stacked([remark(legible(title, 44)), drawn]) : drawn;
}

function surface(sketch: Of<'isolines' | 'contours'>): Panel {
  const { axes, ranges, heights } = sketch;
  const [[x1, x2], [y1, y2]] = ranges;
  const isolines = sketch.kind === 'isolines' ? sketch.isolines : [];
  const connectors = [0, -1].map((end) => isolines.map(({ points }) => points.at(end)!));
  const drawn = panel({
    height: 300,
    x: { ...axis(axes[0]), domain: [x1, x2] },
    y: { ...axis(axes[1]), domain: [y1, y2] },
    color: { type: 'identity' },
    marks: [
      Plot.contour(
        heights.flat().map((height) => height ?? Number.NaN),
        {
          ...{ x1, x2, y1, y2, width: heights[0]!.length, height: heights.length },
          value: Plot.identity,
          // By default, a cell with no value would take the colour of the nearest that has one.
          interpolate: 'none',
          thresholds: [-1e-3, ...BOUNDARIES],
          fill: ({ value }: { value: number }) => classColour(value),
          stroke: isolines.length > 0 ? 'none' : COLOURS.muted,
          strokeWidth: 0.5,
        },
      ),
      connectors.map((points) => Plot.line(points, { stroke: COLOURS.ink, strokeDasharray: '3 3', strokeWidth: 1 })),
      isolines.map(({ points }) => Plot.line(points, { stroke: COLOURS.ink })),
      isolines.map(({ points, value }) => {
        const [from, to] = [points[(points.length - 2) >> 1]!, points[points.length >> 1]!];
        const middle = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
        return Plot.text([middle], { text: [String(+value.toFixed(2))], fill: COLOURS.ink, stroke: COLOURS.paper });
      }),
      Plot.frame({ stroke: COLOURS.cloud }),
    ],
  });
  return stacked([drawn, colourScale(LEFT)]);
}

function classes(sketch: Of<'classes'>): Panel {
  const bars = sketch.classes.flatMap(({ base, increments }, at) => [
    { at, value: base, fill: COLOURS.cloud },
    ...increments.map((value, step) => ({ at, value, fill: seriesColour(at + step) })),
  ]);
  const totals = sketch.classes.map(({ base, increments }) => increments.reduce((total, step) => total + step, base));
  const items = sketch.classes.map(({ attribute, cap }) => ({ label: attribute, cap }));
  const drawn = rows(items, 'Best class present', scoreAxis(sketch, totals), (data) => [
    Plot.barX(bars, { x: 'value', y: 'at', fill: 'fill', insetTop: 4, insetBottom: 4 }),
    Plot.tickX(data, { x: 'cap', y: 'at', stroke: COLOURS.ink, strokeWidth: 2 }),
  ]);
  const square = (fill: string) => ({ symbol: 'square', r: 5, fill });
  const entries = [
    { label: 'Base', dot: square(COLOURS.cloud) },
    ...items.map(({ label }, at) => ({ label: `${legible(label, 24)} + 1`, dot: square(seriesColour(at)) })),
    { label: 'Cap', line: { stroke: COLOURS.ink, strokeWidth: 2 } },
  ];
  return stacked([drawn, legend([entries], drawn.width, 16)]);
}
