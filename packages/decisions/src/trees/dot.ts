import { checkStrayOptions, printable } from '@counteroffer/core/internal';
import type { TreeNode, UtilityTree } from './utility-tree.ts';
import { checkTree } from './weights.ts';

/** A utility tree in Graphviz's dot language, from left to right, with its weights. */
export function formatDot(tree: UtilityTree): string {
  checkStrayOptions('formatDot', arguments, 1);
  checkTree('formatDot', tree);
  const levels: string[][] = [];
  for (const node of tree.nodes) {
    levels[node.depth] ??= [];
    levels[node.depth]!.push(`    ${node.id} [label="${labelOf(node)}"];`);
  }
  return [
    'digraph {',
    '  rankdir=LR;',
    '  node [shape=plaintext];',
    '  edge [arrowhead=none];',
    ...levels.flatMap((level) => ['  subgraph {', '    rank=same;', ...level, '  }']),
    ...tree.nodes.slice(1).map(({ id, parent }) => `  ${parent} -> ${id};`),
    '}\n',
  ].join('\n');
}

function labelOf({ label, weight }: TreeNode): string {
  // Graphviz also reads entities in a label.
  const text = printable(label)
    .replace(/["\\]/g, '\\$&')
    .replace(/&(?=#?\w+;)/g, '&amp;');
  // A half is rounded up even where its nearest double is just below it.
  return weight === null ? text : `${text}\\nweight: ${(Math.round(weight * 100 + 1e-9) / 100).toFixed(2)}`;
}
