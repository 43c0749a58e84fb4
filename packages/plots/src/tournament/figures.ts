import * as Plot from '@observablehq/plot';
import { plotPanel, svgFigure } from '../frame/figure.ts';
import { decimal } from '../frame/format.ts';
import { legible, type Markup } from '../frame/markup.ts';
import { COLOURS, seriesColour, textWidth } from '../frame/theme.ts';
import { evenly } from '../frame/thin.ts';
import { type PlottedTournament, scoreTitle } from './result.ts';

const [ROW, LONGEST_NAME] = [26, 36];
const MOST_DOTS = 3000;
/** The payoff matrix shows this many of the best players. */
export const MOST_PAYOFF_ROWS = 40;
/** With more players than this, a cell has no room for its figure. */
const MOST_LABELLED = 16;
/** A dot this many interquartile ranges past a quartile would squeeze the intervals, and is left out: Tukey's "far out". */
const FAR_OUT = 3;
const ROUNDING = 1e-12;

function labelsOf(given: readonly string[]): { names: string[]; nameWidth: number } {
  const names = given.map((name) => legible(name, LONGEST_NAME));
  return { names, nameWidth: Math.ceil(Math.max(...names.map(textWidth))) + 16 };
}

/** What the figure of a ranking reads. */
export interface Ranked extends Pick<PlottedTournament, 'rankedBy'> {
  readonly ranking: readonly Pick<PlottedTournament['ranking'][number], 'name' | 'scores'>[];
  readonly scenarios: readonly { readonly means: readonly number[] }[];
}

/** Tells the scenarios' means that are drawn. Those within some player's interval always are. */
export function isInView({ ranking, rankedBy, scenarios }: Ranked): (mean: number) => boolean {
  const all = Float64Array.from(scenarios.flatMap(({ means }) => means)).sort();
  const [lower = 0, upper = 0] = [0.25, 0.75].map((share) => all[Math.round(share * (all.length - 1))]);
  const ends = ranking.flatMap(({ scores }) => scores[rankedBy]!.interval ?? scores[rankedBy]!.mean);
  const reach = FAR_OUT * (upper - lower);
  const [low, high] = [Math.min(lower - reach, ...ends), Math.max(upper + reach, ...ends)];
  return (mean) => mean >= low && mean <= high;
}

/** Plot stretches an interval over the whole of an axis that has no length, so equal values get room on both sides. */
function domainAround(values: readonly number[]): [number, number] | undefined {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const size = Math.max(Math.abs(low), Math.abs(high)) || 1;
  return high - low > ROUNDING * size ? undefined : [low - size / 2, high + size / 2];
}

/** Each player's mean and interval, over a dot for each scenario. */
export function rankingFigure(result: Ranked, title = 'The ranking'): Markup {
  const { ranking, rankedBy, scenarios } = result;
  const { names, nameWidth } = labelsOf(ranking.map(({ name }) => name));
  const estimates = ranking.map(({ scores }, y) => ({ y, ...scores[rankedBy]! }));
  const shown = evenly(scenarios, Math.max(2, Math.floor(MOST_DOTS / ranking.length)));
  const isDrawn = isInView(result);
  const dots = shown.flatMap(({ means }) => means.map((mean, y) => ({ mean, y }))).filter(({ mean }) => isDrawn(mean));
  const intervals = estimates.flatMap(({ y, interval }) => (interval ? [{ y, x1: interval[0], x2: interval[1] }] : []));
  const domain = domainAround([
    ...dots.map(({ mean }) => mean),
    ...estimates.flatMap(({ mean, interval }) => interval ?? mean),
  ]);
  const colour = seriesColour(0);
  const panel = plotPanel({
    width: nameWidth + 620,
    height: ROW * ranking.length + 52,
    marginTop: 8,
    marginBottom: 44,
    marginLeft: nameWidth,
    marginRight: 80,
    x: {
      domain,
      label: scoreTitle(rankedBy),
      labelAnchor: 'center',
      labelArrow: 'none',
      grid: true,
      nice: true,
      inset: 6,
    },
    y: { type: 'point', tickFormat: (at: number) => names[at], tickSize: 0, label: null, padding: 0.5 },
    marks: [
      Plot.dot(dots, { x: 'mean', y: 'y', dy: 7, r: 2.5, fill: COLOURS.cloud, fillOpacity: 0.45 }),
      Plot.ruleY(intervals, { x1: 'x1', x2: 'x2', y: 'y', stroke: colour, strokeWidth: 3 }),
      Plot.dot(estimates, { x: 'mean', y: 'y', r: 5.5, fill: colour, stroke: COLOURS.paper }),
      Plot.text(estimates, { y: 'y', text: ({ mean }) => decimal(mean), frameAnchor: 'right', dx: 70 }),
    ],
  });
  return svgFigure(title, panel);
}

/** What each row gets against each column, which is an opponent if there is a field, with the equilibria framed. */
export function payoffFigure(result: PlottedTournament): Markup {
  const { ranking, equilibria, field } = result;
  const { payoffs } = field ?? result;
  const rows = ranking.slice(0, MOST_PAYOFF_ROWS).map(({ name }) => name);
  const columns = field?.opponents.slice(0, MOST_PAYOFF_ROWS) ?? rows;
  const [left, top] = [labelsOf(rows), labelsOf(columns)];
  const stable = new Set(equilibria?.flatMap((pair) => [pair, pair.toReversed()].map((it) => JSON.stringify(it))));
  const cells = rows.flatMap((row, y) =>
    columns.flatMap((column, x) => {
      const payoff = payoffs[y]![x];
      const isStable = stable.has(JSON.stringify([row, column]));
      return typeof payoff === 'number' ? [{ x, y, payoff, isStable }] : [];
    }),
  );
  const isLabelled = columns.length <= MOST_LABELLED;
  const slant = Math.ceil(0.72 * top.nameWidth) + 8;
  const axis = (names: readonly string[]) =>
    ({
      type: 'band',
      domain: [...names.keys()],
      tickFormat: (at: number) => names[at],
      tickSize: 0,
      label: null,
    }) as const;
  const panel = plotPanel({
    width: left.nameWidth + (isLabelled ? 60 : 22) * columns.length + slant,
    height: slant + (isLabelled ? 30 : 22) * rows.length + 4,
    marginTop: slant,
    marginRight: slant,
    marginBottom: 4,
    marginLeft: left.nameWidth,
    x: { ...axis(top.names), axis: 'top', tickRotate: -45, padding: 0.04 },
    y: { ...axis(left.names), padding: 0.08 },
    color: { type: 'linear', range: [COLOURS.wash, seriesColour(4)] },
    marks: [
      Plot.cell(cells, { x: 'x', y: 'y', fill: 'payoff' }),
      Plot.cell(
        cells.filter(({ isStable }) => isStable),
        { x: 'x', y: 'y', stroke: COLOURS.ink, strokeWidth: 2 },
      ),
      isLabelled ? Plot.text(cells, { x: 'x', y: 'y', text: ({ payoff }) => decimal(payoff) }) : null,
    ],
  });
  return svgFigure('The payoff matrix', panel);
}
