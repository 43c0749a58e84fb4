import { checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { RatedAlternative } from '@counteroffer/decisions';
import { svgFigure } from '../frame/figure.ts';
import { legible, markup } from '../frame/markup.ts';
import { COLOURS, textWidth } from '../frame/theme.ts';
import { tidy } from './boxes.ts';

const [SIDE, RADIUS] = [600, 270];
const CENTRE = SIDE / 2;
const [LINE, STEP, MOST_MOVES] = [14, 4, 20];
const SPOKE = '#5b4b9a';

/** An SVG radar chart of an alternative's ratings. The first axis points down, and the rest follow anticlockwise. */
export function plotRadar(alternative: Pick<RatedAlternative, 'title' | 'ratings'>): string {
  checkStrayOptions('plotRadar', arguments, 1);
  if (!Array.isArray(alternative?.ratings)) {
    throw invalidOption('plotRadar: the alternative', "one of a utility tree's alternatives", alternative);
  }
  const { title, ratings } = alternative;
  const axes = ratings.map(({ label, score, maximum }, at) => {
    const angle = (2 * Math.PI * at) / ratings.length;
    const reach = (share: number) =>
      [Math.sin(angle), Math.cos(angle)].map((part) => tidy(CENTRE + RADIUS * share * part));
    return {
      label: `${legible(label, 40)} ${score}/${maximum}`,
      tip: reach(1),
      end: reach(Math.min(1, score / maximum)),
    };
  });
  const spokes = (ends: readonly number[][]) => ends.map((end) => `M${CENTRE},${CENTRE}L${end.join()}`).join('');
  const labels = placeLabels(axes).map(
    ({ label, x, y }) =>
      markup`<text x="${tidy(x)}" y="${tidy(y)}" stroke="${COLOURS.paper}" stroke-width="3" paint-order="stroke">${label}</text>`,
  );
  const content = [
    markup`<path class="axes" d="${spokes(axes.map(({ tip }) => tip))}" stroke="${COLOURS.cloud}"/>`,
    markup`<polygon points="${axes.map(({ end }) => end.join()).join(' ')}" fill="#b9a9ee" fill-opacity="0.45"/>`,
    markup`<path d="${spokes(axes.map(({ end }) => end))}" stroke="${SPOKE}" stroke-width="3" stroke-linecap="round"/>`,
    markup`<g text-anchor="middle">${labels}<text x="${CENTRE}" y="19" font-size="16" font-weight="600">${legible(title, 56)}</text></g>`,
  ];
  return svgFigure(title, { width: SIDE, height: SIDE, content }).source;
}

/** Each label goes at its tip, then inwards until it is clear of the edges, the title and the labels further out. */
function placeLabels(axes: readonly { readonly label: string; readonly tip: readonly number[] }[]) {
  const placed: { label: string; x: number; y: number; half: number }[] = [];
  const height = ({ tip }: (typeof axes)[number]) => Math.abs(tip[1]! - CENTRE);
  for (const { label, tip } of axes.toSorted((a, b) => height(b) - height(a))) {
    const half = textWidth(label) / 2 + 4;
    const x = Math.min(SIDE - half, Math.max(half, tip[0]!));
    const isBelow = tip[1]! >= CENTRE;
    let y = isBelow ? tip[1]! + 16 : Math.max(42, tip[1]! - 8);
    const collides = () =>
      placed.some((other) => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < LINE);
    for (let moves = 0; moves < MOST_MOVES && collides(); moves++) y += isBelow ? -STEP : STEP;
    placed.push({ label, x, y, half });
  }
  return placed;
}
