import { checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { FittedCurve } from '@counteroffer/decisions';
import * as Plot from '@observablehq/plot';
import { plotPanel, stacked, svgFigure } from '../frame/figure.ts';
import { type LegendEntry, legend } from '../frame/legend.ts';
import { COLOURS, seriesColour } from '../frame/theme.ts';
import { heading } from './captions.ts';

type PlottedCurve = Pick<FittedCurve, 'points' | 'answers' | 'maxAmount' | 'smoothing'>;

/** How `plotCurve` labels its figure. */
export interface CurvePlotOptions {
  /** Default: 'Utility curve'. */
  readonly title?: string;
}

const [WIDTH, LEFT] = [480, 56];
const NEUTRAL = { stroke: COLOURS.cloud, strokeDasharray: '4 4', strokeWidth: 1 };
const FITTED = { r: 3.5, fill: COLOURS.ink };
const OMITTED = { r: 3.5, stroke: COLOURS.ink, fill: COLOURS.paper };

/** An SVG of a fitted curve with its answers, or of several curves that were fitted to the same answers. */
export function plotCurve(fitted: PlottedCurve | readonly PlottedCurve[], options: CurvePlotOptions = {}): string {
  checkStrayOptions('plotCurve', arguments, 2);
  const curves = [fitted].flat();
  if (curves.length === 0 || !curves.every((curve) => Array.isArray(curve?.points))) {
    throw invalidOption('plotCurve: the curve', 'a result of fitCurve, or a list of them', fitted);
  }
  checkOptions('plotCurve', options, ['title']);
  const { title = 'Utility curve' } = options;
  if (typeof title !== 'string') throw invalidOption('plotCurve: title', 'a string', title);
  const { answers, maxAmount, smoothing } = curves[0]!;
  const isSingle = curves.length === 1;
  const line = { stroke: seriesColour(0), strokeWidth: isSingle ? 2 : 1, strokeOpacity: isSingle ? 1 : 0.55 };
  const omitted = answers.filter((answer) => isSingle && !answer.fitted);
  const position = { x: 'amount', y: 'utility' };
  const axis = { labelAnchor: 'center', labelArrow: 'none', grid: true, ticks: 6 } as const;

  const panel = plotPanel({
    ...{ width: WIDTH, height: 340, marginLeft: LEFT, marginTop: 8, marginRight: 28, marginBottom: 44 },
    x: {
      ...axis,
      label: 'Certainty equivalent',
      domain: [0, maxAmount],
      tickFormat: maxAmount >= 1e6 ? '~s' : undefined,
    },
    y: { ...axis, label: 'Utility' },
    marks: [
      Plot.line([0, maxAmount], { ...NEUTRAL, x: Plot.identity, y: [0, 1] }),
      curves.map(({ points }) => Plot.line(points, { ...line, className: 'curve' })),
      Plot.dot(
        answers.filter((answer) => !omitted.includes(answer)),
        { ...position, ...FITTED, className: 'answers' },
      ),
      Plot.dot(omitted, { ...position, ...OMITTED, className: 'omitted' }),
    ],
  });
  const entries: LegendEntry[] = [
    { label: isSingle ? `Fit, smoothing ${Number(smoothing.toPrecision(3))}` : `${curves.length} fits`, line },
    { label: 'Answers', dot: FITTED },
    ...(omitted.length > 0 ? [{ label: 'Left out', dot: OMITTED }] : []),
    { label: 'Risk neutral', line: NEUTRAL },
  ];
  return svgFigure(title, stacked([heading(title, LEFT), panel, legend([entries], WIDTH, LEFT)])).source;
}
