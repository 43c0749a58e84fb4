import { checkOptions, checkStrayOptions, invalidOption, showCount } from '@counteroffer/core/internal';
import type { Assessment, Outline } from '@counteroffer/decisions';
import { stacked, svgFigure } from '../frame/figure.ts';
import { legible, markup } from '../frame/markup.ts';
import { alternativeNamed, checkOutline, colourScale, figureAt, placed, resultBox } from './boxes.ts';
import { INDENT, remark, widest } from './captions.ts';

/** What `plotAssessment` shows. */
export interface AssessmentPlotOptions {
  /** The names of the nodes to show. Default: all. */
  readonly nodes?: readonly string[];
  /** An alternative to show in the upper half of every cell. */
  readonly reference?: string;
}

const MOST_ROWS = 60;
const BOX = { width: 56, height: 18 };
const [COLUMN, ROW] = [96, 30];

function flatten(node: Outline): Outline[] {
  return [node, ...node.children.flatMap(flatten)];
}

/** An SVG table of the alternatives, best first, by the nodes. It shows the best 60. */
export function plotAssessment(assessment: Assessment, options: AssessmentPlotOptions = {}): string {
  checkStrayOptions('plotAssessment', arguments, 2);
  checkOutline('plotAssessment', assessment, 'an assessment');
  if (!Array.isArray(assessment.alternatives))
    throw invalidOption('plotAssessment: the data', 'an assessment', assessment);
  checkOptions('plotAssessment', options, ['nodes', 'reference']);
  const reference = options.reference === undefined ? undefined : alternativeNamed(assessment, options.reference);
  const nodes = chosen(flatten(assessment.outline), options.nodes);
  const rows = assessment.alternatives.slice(0, MOST_ROWS);
  const names = rows.map(({ name }) => legible(name, 32));
  const titles = nodes.map(({ name }) => legible(name, 32));
  const left = INDENT + widest(names) + 12;
  const isSlanted = widest(titles) > COLUMN - 6;
  const top = 32 + (isSlanted ? Math.ceil(widest(titles) / 2) : 0);

  const head = titles.map((title, at) =>
    placed(
      left + at * COLUMN + (isSlanted ? 6 : 0),
      top - 10,
      markup`<text transform="rotate(${isSlanted ? -30 : 0})">${title}</text>`,
    ),
  );
  const body = rows.map((alternative, row) => {
    const cells = nodes.map((node, at) =>
      placed(left + at * COLUMN, 0, [
        resultBox(node, BOX, alternative, reference),
        markup`<text x="${BOX.width + 5}" y="13">${figureAt(alternative, node)}</text>`,
      ]),
    );
    return placed(0, top + row * ROW, [markup`<text x="${INDENT}" y="13">${names[row]}</text>`, cells]);
  });
  const width = left + (nodes.length - 1) * COLUMN + Math.max(COLUMN, widest(titles));
  const omitted = assessment.alternatives.length - rows.length;
  const remarks = [
    reference && `The upper half of each cell is ${legible(reference.name, 60)}.`,
    rows.some(({ samples }) => samples > 1) &&
      'Of samples, a value shows its 5% to 95% span and median, and a utility its mean.',
    omitted > 0 && `Alternatives left out: ${showCount(omitted)}`,
  ].flatMap((text) => (text ? remark(text) : []));
  const table = { width, height: top + rows.length * ROW, content: [head, body] };
  return svgFigure('The alternatives by objective', stacked([table, colourScale(INDENT), ...remarks])).source;
}

function chosen(nodes: Outline[], names: readonly string[] | undefined): Outline[] {
  if (names === undefined) return nodes;
  const found = Array.isArray(names) ? names.map((name) => nodes.find((node) => node.name === name)) : [];
  if (found.length > 0 && found.every((node) => node !== undefined)) return found;
  throw invalidOption('plotAssessment: nodes', "a list of nodes' names", names);
}
