import { CounterofferError } from '@counteroffer/core';
import { checkStrayOptions, invalidOption, isRecord, show, showList } from '@counteroffer/core/internal';
import { ranked } from '../numbers.ts';
import { lineage, NodeFinder } from './find-node.ts';
import type { RatedAlternative, TreeNode, UtilityTree } from './utility-tree.ts';

/** An alternative with the score that the tree's weights give it. */
export interface ScoredAlternative extends RatedAlternative {
  /** From 1. Equal scores share a rank. */
  readonly rank: number;
  /** The sum of each rated node's weight times its rating's share of the maximum. */
  readonly score: number;
  /** The weight of the rated nodes. Alternatives are comparable if the same nodes are rated. */
  readonly ratedWeight: number;
}

/** What `rankAlternatives` gives. */
export interface TreeRanking {
  /** Best first. */
  readonly alternatives: readonly ScoredAlternative[];
  /** Ratings that name no weighted node or count the same weight twice, and those that only some alternatives have. */
  readonly warnings: readonly string[];
}

/** Only so many alternatives are told what they lack, since each takes a pass over the tree. */
const MOST_GAPS = 100;

type Weighted = TreeNode & { readonly weight: number };

/** Scores a tree's alternatives by its weights, and ranks them. */
export function rankAlternatives(tree: UtilityTree): TreeRanking {
  checkStrayOptions('rankAlternatives', arguments, 1);
  const find = finder('rankAlternatives', tree);
  const warnings: string[] = [];
  const ratedBy: Set<number>[] = [];
  const scored = tree.alternatives.map((alternative) => {
    const warn = (problem: string) => warnings.push(`${show(alternative.title)}: ${problem}`);
    const rated = new Set<number>();
    let [score, ratedWeight] = [0, 0];
    for (const rating of alternative.ratings) {
      const node = find(rating.label);
      if (typeof node === 'string') {
        warn(`a rating is left out, because ${node}`);
        continue;
      }
      if (rated.has(node.id)) warn(`${show(rating.label)} is rated twice, and both count.`);
      if (node.weight === 0) warn(`${show(rating.label)} weighs 0, since a rank is above the number of siblings.`);
      rated.add(node.id);
      score += (node.weight * rating.score) / rating.maximum;
      ratedWeight += node.weight;
    }
    for (const id of rated) {
      const [node, ...ancestors] = lineage(tree.nodes, id);
      const above = ancestors.find((ancestor) => rated.has(ancestor.id));
      if (above) warn(`${show(node!.label)} counts twice, since ${show(above.label)} is rated too.`);
    }
    ratedBy.push(rated);
    return { ...alternative, score, ratedWeight };
  });
  warnings.push(...gaps(tree, ratedBy));
  return { alternatives: ranked(scored), warnings };
}

/** A node that only others rate counts as 0, which puts an alternative at a disadvantage that its author may not see. */
function gaps(tree: UtilityTree, ratedBy: readonly ReadonlySet<number>[]): string[] {
  const lines = [...new Set(ratedBy.flatMap((rated) => [...rated]))]
    .filter((id) => tree.nodes[id]!.weight! > 0)
    .map((id) => lineage(tree.nodes, id));
  let count = 0;
  return ratedBy.flatMap((rated, at) => {
    if (count > MOST_GAPS) return [];
    const touched = new Set([...rated].flatMap((id) => lineage(tree.nodes, id)));
    const lacking = lines.filter((line) => !touched.has(line[0]!) && !line.some(({ id }) => rated.has(id)));
    if (lacking.length === 0) return [];
    if (++count > MOST_GAPS) return 'More alternatives score 0 for what only others rate.';
    const labels = showList(lacking.map((line) => line[0]!.label));
    return `${show(tree.alternatives[at]!.title)}: it scores 0 for ${labels}, which only others rate.`;
  });
}

/** The weights of some nodes, as `linearAdditive` takes them. `paths` gives a path such as 'Price/Rent' for each issue. */
export function treeWeights<Issue extends string>(
  tree: UtilityTree,
  paths: Readonly<Record<Issue, string>>,
): Record<Issue, number> {
  checkStrayOptions('treeWeights', arguments, 2);
  const find = finder('treeWeights', tree);
  if (!isRecord(paths)) throw invalidOption('treeWeights: the paths', 'a record', paths);
  const weights = Object.entries(paths).map(([issue, path]) => {
    const node = find(String(path));
    if (typeof node === 'string') throw new CounterofferError('invalid-option', `treeWeights: ${node}`);
    return [issue, node.weight];
  });
  return Object.fromEntries(weights);
}

export function checkTree(owner: string, tree: UtilityTree): void {
  if (Array.isArray(tree?.nodes) && Array.isArray(tree.alternatives)) return;
  throw invalidOption(`${owner}: the tree`, 'a result of parseUtilityTree', tree);
}

/** Finds the weighted node of a path, or says why there is none. */
function finder(owner: string, tree: UtilityTree): (path: string) => Weighted | string {
  checkTree(owner, tree);
  const nodes = new NodeFinder(tree.nodes);
  return (path) => {
    const [node, other] = nodes.fitting(path);
    if (!node) return nodes.lacks(path);
    if (other) return `${show(path)} fits more than one node.`;
    return node.weight === null ? `${show(path)} has no weight: it or an ancestor lacks a rank.` : (node as Weighted);
  };
}
