import { checkStrayOptions, showCount } from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { type Panel, plotPanel, stacked, svgFigure } from '../frame/figure.ts';
import { legend } from '../frame/legend.ts';
import { type LineName, lineNames, marginFor, NAME_HEIGHT } from '../frame/line-names.ts';
import { legible } from '../frame/markup.ts';
import { COLOURS, productColour, seriesLine } from '../frame/theme.ts';
import { envelope, evenly, type Point } from '../frame/thin.ts';
import { checkWorld, type PlottedWorld } from './result.ts';

const [WIDTH, MARGIN] = [880, 64];
/** Shared by all lines of a figure. */
const MOST_STRETCHES = 4000;
const MOST_LINES_A_LEVEL = 40;
const GUIDE = { stroke: COLOURS.muted, strokeDasharray: '5 4', strokeLinecap: 'butt', strokeWidth: 1 };

interface Chart {
  readonly title: string;
  readonly guide: Plot.Markish;
  readonly lines: readonly { readonly name: LineName | undefined; readonly marks: Plot.Markish[] }[];
}

/** An SVG with a panel for each level: the factories' balances after each day, named, and coloured by agent. */
export function plotBalances(world: PlottedWorld): string {
  checkStrayOptions('plotBalances', arguments, 1);
  checkWorld('plotBalances', world);
  const { scores, days, catalogPrices } = world;
  const factories = world.factories.map((factory, at) => ({ ...factory, at }));
  const stretches = Math.ceil(MOST_STRETCHES / Math.min(factories.length, 100));
  const levels = catalogPrices.slice(1).map((_, level): Chart => {
    const all = factories.filter((factory) => factory.level === level);
    const shown = evenly(all, MOST_LINES_A_LEVEL);
    const lines = shown.map(({ at, id, agent, initialBalance, bankruptOn }) => {
      const points: Point[] = [
        [0, initialBalance],
        ...days.map((day, before): Point => [before + 1, day.factories[at]!.balance]),
      ];
      const look = seriesLine(scores.findIndex((score) => score.agent === agent));
      return {
        name: { label: `${legible(id, 12)} · ${legible(agent, 20)}`, colour: look.stroke, end: points.at(-1)! },
        marks: [
          Plot.line(envelope(points, stretches), { ...look, className: 'balance' }),
          Plot.dot(bankruptOn === null ? [] : [points[bankruptOn + 1]], { symbol: 'times', stroke: COLOURS.ink }),
        ],
      };
    });
    const start = Plot.ruleY(new Set(shown.map(({ initialBalance }) => initialBalance)), GUIDE);
    const share = shown.length < all.length ? ` (${shown.length} of ${showCount(all.length)} factories)` : '';
    return { title: `Balances on level ${level}${share}`, guide: start, lines };
  });
  const agents = scores.map(({ agent }, at) => ({ label: legible(agent, 40), line: seriesLine(at) }));
  const hasBankrupts = factories.some(({ bankruptOn }) => bankruptOn !== null);
  const keys = [
    { label: 'Initial balance', line: GUIDE },
    ...(hasBankrupts ? [{ label: 'Bankruptcy', dot: { symbol: 'times', stroke: COLOURS.ink } }] : []),
  ];
  return svgFigure('Balances by day', stacked([...panels(world, levels), legend([agents, keys], WIDTH, MARGIN)]))
    .source;
}

/** An SVG with two panels: each product's trading price, and the units of it that changed hands each day. */
export function plotTrade(world: PlottedWorld): string {
  checkStrayOptions('plotTrade', arguments, 1);
  checkWorld('plotTrade', world);
  const { catalogPrices, days } = world;
  const stretches = Math.ceil(MOST_STRETCHES / catalogPrices.length / 2);
  const kinds = new Map([
    [0, ' (outside supply)'],
    [catalogPrices.length - 1, ' (outside demand)'],
  ]);
  const line = (points: readonly Point[], product: number, className: string) => {
    const colour = productColour(product);
    return {
      name:
        points.length > 0
          ? { label: `Product ${product}${kinds.get(product) ?? ''}`, colour, end: points.at(-1)! }
          : undefined,
      marks: [Plot.line(envelope(points, stretches), { stroke: colour, className, marker: points.length === 1 })],
    };
  };
  const prices = catalogPrices.map((catalog, product) =>
    line([[0, catalog], ...days.map((day, at): Point => [at + 1, day.tradingPrices[product]!])], product, 'price'),
  );
  const units = catalogPrices.map((_, product) =>
    line(
      days.map((day, at): Point => [at + 1, day.traded[product]!.quantity]),
      product,
      'units',
    ),
  );
  const charts = [
    { title: 'Trading prices', guide: Plot.ruleY(catalogPrices, GUIDE), lines: prices },
    { title: 'Units traded', guide: Plot.ruleY([0], { stroke: COLOURS.rule }), lines: units },
  ];
  const key = legend([[{ label: 'Catalog price', line: GUIDE }]], WIDTH, MARGIN);
  return svgFigure('Prices and trade by day', stacked([...panels(world, charts), key])).source;
}

/** They share their margins, so that the days line up. */
function panels({ days }: PlottedWorld, charts: readonly Chart[]): Panel[] {
  const last = Math.max(1, days.length);
  const names = charts.map(({ lines }) => lines.flatMap(({ name }) => name ?? []));
  const marginRight = marginFor(names.flat());
  return charts.map(({ title, guide, lines }, at) =>
    plotPanel({
      width: WIDTH,
      height: 78 + Math.max(168, NAME_HEIGHT * lines.length),
      marginLeft: MARGIN,
      marginRight,
      marginTop: 32,
      marginBottom: 46,
      x: {
        domain: [0, last],
        ticks: Math.min(10, last),
        tickFormat: ',d',
        label: 'Days played',
        labelAnchor: 'center',
        labelArrow: 'none',
        labelOffset: 36,
      },
      y: { grid: true, nice: true, label: null, tickFormat: ',~r' },
      marks: [
        Plot.text([title], { frameAnchor: 'top-left', dy: -22, fontWeight: 600 }),
        guide,
        lines.map(({ marks }) => marks),
        lineNames(names[at]!),
      ],
    }),
  );
}
