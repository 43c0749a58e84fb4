import type * as Plot from '@observablehq/plot';
import { draw } from '../frame/draw.ts';
import { COLOURS } from '../frame/theme.ts';

type Domain = readonly [number, number];

const MOST_DOTS = 4000;
const CELLS = 130;
const SHADES = [0.2, 0.32, 0.46, 0.62, 0.8];

/** All outcomes in a few paths: a dot for each, or, when they are many, a grid shaded by how many fall in each cell. */
export function cloud(
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  xDomain: Domain,
  yDomain: Domain,
): Plot.RenderFunction {
  return (_index, { x, y }, _values, _dimensions, { document }) => {
    const group = draw(document, 'g', { class: 'outcomes', stroke: COLOURS.cloud, fill: 'none' });
    if (xs.length <= MOST_DOTS) {
      const dots = new Set(Array.from(xs, (utility, at) => `M${x!(utility).toFixed(1)} ${y!(ys[at]).toFixed(1)}h0`));
      const look = { 'stroke-width': xs.length > 300 ? 3.5 : 5, 'stroke-linecap': 'round', 'stroke-opacity': 0.5 };
      group.append(draw(document, 'path', { d: [...dots].join(''), ...look }));
      return group;
    }
    const [left, right, bottom, top] = [...xDomain.map(x!), ...yDomain.map(y!)] as [number, number, number, number];
    const box = { x: left, y: top, width: right - left, height: bottom - top };
    const grid = draw(document, 'svg', { ...box, viewBox: `0 -0.5 ${CELLS} ${CELLS}`, preserveAspectRatio: 'none' });
    for (const [shade, d] of shadedRuns(countCells(xs, ys, xDomain, yDomain)).entries()) {
      grid.append(draw(document, 'path', { d, 'stroke-opacity': SHADES[shade]! }));
    }
    group.append(grid);
    return group;
  };
}

/** Row by row from the top. */
function countCells(xs: ArrayLike<number>, ys: ArrayLike<number>, xDomain: Domain, yDomain: Domain): Uint32Array {
  const cellOf = (utility: number, [low, high]: Domain) =>
    Math.max(0, Math.min(CELLS - 1, Math.floor(((utility - low) / (high - low)) * CELLS)));
  const counts = new Uint32Array(CELLS * CELLS);
  for (let at = 0; at < xs.length; at++)
    counts[(CELLS - 1 - cellOf(ys[at]!, yDomain)) * CELLS + cellOf(xs[at]!, xDomain)]!++;
  return counts;
}

/** For each shade, a path with a stroke along every run of cells that have it. */
function shadedRuns(counts: Uint32Array): string[] {
  const most = counts.reduce((a, b) => Math.max(a, b));
  const shadeOf = (count: number) => (count === 0 ? -1 : Math.ceil(SHADES.length * Math.sqrt(count / most)) - 1);
  const paths = SHADES.map(() => '');
  for (let start = 0, end = 1; start < counts.length; start = end++) {
    const shade = shadeOf(counts[start]!);
    while (end % CELLS !== 0 && shadeOf(counts[end]!) === shade) end++;
    if (shade >= 0) paths[shade] += `M${start % CELLS} ${Math.floor(start / CELLS)}h${end - start}`;
  }
  return paths;
}
