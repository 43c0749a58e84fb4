import { isUtf8 } from 'node:buffer';
import { getHeapStatistics } from 'node:v8';
import { showCount } from '@counteroffer/core/internal';
import type { Assessment, Outline, ParseAlternativesOptions, Spread } from '@counteroffer/decisions';
import { fileError } from '@counteroffer/files';
import { formatCsv } from '../csv.ts';
import { formatUtility } from '../format.ts';
import { readBytes } from '../input.ts';
import type { Output } from '../output.ts';
import { writeReport } from '../report-file.ts';
import { formatTable } from '../table.ts';
import { asJson, type OutputChoice, printWarnings } from './tree-input.ts';

export interface HierarchyChoice extends OutputChoice, Omit<ParseAlternativesOptions, 'file'> {
  readonly set?: Readonly<Record<string, number>>;
  readonly reference?: string;
}

/** How many of the best alternatives get a column in the table of objectives. */
const MOST_DETAILED = 6;

export async function showHierarchy(
  file: string,
  table: string | undefined,
  options: HierarchyChoice,
  output: Output,
): Promise<void> {
  const { assess, parseAlternatives, parseHierarchy } = await import('@counteroffer/decisions');
  const { set = {}, name, samples, without, decimal, encoding, reference } = options;
  const bytes = await readBytes(file);
  // The option may be meant for the table alone.
  const hierarchy = parseHierarchy(bytes, { file, encoding: isUtf8(bytes) ? undefined : encoding }).with(set);
  const { outline, parameters } = hierarchy;
  const reading = { file: table === '-' ? 'standard input' : table, name, samples, without, decimal, encoding };
  const alternatives = table === undefined ? undefined : parseAlternatives(await readBytes(table), hierarchy, reading);
  if (alternatives) checkMemory(reading.file!, alternatives.length, hierarchy.names.length, options);
  const assessment = alternatives && assess(hierarchy, alternatives);

  printWarnings(assessment?.warnings ?? [], output);
  if (options.json) output.out(asJson({ parameters, outline, ...assessment }));
  else if (!assessment) output.out(outlineAsText(outline));
  else output.out(options.csv ? await assessmentAsCsv(assessment) : assessmentAsText(assessment));

  if (options.report === undefined) return;
  const sketches = hierarchy.names.map((node) => hierarchy.sketch(node));
  await writeReport(
    options.report,
    (plots) => plots.hierarchyReport(assessment ?? hierarchy, { reference, sketches }),
    output,
  );
}

/** A table within the limits can still have more results than the heap holds, which Node would answer with a crash. */
function checkMemory(file: string, alternatives: number, nodes: number, { json, csv }: OutputChoice): void {
  const bytes = alternatives * (700 + nodes * (json || csv ? 800 : 200));
  if (bytes < getHeapStatistics().total_available_size) return;
  const mend = 'Split the table, or raise --max-old-space-size in NODE_OPTIONS.';
  throw fileError(
    { file },
    `${showCount(alternatives)} alternatives need more memory than is left. ${mend}`,
    'too-large',
  );
}

function flatten(node: Outline, indent = ''): (Outline & { readonly label: string })[] {
  return [{ ...node, label: indent + node.name }, ...node.children.flatMap((child) => flatten(child, `${indent}  `))];
}

function outlineAsText(outline: Outline): string {
  return formatTable(
    [{ title: 'objective' }, { title: 'kind' }, { title: 'gives' }, { title: 'attributes' }],
    flatten(outline).map(({ label, kind, utility, required, attributes }) => [
      label,
      kind + (required ? ', required' : ''),
      utility ? 'utility' : 'value',
      attributes.join(', '),
    ]),
  );
}

function assessmentAsText({ outline, alternatives }: Assessment): string {
  const cell = ({ utility }: Outline, spread: Spread | null | undefined) => {
    if (!spread) return '-';
    if (utility || spread.q05 === spread.q95) return formatUtility(utility ? spread.mean : spread.median);
    return `${formatUtility(spread.median)} (${bound(spread.q05)} to ${bound(spread.q95)})`;
  };
  const ranking = formatTable(
    [{ title: 'rank', align: 'right' }, { title: 'alternative' }, { title: outline.name }],
    alternatives.map(({ rank, name, results }) => [String(rank), name, cell(outline, results[outline.name])]),
  );
  const detailed = alternatives.slice(0, MOST_DETAILED);
  const details = formatTable(
    [{ title: 'objective' }, ...detailed.map(({ name }) => ({ title: name }))],
    flatten(outline).map((node) => [node.label, ...detailed.map(({ results }) => cell(node, results[node.name]))]),
  );
  const notes = [
    alternatives.some(({ samples }) => samples > 1) &&
      'Utilities are means. Values are medians, with their 5% and 95% quantiles.\n',
    alternatives.length > MOST_DETAILED && `These are the best ${MOST_DETAILED}; --csv and --json have them all.\n`,
  ];
  return `${ranking}\n${details}${notes.filter(Boolean).join('')}`;
}

/** A row for each alternative and node, so that no node's name can clash with a column's. */
function assessmentAsCsv({ outline, alternatives }: Assessment): Promise<string> {
  const isSampled = alternatives.some(({ samples }) => samples > 1);
  const nodes = flatten(outline);
  return formatCsv(
    alternatives.flatMap(({ rank, name: alternative, results }) =>
      nodes.map(({ name: objective }) => {
        const { q05 = null, median = null, q95 = null, mean = null, count = 0 } = results[objective] ?? {};
        return {
          rank,
          alternative,
          objective,
          ...(isSampled ? { q05, median, q95, mean, count } : { result: median }),
        };
      }),
    ),
  );
}

function bound(quantile: number): string {
  return Math.abs(quantile) < 100 ? quantile.toFixed(2) : formatUtility(quantile);
}
