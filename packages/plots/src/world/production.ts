import { checkStrayOptions, showCount } from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { plotPanel, stacked, svgFigure } from '../frame/figure.ts';
import { legend } from '../frame/legend.ts';
import type { Markup } from '../frame/markup.ts';
import { COLOURS, seriesLine, textWidth } from '../frame/theme.ts';
import { evenly } from '../frame/thin.ts';
import { BANKRUPTCY, dayScale, labelOf, MARGIN, panelTitle, WIDTH } from './day-panels.ts';
import { outlineOf } from './games.ts';
import { type FactoryOutline, type Outline, total } from './outline.ts';
import type { AnyPlottedWorld } from './result.ts';

const [MOST_ROWS, MOST_BARS, ROW_HEIGHT] = [60, 100, 22];
/** The share of a row that a full bar takes. Breaches are marked below it. */
const BAR_HEIGHT = 0.68;
const BREACH = { stroke: COLOURS.bad, strokeWidth: 3, strokeLinecap: 'butt' };

/** An SVG with a row for each factory: the units that it made each day, its days in breach, and its bankruptcy. */
export function plotProduction(world: AnyPlottedWorld): string {
  checkStrayOptions('plotProduction', arguments, 1);
  return productionFigure(outlineOf('plotProduction', world)).source;
}

export function productionFigure({ factories, scores, nDaysPlayed }: Outline): Markup {
  const shown = evenly(
    factories.toSorted((a, b) => a.level - b.level),
    MOST_ROWS,
  );
  const daysABar = Math.max(1, Math.ceil(nDaysPlayed / MOST_BARS));
  const rows = shown.map((factory) => ({ factory, bars: barsOf(factory, daysABar) }));
  const most = Math.max(0, ...rows.flatMap(({ bars }) => bars.map(({ units }) => units)));
  const marks = rows.map(({ factory, bars }, row) => {
    const colour = seriesLine(scores.findIndex(({ agent }) => agent === factory.agent)).stroke;
    const base = row + BAR_HEIGHT + 0.08;
    const steps = bars.flatMap(({ from, to, units }) =>
      [from, to].map((day) => [day, base - (BAR_HEIGHT * units) / (most || 1)]),
    );
    const breaches = bars.filter(({ hasBreach }) => hasBreach);
    return [
      Plot.ruleY([base], { stroke: COLOURS.rule }),
      Plot.areaY(steps, { x: '0', y1: base, y2: '1', fill: colour, fillOpacity: 0.6, className: 'production' }),
      Plot.ruleY(breaches, { y: base + 0.1, x1: 'from', x2: 'to', ...BREACH, className: 'breaches' }),
      Plot.dot(factory.bankruptOn === null ? [] : [[factory.bankruptOn + 1, base - 0.25]], {
        ...BANKRUPTCY,
        className: 'bankruptcy',
      }),
      Plot.text([labelOf(factory)], { y: base - 0.1, frameAnchor: 'right', textAnchor: 'start', dx: 10, fill: colour }),
    ];
  });
  const share = shown.length < factories.length ? ` (${shown.length} of ${showCount(factories.length)} factories)` : '';
  const means = daysABar > 1 ? `, as means of ${showCount(daysABar)} days` : '';
  const scale =
    most > 0 ? `Units made a day${means}, up to ${Number(most.toFixed(1)).toLocaleString('en')}` : 'No units made';
  const panel = plotPanel({
    width: WIDTH,
    height: 78 + ROW_HEIGHT * shown.length,
    marginLeft: MARGIN,
    marginRight: Math.ceil(18 + Math.max(0, ...shown.map((factory) => textWidth(labelOf(factory))))),
    marginTop: 32,
    marginBottom: 46,
    x: dayScale(nDaysPlayed),
    y: { domain: [shown.length, 0], axis: null },
    marks: [panelTitle(`${scale}${share}`), marks],
  });
  const keys = [
    { label: 'Breach', line: BREACH },
    { label: 'Bankruptcy', dot: BANKRUPTCY },
  ];
  return svgFigure('Production, breaches and bankruptcies by day', stacked([panel, legend([keys], WIDTH, MARGIN)]));
}

function barsOf({ produced, isInBreach }: FactoryOutline, daysABar: number) {
  return Array.from({ length: Math.ceil(produced.length / daysABar) }, (_, at) => {
    const [from, to] = [at * daysABar, Math.min((at + 1) * daysABar, produced.length)];
    return {
      from,
      to,
      units: total(produced.slice(from, to)) / (to - from),
      hasBreach: isInBreach.slice(from, to).includes(true),
    };
  });
}
