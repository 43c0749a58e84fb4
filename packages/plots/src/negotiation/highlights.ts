import { invalidOption } from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { legible } from '../frame/markup.ts';
import { COLOURS } from '../frame/theme.ts';
import type { Point } from '../frame/thin.ts';

type Domain = readonly [number, number];

export function checkHighlights(highlights: unknown, nParties: number): void {
  const isPoint = (point?: { label?: unknown; utilities?: unknown }) =>
    typeof point?.label === 'string' &&
    Array.isArray(point.utilities) &&
    point.utilities.length === nParties &&
    point.utilities.every(Number.isFinite);
  if (Array.isArray(highlights) && highlights.every(isPoint)) return;
  const wanted = `a list of { label, utilities }, with ${nParties} finite utilities each`;
  throw invalidOption('plotUtilityPlane: highlights', wanted, highlights);
}

/** A ring with its label above and to the right, where the plane is emptiest, unless an edge is near. */
export function highlightMarks(label: string, point: Point, xDomain: Domain, yDomain: Domain): Plot.Markish {
  const share = (utility: number, [low, high]: Domain) => (utility - low) / (high - low);
  const [isRight, isTop] = [share(point[0], xDomain) > 0.75, share(point[1], yDomain) > 0.98];
  return [
    Plot.dot([point], { r: 13, stroke: COLOURS.ink, strokeWidth: 2, className: 'highlight' }),
    Plot.text([point], {
      text: [legible(label, 32)],
      textAnchor: isRight ? 'end' : 'start',
      dx: isRight ? 10 : 8,
      dy: isTop ? 22 : -22,
      fontWeight: 600,
      fill: COLOURS.ink,
      stroke: COLOURS.paper,
      strokeWidth: 4,
    }),
  ];
}
