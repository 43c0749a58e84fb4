// Ratings stand among free text. So a line counts only if it can mean one thing, and any that comes close is reported.
import { show } from '@counteroffer/core/internal';
import { fileError } from '@counteroffer/files';
import { plainSpelling } from '../names.ts';
import type { NodeFinder } from './find-node.ts';
import type { Line, Warn } from './tree-line.ts';
import type { Rating } from './utility-tree.ts';

const NUMBER = String.raw`(\d+(?:[.,]\d+)?|\.\d+)`;
/** The remark may not go on with the number, as in a date. */
const SCORE = new RegExp(String.raw`^${NUMBER} ?(?:[/⁄∕]|out of) ?${NUMBER}(?!\w| ?[/%\d½]|[.,'’-]\d)(.*)`, 'i');
const FRACTION = /\d ?(?:[/⁄∕]|(?:out )?of) ?\d/;
const GROUPED = /^[1-9]\d{0,2}[.,]\d{3}$/;
const USUAL_MAXIMA = [5, 10, 20, 100];
const BULLET = /^\s*(?:[-–—+•·◦>*]+|\d+[.)])\s+/;
/** A label of words may name an axis of a radar chart that the tree lacks. */
const WORDS = /^[\p{L}\p{M} ,/]+$/u;
/** A label may hold colons of its own, but not without end. */
const MOST_COLONS = 8;

interface Labelled {
  readonly label: string;
  readonly rest: string;
  readonly isNode: boolean;
}

/** The rating in a line of an alternative's description, if any. `finder` is absent if the file has no tree. */
export function readRating(line: Line, finder: NodeFinder | undefined, warn: Warn): Rating | undefined {
  const refuse = (reason: string) => {
    warn(line, `${show(line.text.trim())} does not count as a rating. ${reason}`);
    return undefined;
  };
  const labelled = split(line.text, finder);
  if (!labelled) {
    const [, label] = /^(.{1,200}?)[\s=–—|(-]+[\d.,]{1,9} ?(?:\/|(?:out )?of) ?\d/.exec(line.text) ?? [];
    return label && nodeLabel(label, finder) ? refuse('A colon must follow its label.') : undefined;
  }

  const { label, rest, isNode } = labelled;
  const { rating, remark = '' } = readScore(label, rest) ?? {};
  if (!isNode && !(rating && remark === '' && (!finder || WORDS.test(label)))) {
    return refuse(finder ? `It names no node: ${finder.lacks(label)}` : mend(label));
  }
  // "Support: 24/7 by phone" is no rating.
  if (!rating || (remark !== '' && !(rating.score <= rating.maximum && rating.maximum > 0))) return refuse(mend(label));
  if (rating.maximum === 0 || !Number.isFinite(rating.score + rating.maximum)) {
    throw fileError(line, `${show(line.text)} needs a maximum above 0, and numbers of a sensible size.`);
  }
  const counted = `${show(label)} counts as ${rating.score}/${rating.maximum}`;
  if (rating.score > rating.maximum) warn(line, `the score ${rating.score} is above its maximum of ${rating.maximum}.`);
  else if (FRACTION.test(remark.replace(/\([^():]*\)/g, '')))
    warn(line, `${counted}, and the rest is a remark. Give each rating a line.`);
  else if (/^ \p{L}/u.test(remark) && !USUAL_MAXIMA.includes(rating.maximum)) {
    warn(line, `${counted}. If it is a rating, put its remark in brackets; if it is a measure, reword it.`);
  }
  return rating;
}

/** Whether a line rates a node, wherever it stands. */
export function ratesNode(text: string, finder: NodeFinder | undefined): boolean {
  const labelled = split(text, finder);
  return labelled?.isNode === true && readScore(labelled.label, labelled.rest) !== undefined;
}

function mend(label: string): string {
  return `Write a score and its maximum, as in ${show(`${label}: 7/10`)}.`;
}

/** Parts a line at the last colon that follows a node's label, or else at the last that a score follows. */
function split(text: string, finder: NodeFinder | undefined): Labelled | undefined {
  const splits: Labelled[] = [];
  for (const { index } of text.matchAll(/[:：]/g)) {
    const [before, rest] = [text.slice(0, index), plainSpelling(text.slice(index + 1, index + 500))];
    const label = nodeLabel(before, finder);
    splits.unshift({ label: label ?? undecorated(before), rest, isNode: label !== undefined });
    if (splits.length === MOST_COLONS) break;
  }
  return splits.find(({ isNode }) => isNode) ?? splits.findLast(({ rest }) => FRACTION.test(rest.slice(0, 20)));
}

/** The text as a node's label, which it may be only without its bullet or emphasis. */
function nodeLabel(text: string, finder: NodeFinder | undefined): string | undefined {
  const labels = [text.trim(), undecorated(text)].filter((label) => finder?.fitting(label).length);
  // A hyphen does not count in a label, so one that is a bullet fits too.
  return labels.find((label) => finder!.fitting(label)[0]!.label === label) ?? labels.at(-1);
}

function undecorated(text: string): string {
  return text.replace(BULLET, '').replaceAll('**', '').trim();
}

function readScore(label: string, text: string): { rating: Rating; remark: string } | undefined {
  const bare = text.replaceAll('**', '').trim();
  const [, given, top, remark] = SCORE.exec(bare.replace(/^(\d*) ?½/, '$1.5')) ?? [];
  if (given === undefined || top === undefined || remark === undefined) return undefined;
  const [score, maximum] = [Number(given.replace(',', '.')), Number(top.replace(',', '.'))];
  // In "1,500/2000" the mark may set thousands apart.
  if (GROUPED.test(top) || (GROUPED.test(given) && score * 1000 <= maximum)) return undefined;
  return { rating: { label, score, maximum }, remark };
}
