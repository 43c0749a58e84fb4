import { CounterofferError } from '@counteroffer/core';
import { checkChoice, checkOptions, checkStrayOptions, counted, invalidOption } from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { draw } from '../frame/draw.ts';
import { plotPanel, stacked, svgFigure } from '../frame/figure.ts';
import { legend } from '../frame/legend.ts';
import { legible } from '../frame/markup.ts';
import { envelope, evenly, type Point } from '../frame/thin.ts';
import { issueAxis } from './issue-axis.ts';
import { AGREEMENT, MARGIN, stepScale, WIDTH } from './looks.ts';
import { offerLegend, offerSeries } from './offer-series.ts';
import { checkSummary, type PlottedSession, type PlottedSummary } from './summary.ts';

/** The options of `plotIssuesOverTime`. */
export interface IssuesOverTimeOptions {
  /** The names of the issues that get a panel. Default: all, or of more than 12, the first 12 on which offers differ. */
  readonly issues?: readonly string[];
}

const MOST_PANELS = 12;
/** Shared by all parties in all panels. */
const MOST_POINTS = 9000;
const MOST_LARGE_DOTS = 60;
/** A line that travels its range more often than this would fill its panel. */
const MOST_SWINGS = 12;

/** An SVG with a panel for each issue: the value in each party's offers, step by step, and in the agreement. */
export function plotIssuesOverTime(summary: PlottedSummary, options: IssuesOverTimeOptions = {}): string {
  checkStrayOptions('plotIssuesOverTime', arguments, 2);
  checkSummary('plotIssuesOverTime', summary);
  checkOptions('plotIssuesOverTime', options, ['issues']);
  const { session } = summary;
  if (!session) {
    throw new CounterofferError('invalid-option', 'plotIssuesOverTime needs summarize(parties, { result }).');
  }
  const { issues = defaultIssues(summary, session) } = options;
  if (!Array.isArray(issues) || issues.length === 0) {
    throw invalidOption('plotIssuesOverTime: issues', 'a list of one or more names', issues);
  }
  for (const name of issues) checkChoice('plotIssuesOverTime: each issue', name, summary.issues);

  const { offers, agreement } = session;
  const outcomes = [...offers.map(({ outcome }) => outcome), ...(agreement ? [agreement] : [])];
  const shown: readonly string[] = outcomes.length > 0 ? issues : [];
  const axes = shown.map((name) =>
    issueAxis(
      outcomes.map((outcome) => outcome[name]!),
      summary.issueValues?.[summary.issues.indexOf(name)],
    ),
  );
  const marginLeft = Math.ceil(Math.max(MARGIN, ...axes.map(({ labelWidth }) => labelWidth + 14)));
  const series = offerSeries(summary);
  const lastStep = offers.at(-1)?.step ?? 0;
  const most = Math.max(2, Math.floor(MOST_POINTS / series.length / issues.length));

  const panels = axes.map(({ isNumeric, scale, height, levelOf }, at) => {
    const name = shown[at]!;
    const isLast = at === shown.length - 1;
    const paths = series.map(({ offers: own, colour, isScattered }, row) => {
      // Within a label's row, each party keeps to its own height, so that none hides another.
      const shift = isNumeric ? 0 : (0.5 * (row + 0.5)) / series.length - 0.25;
      const points = own.map(({ step, outcome }): Point => [step, levelOf(outcome[name]!) + shift]);
      if (isScattered) return dots(points, colour, points.length <= MOST_LARGE_DOTS ? 5 : 2.5, most);
      return pathOf(points, colour, isNumeric, most);
    });
    const marginBottom = isLast ? 52 : 32;
    return plotPanel({
      width: WIDTH,
      height: 28 + height + marginBottom,
      marginLeft,
      marginTop: 28,
      marginBottom,
      x: stepScale(lastStep, isLast),
      y: { ...scale, grid: true, label: null },
      marks: [
        Plot.text([legible(name, 60)], { frameAnchor: 'top-left', dy: -20, fontWeight: 600, className: 'issue' }),
        paths,
        agreement && Plot.dot([[lastStep, levelOf(agreement[name]!)]], { ...AGREEMENT, className: 'agreement' }),
      ],
    });
  });
  const omitted = options.issues ? 0 : summary.issues.length - issues.length;
  const entries = [
    ...offerLegend(series),
    ...(agreement ? [{ label: 'Agreement', dot: AGREEMENT }] : []),
    ...(outcomes.length === 0 ? [{ label: 'No offer was made' }] : []),
    ...(omitted > 0 ? [{ label: `Left out: ${counted(omitted, 'issue')}` }] : []),
  ];
  return svgFigure("Each issue's value over time", stacked([...panels, legend([entries], WIDTH, marginLeft)])).source;
}

function defaultIssues({ issues }: PlottedSummary, { offers }: PlottedSession): readonly string[] {
  if (issues.length <= MOST_PANELS) return issues;
  const disputed = issues.filter((name) => offers.some(({ outcome }) => outcome[name] !== offers[0]!.outcome[name]));
  return (disputed.length > 0 ? disputed : issues).slice(0, MOST_PANELS);
}

/** One party's offers: a line where that can be followed, and dots unless the line tells all. */
function pathOf(points: readonly Point[], colour: string, isNumeric: boolean, most: number): Plot.Markish[] {
  const isFew = points.length <= MOST_LARGE_DOTS;
  const isSteady = swingsOf(points) <= MOST_SWINGS;
  const line = Plot.line(envelope(points, Math.min(300, Math.ceil(most / 2))), {
    stroke: colour,
    strokeWidth: isSteady ? 1.5 : 0.75,
    strokeOpacity: isNumeric && isSteady ? 1 : 0.35,
    curve: isNumeric ? 'linear' : 'step-after',
    className: 'offers',
  });
  return [
    (isFew || isSteady) && line,
    (isFew || !isSteady || !isNumeric) && dots(points, colour, isFew ? 5 : 2.5, most),
  ].filter((mark) => mark !== false);
}

function swingsOf(points: readonly Point[]): number {
  let [low, high, travelled] = [Infinity, -Infinity, 0];
  for (const [at, [, level]] of points.entries()) {
    [low, high] = [Math.min(low, level), Math.max(high, level)];
    travelled += Math.abs(level - (points[at - 1]?.[1] ?? level));
  }
  return travelled === 0 ? 0 : travelled / (high - low);
}

/** All in one path, and one for those that would cover each other. */
function dots(points: readonly Point[], stroke: string, size: number, most: number): Plot.RenderFunction {
  return (_index, { x, y }, _values, _dimensions, { document }) => {
    const across = (step: number) => (size > 3 ? Math.round(x!(step)) : 2 * Math.round(x!(step) / 2));
    const distinct = new Set(points.map(([step, level]) => `M${across(step)} ${Math.round(y!(level))}h0`));
    const d = evenly([...distinct], most).join('');
    return draw(document, 'path', { class: 'offer-dots', d, stroke, 'stroke-width': size, 'stroke-linecap': 'round' });
  };
}
