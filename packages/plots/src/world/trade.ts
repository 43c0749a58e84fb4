import { checkStrayOptions, showCount } from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { stacked, svgFigure } from '../frame/figure.ts';
import { legend } from '../frame/legend.ts';
import type { Markup } from '../frame/markup.ts';
import { COLOURS, productColour } from '../frame/theme.ts';
import { envelope, type Point } from '../frame/thin.ts';
import { dayPanels, GUIDE, MARGIN, MOST_STRETCHES, WIDTH } from './day-panels.ts';
import { outlineOf } from './games.ts';
import { type Outline, total } from './outline.ts';
import type { AnyPlottedWorld } from './result.ts';

/** The longest chain has as many. */
const MOST_PRODUCTS = 27;

/** An SVG with two panels: each product's price, and the units of it that changed hands each day. */
export function plotTrade(world: AnyPlottedWorld): string {
  checkStrayOptions('plotTrade', arguments, 1);
  return tradeFigure(outlineOf('plotTrade', world)).source;
}

export function tradeFigure({ products, priceTitle, nDaysPlayed }: Outline): Markup {
  // A product that was never paid for has no line. If none was, their catalog prices are all there is to draw.
  const priced = products.filter(({ prices }) => prices.length > 0);
  const busiest = (priced.length > 0 ? priced : products).toSorted((a, b) => total(b.units) - total(a.units));
  const shown = products.filter((product) => busiest.slice(0, MOST_PRODUCTS).includes(product));
  const stretches = Math.ceil(MOST_STRETCHES / shown.length / 2);
  const line = (points: readonly Point[], at: number, className: string) => {
    const colour = productColour(at);
    return {
      name: points.length > 0 ? { label: shown[at]!.label, colour, end: points.at(-1)! } : undefined,
      points,
      marks: [Plot.line(envelope(points, stretches), { stroke: colour, className, marker: points.length === 1 })],
    };
  };
  const share =
    shown.length < products.length
      ? ` (the ${shown.length} most traded of ${showCount(products.length)} products)`
      : '';
  const charts = [
    {
      title: `${priceTitle}${share}`,
      guide: Plot.ruleY(
        shown.flatMap(({ catalogPrice }) => catalogPrice ?? []),
        GUIDE,
      ),
      lines: shown.map(({ prices }, at) => line(prices, at, 'price')),
    },
    {
      title: 'Units traded',
      guide: Plot.ruleY([0], { stroke: COLOURS.rule }),
      lines: shown.map(({ units }, at) =>
        line(
          units.map((quantity, day) => [day + 1, quantity]),
          at,
          'units',
        ),
      ),
    },
  ];
  const key = legend([[{ label: 'Catalog price', line: GUIDE }]], WIDTH, MARGIN);
  return svgFigure('Prices and trade by day', stacked([...dayPanels(nDaysPlayed, charts), key]));
}
