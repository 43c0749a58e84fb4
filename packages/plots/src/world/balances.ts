import { checkStrayOptions, showCount } from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { stacked, svgFigure } from '../frame/figure.ts';
import { legend } from '../frame/legend.ts';
import { legible, type Markup } from '../frame/markup.ts';
import { seriesLine } from '../frame/theme.ts';
import { envelope, evenly, type Point } from '../frame/thin.ts';
import { BANKRUPTCY, type Chart, dayPanels, GUIDE, labelOf, MARGIN, MOST_STRETCHES, WIDTH } from './day-panels.ts';
import { outlineOf } from './games.ts';
import type { Outline } from './outline.ts';
import type { AnyPlottedWorld } from './result.ts';

const MOST_LINES_A_LEVEL = 40;

/** An SVG with a panel for each level: the factories' balances after each day, named, and coloured by agent. */
export function plotBalances(world: AnyPlottedWorld): string {
  checkStrayOptions('plotBalances', arguments, 1);
  return balancesFigure(outlineOf('plotBalances', world)).source;
}

export function balancesFigure({ scores, factories, nDaysPlayed }: Outline): Markup {
  const stretches = Math.ceil(MOST_STRETCHES / Math.min(factories.length, 100));
  const levels = [...new Set(factories.map(({ level }) => level))].sort((a, b) => a - b);
  const charts = levels.map((level): Chart => {
    const all = factories.filter((factory) => factory.level === level);
    const shown = evenly(all, MOST_LINES_A_LEVEL);
    const lines = shown.map((factory) => {
      const { agent, initialBalance, balances, bankruptOn } = factory;
      const points = [initialBalance, ...balances].map((balance, played): Point => [played, balance]);
      const look = seriesLine(scores.findIndex((score) => score.agent === agent));
      return {
        name: { label: labelOf(factory), colour: look.stroke, end: points.at(-1)! },
        points,
        marks: [
          Plot.line(envelope(points, stretches), { ...look, className: 'balance' }),
          Plot.dot(bankruptOn === null ? [] : points.slice(bankruptOn + 1, bankruptOn + 2), BANKRUPTCY),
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
    ...(hasBankrupts ? [{ label: 'Bankruptcy', dot: BANKRUPTCY }] : []),
  ];
  return svgFigure(
    'Balances by day',
    stacked([...dayPanels(nDaysPlayed, charts), legend([agents, keys], WIDTH, MARGIN)]),
  );
}
