import { checkOptions, checkStrayOptions, invalidOption, showCount } from '@counteroffer/core/internal';
import type { Assessment, NodeSketch, RespondentCurves, TreeRanking, UtilityTree } from '@counteroffer/decisions';
import { decimal } from '../frame/format.ts';
import { type Content, legible, Markup, markup } from '../frame/markup.ts';
import { note, page, section } from '../frame/page.ts';
import { type Column, table } from '../frame/table.ts';
import { plotAssessment } from './assessment-table.ts';
import { plotCurve } from './curve.ts';
import { plotHierarchy } from './hierarchy.ts';
import { plotNode } from './node.ts';
import { plotRadar } from './radar.ts';

/** What every report on a hierarchy, a utility tree or fitted curves takes. */
export interface DecisionReportOptions {
  /** Default: the name of a hierarchy's root, 'Utility tree' or 'Utility curves'. */
  readonly title?: string;
}

/** What `hierarchyReport` adds to its page. */
export interface HierarchyReportOptions extends DecisionReportOptions {
  /** The alternative to compare the others with. */
  readonly reference?: string;
  /** The nodes to draw, each from `hierarchy.sketch(name)`. */
  readonly sketches?: readonly NodeSketch[];
}

const MOST_FIGURES = 24;

/** One self-contained HTML page for a hierarchy or an assessment: the table, the coloured trees and the nodes. */
export function hierarchyReport(
  data: Pick<Assessment, 'outline'> & Partial<Assessment>,
  options: HierarchyReportOptions = {},
): string {
  checkStrayOptions('hierarchyReport', arguments, 2);
  checkOptions('hierarchyReport', options, ['title', 'reference', 'sketches']);
  const objectives = new Markup(plotHierarchy({ outline: data?.outline }));
  const { outline, alternatives = [], warnings = [] } = data;
  const { title = outline.name, reference, sketches = [] } = options;
  const others = alternatives.filter(({ name }) => name !== reference);
  return page(legible(String(title), 200), [
    warningList(warnings),
    alternatives.length > 0 &&
      section('Ranking', new Markup(plotAssessment({ outline, alternatives, warnings }, { reference }))),
    others.length > 0 &&
      section(
        'Alternatives',
        figures(others, ({ name }) => plotHierarchy(data, { alternative: name, reference })),
      ),
    section('Objectives', objectives),
    sketches.length > 0 && section('How each objective is scored', figures(sketches, plotNode, 200)),
  ]);
}

/** One HTML page for a utility tree and its ranking: the scores, the weights and a radar chart for each alternative. */
export function utilityTreeReport(
  tree: UtilityTree,
  ranking: TreeRanking,
  options: DecisionReportOptions = {},
): string {
  checkStrayOptions('utilityTreeReport', arguments, 3);
  if (!Array.isArray(tree?.nodes)) throw invalidOption('utilityTreeReport: the tree', 'a utility tree', tree);
  if (!Array.isArray(ranking?.alternatives))
    throw invalidOption('utilityTreeReport: the ranking', 'a ranking', ranking);
  checkOptions('utilityTreeReport', options, ['title']);
  const { alternatives } = ranking;
  const scores: Column<(typeof alternatives)[number]>[] = [
    { title: 'Rank', isNumeric: true, cell: ({ rank }) => rank },
    { title: 'Alternative', cell: ({ title }) => title },
    { title: 'Score', isNumeric: true, cell: ({ score }) => decimal(score) },
    { title: 'Weight rated', isNumeric: true, cell: ({ ratedWeight }) => decimal(ratedWeight) },
  ];
  const weights: Column<UtilityTree['nodes'][number]>[] = [
    { title: 'Quality', cell: ({ depth, label }) => '\u2003'.repeat(depth - 1) + label },
    { title: 'Rank', isNumeric: true, cell: ({ rank }) => rank },
    { title: 'Weight', isNumeric: true, cell: ({ weight }) => weight !== null && decimal(weight) },
  ];
  return page(legible(String(options.title ?? 'Utility tree'), 200), [
    warningList([...tree.warnings, ...ranking.warnings]),
    alternatives.length > 0 && section('Ranking', table(scores, alternatives)),
    section('Weights', table(weights, tree.nodes.slice(1))),
    alternatives.length > 0 && section('Ratings', figures(alternatives, plotRadar)),
  ]);
}

/** One HTML page for the result of `fitStudy`: the measures of every curve, and a figure for each respondent. */
export function curveReport(study: readonly RespondentCurves[], options: DecisionReportOptions = {}): string {
  checkStrayOptions('curveReport', arguments, 2);
  if (!Array.isArray(study) || !study.every((respondent) => Array.isArray(respondent?.curves))) {
    throw invalidOption('curveReport: the study', 'a result of fitStudy', study);
  }
  checkOptions('curveReport', options, ['title']);
  const respondents: readonly RespondentCurves[] = study;
  const runs = respondents.flatMap(({ name, curves }) => curves.map((curve) => ({ name, ...curve })));
  const hasSubsets = runs.some(({ subset }) => subset !== null);
  const columns: Column<(typeof runs)[number]>[] = [
    { title: 'Respondent', cell: ({ name }) => name },
    { title: 'Subset', isNumeric: true, cell: ({ subset }) => subset },
    { title: 'Smoothing', isNumeric: true, cell: ({ smoothing }) => Number(smoothing.toPrecision(5)) },
    { title: 'Risk aversion', isNumeric: true, cell: ({ measures }) => decimal(measures.riskAversion) },
    { title: 'Prudence', isNumeric: true, cell: ({ measures }) => decimal(measures.prudence) },
    { title: 'Temperance', isNumeric: true, cell: ({ measures }) => decimal(measures.temperance) },
  ];
  const fitted = respondents.filter(({ curves }) => curves.length > 0);
  return page(legible(String(options.title ?? 'Utility curves'), 200), [
    warningList(respondents.flatMap(({ name, problems }) => problems.map((problem) => `${name}: ${problem}`))),
    section(
      'Attitudes to risk',
      table(
        columns.filter(({ title }) => hasSubsets || title !== 'Subset'),
        runs,
      ),
    ),
    section(
      'Curves',
      figures(fitted, ({ name, curves }) => plotCurve(curves, { title: name })),
    ),
  ]);
}

function figures<T>(items: readonly T[], plot: (item: T) => string, most = MOST_FIGURES): Content {
  const drawn = items.slice(0, most).map((item) => new Markup(plot(item)));
  return [drawn, items.length > most && note(`Figures left out: ${showCount(items.length - most)}`)];
}

function warningList(warnings: readonly string[]): Content {
  const items = warnings.slice(0, 100).map((warning) => markup`<li>${warning}</li>`);
  const rest =
    warnings.length > items.length && note(`Warnings left out: ${showCount(warnings.length - items.length)}`);
  return items.length > 0 && section('Warnings', markup`<ul>${items}</ul>`, rest);
}
