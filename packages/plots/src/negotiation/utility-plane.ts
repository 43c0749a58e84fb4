import {
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  showCount,
  shownTie,
} from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { plotPanel, stacked, svgFigure } from '../frame/figure.ts';
import { type LegendEntry, legend } from '../frame/legend.ts';
import { COLOURS } from '../frame/theme.ts';
import { evenly, type Point } from '../frame/thin.ts';
import { cloud } from './cloud.ts';
import { checkHighlights, highlightMarks } from './highlights.ts';
import { AGREEMENT, MARGIN, RESERVED, utilityScale, WIDTH } from './looks.ts';
import { type OfferSeries, offerLegend, offerSeries } from './offer-series.ts';
import {
  checkSummary,
  type PlottedSummary,
  partyLabels,
  SOLUTIONS,
  utilityDomain,
  visibleReserved,
} from './summary.ts';

/** The options of `plotUtilityPlane`. */
export interface UtilityPlaneOptions {
  /** The indices of the parties on the horizontal and the vertical axis. Default: `[0, 1]`. */
  readonly parties?: readonly [number, number];
  /** In pixels, from 280 to 4,000. Text keeps its size, so a narrow figure stays legible. Default: 720. */
  readonly width?: number;
  /** Points to ring and name, such as the offer on the table. Their utilities are in party order. Default: none. */
  readonly highlights?: readonly { readonly label: string; readonly utilities: readonly number[] }[];
}

type Project = (point: { readonly utilities: readonly number[] }) => Point;

/** Below this width, the legend needs the margin too. */
const NARROW = 480;
const MOST_FRONTIER_DOTS = 150;
const MOST_ON_LINE = 600;
const MOST_OFFERS = 500;
/** More ties than this would bury the frontier, so one stands for them all. */
const MOST_TIES = 4;

/**
 * An SVG of two parties' utilities against each other: the outcomes, the frontier, the solution points, the reserved
 * values and, if the summary has a result, each party's offers and the agreement.
 */
export function plotUtilityPlane(summary: PlottedSummary, options: UtilityPlaneOptions = {}): string {
  checkStrayOptions('plotUtilityPlane', arguments, 2);
  checkSummary('plotUtilityPlane', summary);
  checkOptions('plotUtilityPlane', options, ['parties', 'width', 'highlights']);
  const { parties = [0, 1], width = WIDTH, highlights = [] } = options;
  checkNumber('plotUtilityPlane: width', width, { min: 280, max: 4000 });
  checkHighlights(highlights, summary.parties.length);
  const isParty = (party: number) => Number.isInteger(party) && party in summary.parties;
  if (!Array.isArray(parties) || parties.length !== 2 || !parties.every(isParty)) {
    throw invalidOption('plotUtilityPlane: parties', `two indices below ${summary.parties.length}`, parties);
  }
  const [across, up] = parties as readonly [number, number];
  const project: Project = ({ utilities }) => [utilities[across]!, utilities[up]!];
  const labels = partyLabels(summary);
  const [xDomain, yDomain] = [utilityDomain(summary, across), utilityDomain(summary, up)];
  const xReserved = visibleReserved(summary.parties[across]!, xDomain);
  const yReserved = visibleReserved(summary.parties[up]!, yDomain);
  const { outcomes, session } = summary;
  const series = offerSeries(summary);
  const frontier = frontierLayer(summary, project);
  const solutions = solutionLayers(summary, project);

  const plane = plotPanel({
    width,
    height: Math.round(Math.max((width * 580) / WIDTH, Math.min(width, 400))),
    marginLeft: MARGIN,
    marginBottom: 56,
    x: { ...utilityScale(`Utility to ${labels[across]}`, xDomain), labelOffset: 40 },
    y: { ...utilityScale(`Utility to ${labels[up]}`, yDomain), tickSpacing: 60, labelOffset: 56 },
    marks: [
      cloud(outcomes.utilities[across]!, outcomes.utilities[up]!, xDomain, yDomain),
      Plot.ruleX(xReserved, { ...RESERVED, className: 'reserved' }),
      Plot.ruleY(yReserved, { ...RESERVED, className: 'reserved' }),
      frontier.marks,
      offerMarks(series, project),
      session?.agreement && Plot.dot([project(session)], { ...AGREEMENT, className: 'agreement' }),
      solutions.map(({ marks }) => marks),
      highlights.map((point) => highlightMarks(point.label, project(point), xDomain, yDomain)),
    ],
  });
  const scenery: LegendEntry[] = [
    { label: outcomes.exact ? 'Outcomes' : 'Sample of outcomes', dot: { fill: COLOURS.cloud, r: 2.5 } },
    frontier.entry,
    ...(xReserved.length + yReserved.length > 0 ? [{ label: 'Reserved values', line: RESERVED }] : []),
  ];
  const story = [...offerLegend(series), ...(session?.agreement ? [{ label: 'Agreement', dot: AGREEMENT }] : [])];
  const key = legend([scenery, solutions.map(({ entry }) => entry), story], width, width < NARROW ? 8 : MARGIN);
  return svgFigure(`The utilities of ${labels[across]} and ${labels[up]}`, stacked([plane, key])).source;
}

function frontierLayer({ frontier, exact, parties }: PlottedSummary, project: Project) {
  const points = frontier.map(project);
  // The frontier of more parties is a surface, whose points a line would not join in any useful order.
  const isCurve = parties.length === 2;
  const line = isCurve
    ? { stroke: COLOURS.good, strokeWidth: 1.75, strokeDasharray: exact ? undefined : '6 4' }
    : undefined;
  const dot = isCurve && points.length > MOST_FRONTIER_DOTS ? undefined : { fill: COLOURS.good, r: isCurve ? 2.5 : 2 };
  const shown = evenly(points, MOST_ON_LINE);
  const name = exact ? 'Pareto frontier' : 'Approximate frontier';
  return {
    marks: [line && Plot.line(shown, { ...line, className: 'frontier' }), dot && Plot.dot(shown, dot)],
    entry: { label: points.length > 0 ? name : `${name} (empty)`, line, dot },
  };
}

function solutionLayers({ solutions, session }: PlottedSummary, project: Project) {
  return SOLUTIONS.filter(({ key }) => solutions[key].length > 0).map(({ key, label, symbol, r }) => {
    const ties = solutions[key];
    const isCrowded = ties.length > MOST_TIES;
    const dot = { symbol, r, stroke: COLOURS.ink, strokeWidth: 1.25 };
    return {
      marks: Plot.dot((isCrowded ? [shownTie(ties, key, session).point!] : ties).map(project), {
        ...dot,
        className: key,
      }),
      entry: { label: isCrowded ? `${label} (1 of ${showCount(ties.length)})` : label, dot },
    };
  });
}

/** Each party's path, with a ring where it starts. */
function offerMarks(series: readonly OfferSeries[], project: Project): Plot.Markish[] {
  return series.map(({ offers, party, colour, isScattered }) => {
    const moves = offers.map(project).filter(([x, y], at, all) => x !== all[at - 1]?.[0] || y !== all[at - 1]?.[1]);
    const path = evenly(moves, Math.max(2, Math.floor(MOST_OFFERS / series.length)));
    const isBusy = path.length > 40;
    if (isScattered) return Plot.dot(path, { fill: colour, r: isBusy ? 1.75 : 2.75, className: 'proposals' });
    return [
      Plot.line(path, {
        stroke: colour,
        strokeWidth: isBusy ? 0.75 : 1.25,
        strokeOpacity: isBusy ? 0.3 : 0.7,
        className: 'offers',
      }),
      Plot.dot(path, { fill: colour, r: isBusy ? 1.75 : 2.75 }),
      party === undefined ? null : Plot.dot(path.slice(0, 1), { stroke: colour, r: 6 }),
    ];
  });
}
