import { checkOptions, checkStrayOptions, show, showCount } from '@counteroffer/core/internal';
import { type Content, FILE_OPTIONS, type FileOptions, fileError, textOf } from '@counteroffer/files';
import { NodeFinder } from './find-node.ts';
import { ratesNode, readRating } from './read-rating.ts';
import { readTreeNodes } from './read-tree-nodes.ts';
import type { Line, Warn } from './tree-line.ts';
import type { RatedAlternative, UtilityTree } from './utility-tree.ts';

const MOST_LINES = 200_000;
const LONGEST_LINE = 100_000;

/** As a word processor or a slip leaves a section's title. Passed over, it would turn alternatives into nodes. */
const NEARLY_A_SECTION = /^\s*[-–—−]+ *(utility|alternatives)$/i;
const NEARLY_A_RATING = /:\s*-?[\d.,]+\s*\/\s*\d/;

/** Reads a `.ut` file: a tree of ranked qualities under `-- Utility`, and rated alternatives under `-- Alternatives`. */
export function parseUtilityTree(content: Content, options: FileOptions = {}): UtilityTree {
  checkStrayOptions('parseUtilityTree', arguments, 2);
  checkOptions('parseUtilityTree', options, FILE_OPTIONS);
  const { file = 'The utility tree', encoding } = options;
  const warnings: string[] = [];
  const warn: Warn = (line, problem) => warnings.push(fileError(line, problem).message);

  const sections = new Map<string, Line[]>();
  let section: Line[] | undefined;
  for (const line of linesOf(textOf(content, file, encoding), file)) {
    const title = /^-{2,}(.*)/s.exec(line.text)?.[1]?.trim();
    if (!title) {
      const meant = NEARLY_A_SECTION.exec(line.text)?.[1];
      if (meant) warn(line, `${show(line.text)} does not open a section. For that, write "-- ${meant}".`);
      section?.push(line);
      if (!section && line.text.startsWith('*')) warn(line, 'this line is passed over, since no section has begun.');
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

  const nodes = readTreeNodes(sections.get('utility') ?? [], warn);
  const finder = nodes.length > 1 ? new NodeFinder(nodes) : undefined;
  return { nodes, alternatives: readAlternatives(sections.get('alternatives') ?? [], finder, warn), warnings };
}

function linesOf(text: string, file: string): Line[] {
  const lines = text.trimEnd().split('\n', MOST_LINES + 1);
  if (lines.length > MOST_LINES) {
    throw fileError({ file }, `the file has more than ${showCount(MOST_LINES)} lines.`, 'too-large');
  }
  const long = lines.findIndex(({ length }) => length > LONGEST_LINE);
  if (long >= 0) {
    throw fileError({ file, line: long + 1 }, `the line has over ${showCount(LONGEST_LINE)} characters.`, 'too-large');
  }
  return lines.map((line, at) => ({ file, line: at + 1, text: line.replaceAll('\u00a0', ' ').trimEnd() }));
}

function readAlternatives(lines: readonly Line[], finder: NodeFinder | undefined, warn: Warn): RatedAlternative[] {
  const groups: Line[][] = [];
  for (const line of lines) {
    if (/^\*[ \t]/.test(line.text)) {
      if (ratesNode(line.text, finder)) warn(line, 'this is read as a title. For a rating, take its asterisk away.');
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
    ratings: rest
      .flatMap((line) => readRating(line, finder, warn) ?? [])
      .sort((a, b) => +(a.label > b.label) - +(a.label < b.label)),
  }));
}
