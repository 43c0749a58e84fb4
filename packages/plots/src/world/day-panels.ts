import * as Plot from '@observablehq/plot';
import { type Panel, plotPanel } from '../frame/figure.ts';
import { type LineName, lineNames, marginFor, NAME_HEIGHT } from '../frame/line-names.ts';
import { legible } from '../frame/markup.ts';
import { COLOURS, textWidth } from '../frame/theme.ts';
import type { Point } from '../frame/thin.ts';
import type { FactoryOutline } from './outline.ts';

export const [WIDTH, MARGIN] = [880, 64];
/** Shared by all lines of a figure. */
export const MOST_STRETCHES = 4000;
export const GUIDE = { stroke: COLOURS.muted, strokeDasharray: '5 4', strokeLinecap: 'butt', strokeWidth: 1 };
export const BANKRUPTCY = { symbol: 'times', stroke: COLOURS.ink };

export interface Chart {
  readonly title: string;
  readonly guide: Plot.Markish;
  readonly lines: readonly {
    readonly name: LineName | undefined;
    readonly points: readonly Point[];
    readonly marks: Plot.Markish[];
  }[];
}

export const labelOf = ({ id, agent }: FactoryOutline): string => `${legible(id, 12)} · ${legible(agent, 20)}`;

export function dayScale(nDaysPlayed: number): Plot.ScaleOptions {
  const last = Math.max(1, nDaysPlayed);
  return {
    domain: [0, last],
    ticks: Math.min(10, last),
    tickFormat: ',d',
    label: 'Days played',
    labelAnchor: 'center',
    labelArrow: 'none',
    labelOffset: 36,
  };
}

export const panelTitle = (title: string): Plot.Markish =>
  Plot.text([title], { frameAnchor: 'top-left', dy: -22, fontWeight: 600 });

/** They share their margins, so that the days line up. */
export function dayPanels(nDaysPlayed: number, charts: readonly Chart[]): Panel[] {
  const names = charts.map(({ lines }) => lines.flatMap(({ name }) => name ?? []));
  const marginRight = marginFor(names.flat());
  const points = charts.flatMap(({ lines }) => lines.flatMap((line) => line.points));
  const largest = points.reduce((most, [, amount]) => Math.max(most, Math.abs(amount)), 0);
  const marginLeft = largest < 1e6 ? MARGIN : Math.ceil(24 + textWidth(Math.round(-largest).toLocaleString('en')));
  return charts.map(({ title, guide, lines }, at) =>
    plotPanel({
      width: WIDTH,
      height: 78 + Math.max(168, NAME_HEIGHT * lines.length),
      marginLeft,
      marginRight,
      marginTop: 32,
      marginBottom: 46,
      x: dayScale(nDaysPlayed),
      y: { grid: true, nice: true, label: null, tickFormat: ',~r' },
      marks: [panelTitle(title), guide, lines.map(({ marks }) => marks), lineNames(names[at]!)],
    }),
  );
}
