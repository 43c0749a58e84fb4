import type * as Plot from '@observablehq/plot';
import { draw } from './draw.ts';
import { textWidth } from './theme.ts';
import type { Point } from './thin.ts';

export interface LineName {
  readonly label: string;
  readonly colour: string;
  /** Where its line ends. */
  readonly end: Point;
}

export const NAME_HEIGHT = 14;
const LEAD = 22;

/** The right margin that these names need. */
export function marginFor(names: readonly LineName[]): number {
  return Math.ceil(LEAD + 8 + Math.max(0, ...names.map(({ label }) => textWidth(label))));
}

/** Writes each name to the right of the frame, as near its line's end as the others allow, and joins the two. */
export function lineNames(names: readonly LineName[]): Plot.RenderFunction {
  return (_index, { x, y }, _values, { width, height, marginTop, marginRight, marginBottom }, { document }) => {
    const ends = names.map((name) => ({ ...name, level: y!(name.end[1]) as number })).sort((a, b) => a.level - b.level);
    const levels = ends.map(({ level }) => level);
    const places = spread(levels, marginTop, height - marginBottom);
    const left = width - marginRight + LEAD;
    const group = draw(document, 'g', { class: 'names', 'text-anchor': 'start' });
    for (const [at, { label, colour, end, level }] of ends.entries()) {
      const d = `M${x!(end[0]) + 3},${level}L${left - 3},${places[at]}`;
      const text = draw(document, 'text', { x: left, y: places[at]!, dy: '0.32em', fill: colour });
      text.textContent = label;
      group.append(draw(document, 'path', { d, stroke: colour, 'stroke-width': 0.5 }), text);
    }
    return group;
  };
}

/** Moves ascending levels a name's height apart. Those that collide form a block, centred on them and kept in bounds. */
export function spread(levels: readonly number[], top: number, bottom: number): number[] {
  const blocks: { count: number; sum: number }[] = [];
  const startOf = ({ count, sum }: (typeof blocks)[number]) => {
    const length = (count - 1) * NAME_HEIGHT;
    return Math.max(top, Math.min(bottom - length, sum / count - length / 2));
  };
  for (const level of levels) {
    const block = { count: 1, sum: level };
    for (
      let last = blocks.at(-1);
      last && startOf(last) + last.count * NAME_HEIGHT > startOf(block);
      last = blocks.at(-1)
    ) {
      block.count += last.count;
      block.sum += last.sum;
      blocks.pop();
    }
    blocks.push(block);
  }
  return blocks.flatMap((block) => Array.from({ length: block.count }, (_, at) => startOf(block) + at * NAME_HEIGHT));
}
