import path from 'node:path';
import type { TreeRanking, UtilityTree } from '@counteroffer/decisions';
import { formatCsv } from '../csv.ts';
import { formatUtility } from '../format.ts';
import { readBytes } from '../input.ts';
import type { Output } from '../output.ts';
import { writeReport } from '../report-file.ts';
import { formatTable, right } from '../table.ts';
import { asJson, type OutputChoice, printWarnings } from './tree-input.ts';

export interface UtilityTreeChoice extends OutputChoice {
  readonly encoding?: string;
  readonly dot?: boolean;
  readonly radar?: string;
}

export async function showUtilityTree(file: string, options: UtilityTreeChoice, output: Output): Promise<void> {
  const { formatDot, parseUtilityTree, rankAlternatives } = await import('@counteroffer/decisions');
  const tree = parseUtilityTree(await readBytes(file), { file, encoding: options.encoding });
  const ranking = rankAlternatives(tree);
  const { alternatives } = ranking;
  const warnings = [...tree.warnings, ...ranking.warnings];
  const records = alternatives.map(({ rank, title, score, ratedWeight }) => ({ rank, title, score, ratedWeight }));

  printWarnings(warnings, output);
  if (options.json) output.out(asJson({ nodes: tree.nodes, alternatives, warnings }));
  else if (options.dot) output.out(formatDot(tree));
  else output.out(options.csv ? await formatCsv(records) : asText(tree, ranking));

  if (options.report !== undefined) {
    const title = path.parse(file).name;
    await writeReport(options.report, (plots) => plots.utilityTreeReport(tree, ranking, { title }), output);
  }
  if (options.radar === undefined) return;
  const taken = new Set<string>();
  for (const alternative of tree.alternatives) {
    const target = path.join(options.radar, fileName(alternative.title, taken));
    await writeReport(target, (plots) => plots.plotRadar(alternative), output);
  }
}

/** The title with underscores for spaces, and for whatever else a file system might take amiss. */
function fileName(title: string, taken: Set<string>): string {
  const safe = [...title.replace(/[^\p{L}\p{M}\p{N}-]/gu, '_')].slice(0, 60).join('');
  const stem = safe.replace(/^(-|(con|prn|aux|nul|com\d|lpt\d)$|$)/i, '_$1');
  let name = stem;
  for (let copy = 2; taken.has(name.normalize().toLowerCase()); copy++) name = `${stem}_${copy}`;
  taken.add(name.normalize().toLowerCase());
  return `${name}.svg`;
}

function asText({ nodes }: UtilityTree, { alternatives }: TreeRanking): string {
  const weights = formatTable(
    [{ title: 'quality' }, right('rank'), right('weight')],
    nodes
      .slice(1)
      .map(({ depth, label, rank, weight }) => [
        '  '.repeat(depth - 1) + label,
        String(rank ?? '-'),
        weight === null ? '-' : formatUtility(weight),
      ]),
  );
  if (alternatives.length === 0) return weights;
  const scores = formatTable(
    [right('rank'), { title: 'alternative' }, right('score'), right('weight rated')],
    alternatives.map(({ rank, title, score, ratedWeight }) => [
      String(rank),
      title,
      formatUtility(score),
      formatUtility(ratedWeight),
    ]),
  );
  return `${weights}\n${scores}`;
}
