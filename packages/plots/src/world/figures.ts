import { checkStrayOptions } from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { type Panel, plotPanel, stacked, svgFigure } from '../frame/figure.ts';
import { legend } from '../frame/legend.ts';
import { legible } from '../frame/markup.ts';
import { COLOURS, seriesColour } from '../frame/theme.ts';
import { envelope, evenly, type Point } from '../frame/thin.ts';
import { checkWorld, type PlottedWorld } from './result.ts';

const [WIDTH, MARGIN] = [720, 64];
/** Shared by all lines of a figure. */
const MOST_STRETCHES = 4000;
const MOST_LINES_A_LEVEL = 40;
const GUIDE = { stroke: COLOURS.muted, strokeDasharray: '5 4', strokeLinecap: 'butt', strokeWidth: 1 };

/** An SVG with a panel for each level: the factories' balances after each day, coloured by agent. */
export function plotBalances(world: PlottedWorld): string {
  checkStrayOptions('plotBalances', arguments, 1);
  checkWorld('plotBalances', world);
  const { scores, days, catalogPrices } = world;
  const factories = world.factories.map((factory, at) => ({ ...factory, at }));
  const stretches = Math.ceil(MOST_STRETCHES / Math.min(factories.length, 100));
  const panels = catalogPrices.slice(1).map((_, level) => {
    const shown = evenly(
      factories.filter((factory) => factory.level === level),
      MOST_LINES_A_LEVEL,
    );
    const marks = shown.map(({ at, agent, initialBalance, bankruptOn }) => {
      const points: Point[] = [
        [0, initialBalance],
        ...days.map((day, before): Point => [before + 1, day.factories[at]!.balance]),
      ];
      const stroke = seriesColour(scores.findIndex((score) => score.agent === agent));
      return [
        Plot.line(envelope(points, stretches), { stroke, className: 'balance' }),
        Plot.dot(bankruptOn === null ? [] : [points[bankruptOn + 1]], { symbol: 'times', stroke: COLOURS.ink }),
      ];
    });
    const start = Plot.ruleY(new Set(shown.map(({ initialBalance }) => initialBalance)), GUIDE);
    return panel(world, `Balances on level ${level}`, [start, marks]);
  });
  const agents = scores.map(({ agent }, at) => ({ label: legible(agent, 40), line: { stroke: seriesColour(at) } }));
  const hasBankrupts = factories.some(({ bankruptOn }) => bankruptOn !== null);
  const keys = [
    { label: 'Initial balance', line: GUIDE },
    ...(hasBankrupts ? [{ label: 'Bankruptcy', dot: { symbol: 'times', stroke: COLOURS.ink } }] : []),
  ];
  return svgFigure('Balances by day', stacked([...panels, legend([agents, keys], WIDTH, MARGIN)])).source;
}

/** An SVG with two panels: each product's trading price, and the units of it that changed hands each day. */
export function plotTrade(world: PlottedWorld): string {
  checkStrayOptions('plotTrade', arguments, 1);
  checkWorld('plotTrade', world);
  const { catalogPrices, days } = world;
  const stretches = Math.ceil(MOST_STRETCHES / catalogPrices.length / 2);
  const line = (points: readonly Point[], product: number, className: string) =>
    Plot.line(envelope(points, stretches), { stroke: seriesColour(product), className, marker: points.length === 1 });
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
  const kinds = new Map([
    [0, ' (outside supply)'],
    [catalogPrices.length - 1, ' (outside demand)'],
  ]);
  const products = catalogPrices.map((_, at) => ({
    label: `Product ${at}${kinds.get(at) ?? ''}`,
    line: { stroke: seriesColour(at) },
  }));
  const panels = [
    panel(world, 'Trading prices', [Plot.ruleY(catalogPrices, GUIDE), prices]),
    panel(world, 'Units traded', [Plot.ruleY([0], { stroke: COLOURS.rule }), units]),
    legend([[...products, { label: 'Catalog price', line: GUIDE }]], WIDTH, MARGIN),
  ];
  return svgFigure('Prices and trade by day', stacked(panels)).source;
}

function panel({ days }: PlottedWorld, title: string, marks: Plot.Markish[]): Panel {
  const last = Math.max(1, days.length);
  return plotPanel({
    width: WIDTH,
    height: 246,
    marginLeft: MARGIN,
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
    marks: [Plot.text([title], { frameAnchor: 'top-left', dy: -22, fontWeight: 600 }), ...marks],
  });
}
