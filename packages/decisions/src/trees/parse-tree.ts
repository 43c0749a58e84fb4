import { checkOptions, checkStrayOptions, show } from '@counteroffer/core/internal';
import { checkDepth, fileError, type Place } from '@counteroffer/files';
import { type Content, type FileOptions, textOf } from '../content.ts';
import {
  type RatedAlternative,
  type Rating,
  rankOrderCentroids,
  type TreeNode,
  type UtilityTree,
} from './utility-tree.ts';

interface Line extends Place {
  readonly text: string;
}

type Warn = (line: Line, problem: string) => void;

/** As a word processor or a slip leaves a section's title. Passed over, it would turn alternatives into nodes. */
const NEARLY_A_SECTION = /^\s*[-–—−]+ *(utility|alternatives)$/i;
const RATING = /^([A-Za-z ,/]+):[ \t]*(\d+)\/(\d+)$/;
const NEARLY_A_RATING = /:\s*-?[\d.,]+\s*\/\s*[\d.,]+$/;

/** Reads a `.ut` file: a tree of ranked qualities under `-- Utility`, and rated alternatives under `-- Alternatives`. */
export function parseUtilityTree(content: Content, options: FileOptions = {}): UtilityTree {
  checkStrayOptions('parseUtilityTree', arguments, 2);
  checkOptions('parseUtilityTree', options, ['file']);
  const { file = 'The utility tree' } = options;
  const warnings: string[] = [];
  const warn: Warn = (line, problem) => warnings.push(fileError(line, problem).message);

  const sections = new Map<string, Line[]>();
  let section: Line[] | undefined;
  for (const [at, text] of textOf(content, file).split('\n').entries()) {
    const line = { file, line: at + 1, text: text.replaceAll('\u00a0', ' ').trimEnd() };
    const title = /^-{2,}(.*)/s.exec(line.text)?.[1]?.trim();
    if (!title) {
      const meant = NEARLY_A_SECTION.exec(line.text)?.[1];
      if (meant) warn(line, `${show(line.text)} does not open a section. For that, write "-- ${meant}".`);
      section?.push(line);
      if (!section && text.startsWith('*')) warn(line, 'this line is passed over, since no section has begun.');
      continue;
    }
    const key = title.toLowerCase();
    if (key !== 'utility' && key !== 'alternatives') {
      throw fileError(line, `a section must be Utility or Alternatives, but this one is ${show(title)}.`);
    }
    section = sections.get(key) ?? [];
    sections.set(key, section);
  }
  if (sections.size === 0) throw fileError({ file }, 'there is no line "-- Utility" or "-- Alternatives".');

  const nodes = weighed(readNodes(sections.get('utility') ?? [], warn));
  return { nodes, alternatives: readAlternatives(sections.get('alternatives') ?? [], warn), warnings };
}

function readNodes(lines: readonly Line[], warn: Warn): Omit<TreeNode, 'weight'>[] {
  const nodes: Omit<TreeNode, 'weight'>[] = [{ id: 0, parent: null, depth: 0, label: 'Utility', rank: 1 }];
  const ancestors = [0];
  for (const line of lines) {
    const depth = /^\**/.exec(line.text)![0].length;
    if (/^\s+\*/.test(line.text)) warn(line, 'this line is passed over, since a node starts in the first column.');
    if (depth === 0) continue;
    checkDepth(depth, line);
    if (depth > ancestors.length) throw fileError(line, `a node of depth ${depth} needs one of ${depth - 1} above it.`);
    const digits = /\[(\d+)\]/.exec(line.text)?.[1];
    const rank = digits === undefined ? null : Number(digits);
    if (rank === 0) throw fileError(line, 'ranks start at 1, but this one is 0.');
    const label = line.text
      .slice(depth)
      .replace(/\[\d+\]/, '')
      .trim();
    nodes.push({ id: nodes.length, parent: ancestors[depth - 1]!, depth, label, rank });
    ancestors.splice(depth, Infinity, nodes.length - 1);
  }
  return nodes;
}

function weighed(nodes: readonly Omit<TreeNode, 'weight'>[]): TreeNode[] {
  const counts = nodes.map(() => 0);
  for (const { parent } of nodes) if (parent !== null) counts[parent]!++;
  const centroids = counts.map((count) => rankOrderCentroids(count));
  const weights: (number | null)[] = [1];
  for (const { parent, rank } of nodes.slice(1)) {
    const inherited = weights[parent!] ?? null;
    weights.push(rank === null || inherited === null ? null : inherited * (centroids[parent!]![rank - 1] ?? 0));
  }
  return nodes.map((node) => ({ ...node, weight: weights[node.id] ?? null }));
}

function readAlternatives(lines: readonly Line[], warn: Warn): RatedAlternative[] {
  const groups: Line[][] = [];
  for (const line of lines) {
    if (/^\*[ \t]/.test(line.text)) {
      groups.push([line]);
      continue;
    }
    groups.at(-1)?.push(line);
    if (/^\*[^*]+$/.test(line.text)) warn(line, 'this line is no title, since no space follows its asterisk.');
    else if (groups.length === 0 && NEARLY_A_RATING.test(line.text)) {
      warn(line, 'this rating is passed over, since no title such as "* Old town" comes before it.');
    }
  }
  return groups.map(([title, ...rest]) => ({
    title: title!.text.slice(2).trim(),
    description: rest
      .map(({ text }) => text)
      .join('\n')
      .trim(),
    ratings: rest.flatMap((line) => readRating(line, warn)).sort((a, b) => +(a.label > b.label) - +(a.label < b.label)),
  }));
}

function readRating(line: Line, warn: Warn): Rating[] {
  const [, label, score, maximum] = RATING.exec(line.text) ?? [];
  if (label === undefined) {
    const rule = 'Its label may hold only ASCII letters, spaces, commas and slashes, and its numbers must be whole.';
    if (NEARLY_A_RATING.test(line.text)) warn(line, `${show(line.text)} does not count as a rating. ${rule}`);
    return [];
  }
  const rating = { label: label.trim(), score: Number(score), maximum: Number(maximum) };
  if (rating.maximum === 0 || !Number.isFinite(rating.score + rating.maximum)) {
    throw fileError(line, `${show(line.text)} needs a maximum above 0, and numbers of a sensible size.`);
  }
  if (rating.score > rating.maximum) warn(line, `the score ${score} is above its maximum of ${maximum}.`);
  return [rating];
}
