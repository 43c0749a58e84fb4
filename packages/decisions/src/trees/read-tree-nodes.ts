import { show } from '@counteroffer/core/internal';
import { checkDepth, fileError } from '@counteroffer/files';
import type { Line, Warn } from './tree-line.ts';
import { rankOrderCentroids, type TreeNode } from './utility-tree.ts';

type Unweighed = Omit<TreeNode, 'weight'>;

const RANK = /\[(\d+)\]/;
const LOOSE_RANK = /[[［【] ?(?:#|rank:? ?)?([\d０-９]+)(?:\.|st|nd|rd|th)? ?[\]］】]/i;
/** Such as `[0.6]`, `[40%]`, `(1)`, `1. Cost` or `Cost: 2`. */
const NEARLY_A_RANK =
  /\[[^[\]]{0,12}\d[^[\]]{0,12}\]|[({] ?[\d.,]{1,6} ?%?[)}]|^\[?\d+[.)\]]? |[:=[] ?[\d.,]{1,6} ?%?$/;

/** The nodes of the lines under `-- Utility`, with their weights. */
export function readTreeNodes(lines: readonly Line[], warn: Warn): TreeNode[] {
  const nodes: Unweighed[] = [{ id: 0, parent: null, depth: 0, label: 'Utility', rank: 1 }];
  const places: Line[] = [];
  const ancestors = [0];
  for (const line of lines) {
    const depth = /^\**/.exec(line.text)![0].length;
    if (/^\s+\*/.test(line.text)) warn(line, 'this line is passed over, since a node starts in the first column.');
    else if (/^\s*([-–+•]\s*)?\[\d+\]/.test(line.text) || (/^\s*[-–+•]/.test(line.text) && RANK.test(line.text))) {
      warn(line, 'this line is passed over, since a node starts with an asterisk.');
    }
    if (depth === 0) continue;
    checkDepth(depth, line);
    if (depth > ancestors.length) throw fileError(line, `a node of depth ${depth} needs one of ${depth - 1} above it.`);
    places[nodes.length] = line;
    nodes.push({ id: nodes.length, parent: ancestors[depth - 1]!, depth, ...readLabel(line, depth, warn) });
    ancestors.splice(depth, Infinity, nodes.length - 1);
  }

  const children = nodes.map((): Unweighed[] => []);
  for (const node of nodes.slice(1)) children[node.parent!]!.push(node);
  for (const siblings of children) {
    const ranked = siblings.filter(({ rank }) => rank !== null);
    if (ranked.length === 0 || ranked.some(({ rank }) => rank! <= siblings.length)) continue;
    const rule = `The number in brackets is a rank from 1 to ${siblings.length}, not a weight.`;
    warn(places[ranked[0]!.id]!, `${show(ranked[0]!.label)} and its siblings all weigh 0. ${rule}`);
  }
  return weighed(nodes, children);
}

function readLabel(line: Line, depth: number, warn: Warn): Pick<TreeNode, 'label' | 'rank'> {
  const text = line.text.slice(depth);
  const [mark = '', digits] = RANK.exec(text) ?? LOOSE_RANK.exec(text) ?? [];
  const rank = digits === undefined ? null : Number(digits.normalize('NFKC'));
  if (rank === 0) throw fileError(line, 'ranks start at 1, but this one is 0.');
  const label = text.replace(mark, '').trim();
  if (rank === null && NEARLY_A_RANK.test(label)) {
    warn(line, `${show(label)} has no rank, and so no weight. A rank is a whole number in brackets, such as [1].`);
  }
  if (RANK.test(label)) warn(line, `there are two numbers in brackets, and the rank is the first, ${rank}.`);
  return { label, rank };
}

function weighed(nodes: readonly Unweighed[], children: readonly (readonly Unweighed[])[]): TreeNode[] {
  const centroids = children.map(({ length }) => rankOrderCentroids(length));
  const weights: (number | null)[] = [1];
  for (const { parent, rank } of nodes.slice(1)) {
    const inherited = weights[parent!] ?? null;
    weights.push(rank === null || inherited === null ? null : inherited * (centroids[parent!]![rank - 1] ?? 0));
  }
  return nodes.map((node) => ({ ...node, weight: weights[node.id] ?? null }));
}
