// What the figures of a negotiation have in common.
import type * as Plot from '@observablehq/plot';
import { COLOURS } from '../frame/theme.ts';

export const WIDTH = 720;
export const MARGIN = 64;

export const AGREEMENT: Plot.DotOptions = {
  symbol: 'star',
  r: 6,
  fill: '#ffc933',
  stroke: COLOURS.ink,
  strokeWidth: 1,
};
export const RESERVED = { stroke: COLOURS.muted, strokeDasharray: '5 4', strokeLinecap: 'butt', strokeWidth: 1 };

/** A scale whose ticks stay short for utilities of any size. */
export function utilityScale(label: string, domain: readonly [number, number]): Plot.ScaleOptions {
  const size = Math.max(...domain.map(Math.abs));
  const tickFormat = size >= 1e5 || size < 1e-3 ? '~s' : undefined;
  return { label, domain, tickFormat, grid: true, labelAnchor: 'center', labelArrow: 'none' };
}

/** Of stacked panels, only the last names its axis. */
export function stepScale(lastStep: number, isLabelled: boolean): Plot.ScaleOptions {
  return {
    domain: [0, Math.max(1, lastStep)],
    ticks: Math.max(1, Math.min(lastStep < 1000 ? 10 : 6, lastStep)),
    tickFormat: ',d',
    inset: 10,
    label: isLabelled ? 'Step' : null,
    labelAnchor: 'center',
    labelArrow: 'none',
    labelOffset: 38,
  };
}
