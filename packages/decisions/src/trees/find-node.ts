import { show } from '@counteroffer/core/internal';
import { didYouMean, folded } from '../names.ts';
import type { TreeNode } from './utility-tree.ts';

/** Looking for a misspelling is slow, so only the first few paths that fit nothing get a hint. */
const MOST_HINTS = 20;

/** A node and its ancestors, without the root. */
export function lineage(nodes: readonly TreeNode[], id: number): TreeNode[] {
  const line: TreeNode[] = [];
  for (let node = nodes[id]!; node.parent !== null; node = nodes[node.parent]!) line.push(node);
  return line;
}

/** Finds a node by its path or an end of its path, whatever the case and spacing. */
export class NodeFinder {
  readonly #nodes: readonly TreeNode[];
  /** By the last step of their path, which is only the end of a label that holds a slash. */
  readonly #byLastStep = new Map<string, TreeNode[]>();
  readonly #known = new Map<string, TreeNode[]>();
  #hints = 0;

  constructor(nodes: readonly TreeNode[]) {
    this.#nodes = nodes;
    for (const node of nodes.slice(1)) {
      const key = lastStep(node.label);
      if (!this.#byLastStep.get(key)?.push(node)) this.#byLastStep.set(key, [node]);
    }
  }

  /** The nodes that a path fits best: a whole path before an end of one, and the exact spelling before another. */
  fitting(path: string): readonly TreeNode[] {
    const candidates = this.#byLastStep.get(lastStep(path));
    if (!candidates) return [];
    if (!this.#known.has(path)) {
      const key = folded(path);
      const fits = candidates.map((node) => this.#fit(node, path, key));
      const best = fits.reduce((a, b) => Math.max(a, b), 1);
      this.#known.set(
        path,
        candidates.filter((_, at) => fits[at] === best),
      );
    }
    return this.#known.get(path)!;
  }

  /** Says that a path fits no node, and which it may mean. */
  lacks(path: string): string {
    const nodes = this.#hints++ < MOST_HINTS ? this.#nodes.slice(1, 1001) : [];
    const paths = nodes.map(({ id }) => lineage(this.#nodes, id).map(({ label }) => label));
    const hint = didYouMean(path, [...paths.map((labels) => labels.toReversed().join('/')), ...paths.flat()]);
    return `the tree has no ${show(path)}.${hint}`;
  }

  #fit(node: TreeNode, path: string, key: string): number {
    let end = '';
    for (const { label, depth } of lineage(this.#nodes, node.id)) {
      end = end ? `${label}/${end}` : label;
      const spelling = folded(end);
      if (spelling === key) return 1 + (depth === 1 ? 2 : 0) + (end === path ? 1 : 0);
      if (!key.endsWith(spelling)) break;
    }
    return 0;
  }
}

function lastStep(path: string): string {
  const key = folded(path);
  return key.slice(key.lastIndexOf('/') + 1);
}
