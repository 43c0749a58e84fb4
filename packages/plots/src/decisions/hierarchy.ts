import {
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  isRecord,
  show,
} from '@counteroffer/core/internal';
import type { Assessment, Outline } from '@counteroffer/decisions';
import { hierarchy } from 'd3-hierarchy';
import { type Panel, stacked, svgFigure } from '../frame/figure.ts';
import { type Content, legible, markup } from '../frame/markup.ts';
import { COLOURS } from '../frame/theme.ts';
import {
  alternativeNamed,
  border,
  checkOutline,
  colourScale,
  figureAt,
  placed,
  resultBox,
  type Size,
  tidy,
} from './boxes.ts';
import { heading, INDENT, remark, widest } from './captions.ts';

/** Whose results `plotHierarchy` shows, and how it lays out the nodes. */
export interface HierarchyPlotOptions {
  /** The alternative whose results colour the boxes. Default: the best. */
  readonly alternative?: string;
  /** Another alternative, to show in the upper half of each box. */
  readonly reference?: string;
  /** How many levels to draw below the root. Default: all. */
  readonly depth?: number;
  /** By a node's name, how many columns to move it and its children to the right. */
  readonly shift?: Readonly<Record<string, number>>;
}

interface Look {
  readonly size: Size;
  readonly rowHeight: number;
  box(node: Outline): Content;
}

const GAP = 28;
const [OPTIONAL, REQUIRED] = ['#eef0f3', '#c3c9d2'];

const labelOf = ({ name }: Outline) => legible(name, 32);

/** An SVG of a hierarchy, root at the left. Given an assessment, its boxes show one alternative or compare two. */
export function plotHierarchy(
  data: Pick<Assessment, 'outline'> & Partial<Assessment>,
  options: HierarchyPlotOptions = {},
): string {
  checkStrayOptions('plotHierarchy', arguments, 2);
  checkOutline('plotHierarchy', data, 'a hierarchy or an assessment');
  checkOptions('plotHierarchy', options, ['alternative', 'reference', 'depth', 'shift']);
  const shown =
    options.alternative === undefined ? data.alternatives?.[0] : alternativeNamed(data, options.alternative);
  const reference = options.reference === undefined ? undefined : alternativeNamed(data, options.reference);
  const nodes = hierarchy(data.outline)
    .descendants()
    .map((node) => node.data);
  const textSpace = widest(nodes.map(labelOf));

  if (!shown) {
    const size = { width: textSpace + 16, height: 24 };
    const box = (node: Outline) => [
      markup`<rect width="${size.width}" height="${size.height}" fill="${node.required ? REQUIRED : OPTIONAL}"/>`,
      border(node, size),
      markup`<text x="8" y="16">${labelOf(node)}</text>`,
    ];
    const key = nodes.some(({ required }) => required) ? [remark('Darker: required by its parent.')] : [];
    return svgFigure(data.outline.name, stacked([tree(data.outline, { size, rowHeight: 38, box }, options), ...key]))
      .source;
  }

  const sides = reference ? [reference, shown] : [shown];
  const size = { width: Math.max(120, textSpace + (reference ? 72 : 36)), height: reference ? 22 : 16 };
  const box = (node: Outline) => [
    resultBox(node, size, shown, reference),
    markup`<text y="-7">${labelOf(node)}</text>`,
    markup`<text x="${size.width}" y="-7" text-anchor="end" fill="${COLOURS.muted}">${sides.map((side) => figureAt(side, node)).join(' → ')}</text>`,
  ];
  const title = reference
    ? `${legible(reference.name, 36)} (above) and ${legible(shown.name, 36)} (below)`
    : shown.name;
  const isSampled = sides.some(({ samples }) => samples > 1);
  const remarks = [
    isSampled && 'Values are coloured from the 5% to the 95% quantile, with a line at the median.',
    nodes.some(({ utility }) => utility) &&
      `Doubled edges mark a utility${isSampled ? ', with a line at its mean' : ''}${isSampled && reference ? '; the higher is green' : ''}.`,
  ].flatMap((text) => (text ? remark(text) : []));
  const drawn = tree(data.outline, { size, rowHeight: size.height + 30, box }, options);
  return svgFigure(title, stacked([heading(title), drawn, colourScale(INDENT), ...remarks])).source;
}

function tree(outline: Outline, { size, rowHeight, box }: Look, options: HierarchyPlotOptions): Panel {
  const depth = checkNumber('plotHierarchy: depth', options.depth ?? Infinity, {
    integer: true,
    min: 0,
    infinite: true,
  });
  const shifts = readShifts(outline, options.shift ?? {});
  const root = hierarchy(cut(outline, depth));
  const leaves = root.leaves();
  for (const [at, leaf] of leaves.entries()) leaf.y = (at + 1) * rowHeight - size.height / 2 - 4;
  root.eachAfter((node) => {
    const ends = node.leaves();
    node.y = (ends[0]!.y! + ends.at(-1)!.y!) / 2;
  });
  root.eachBefore((node) => {
    const columns = (node.parent ? 1 : 0) + (shifts.get(node.data.name) ?? 0);
    node.x = (node.parent?.x ?? INDENT) + columns * (size.width + GAP);
  });

  const right = leaves.reduce((most, { x }) => Math.max(most, x!), 0) + size.width + 14;
  const attributes = leaves.map(({ data }) => legible(data.attributes.join(', '), 48));
  const elbows = root
    .links()
    .map(
      ({ source, target }) => `M${source.x! + size.width},${tidy(source.y!)}h${GAP / 2}V${tidy(target.y!)}H${target.x}`,
    );
  const leaders = leaves.map(({ x, y }, at) => (attributes[at] ? `M${x! + size.width},${y}H${right - 4}` : ''));
  return {
    width: right + widest(attributes) + INDENT,
    height: leaves.length * rowHeight + 10,
    content: [
      markup`<path d="${elbows.join('')}" fill="none" stroke="${COLOURS.muted}"/>`,
      markup`<path d="${leaders.join('')}" stroke="${COLOURS.cloud}" stroke-dasharray="1 3"/>`,
      root.descendants().map(({ x, y, data }) => placed(x!, y! - size.height / 2, box(data))),
      leaves.map(
        ({ y }, at) => markup`<text x="${right}" y="${y! + 4}" fill="${COLOURS.muted}">${attributes[at]}</text>`,
      ),
    ],
  };
}

function cut(node: Outline, depth: number): Outline {
  return { ...node, children: depth === 0 ? [] : node.children.map((child) => cut(child, depth - 1)) };
}

function readShifts(outline: Outline, shift: Readonly<Record<string, number>>): Map<string, number> {
  if (!isRecord(shift)) throw invalidOption('plotHierarchy: shift', 'a record of numbers', shift);
  for (const [name, columns] of Object.entries(shift)) {
    checkNumber(`plotHierarchy: the shift of ${show(name)}`, columns, { integer: true, min: 0, max: 64 });
    const node = hierarchy(outline).find(({ data }) => data.name === name);
    if (!node) throw invalidOption('plotHierarchy: a key of shift', "a node's name", name);
  }
  return new Map(Object.entries(shift));
}
