import { limits } from '@counteroffer/core';
import { showCount } from '@counteroffer/core/internal';
import { checkDepth, checkNodeCount } from './data-node.ts';
import { fileError } from './file-error.ts';

/** A node takes at most two lines, so only blank lines and comments make more. */
const MOST_LINES = 2 * limits.fileNodes;
/** The parser needs up to 32 bytes for each escape. */
const LONGEST_QUOTE = 8_000_000;

const COMMENT = /#[^\n]*/y;
const PROPERTY = /[&!][^ \t\n,[\]{}]*/y;
const QUOTE_MARKS = { '"': /\\.|["\n]/g, "'": /''|['\n]/g };
const PLAIN_END = { block: /:(?=[ \t\n]|$)|[ \t]#|\n/g, flow: /:(?=[ \t\n,[\]{}]|$)|[ \t]#|[\n,[\]{}]/g };

/**
 * Counts the nodes of a long text by the marks that announce them, since a parser would fill the heap before it gave
 * a count. Gives back the text with a space before each bracket that starts a line and ends a value: people put it
 * under the key, and js-yaml wants it further in.
 */
export function checkYamlSize(text: string, file: string): string {
  const place = { file, line: 1 };
  const brackets: string[] = [];
  const pieces: string[] = [];
  let [at, count, copied] = [0, 1, 0];
  // A pair is counted at its "?" or its start within braces, or else at its colon.
  let [explicitKeys, isPairCounted, isEntryDue, isLineStart] = [0, false, false, true];

  while (at < text.length) {
    const first = text[at]!;
    if (first === '\n' && ++place.line > MOST_LINES) {
      throw fileError({ file }, `the file has more than ${showCount(MOST_LINES)} lines.`, 'too-large');
    }
    if (isSpace(first) || first === '#') {
      isLineStart ||= first === '\n';
      at = first === '#' ? endOf(COMMENT, text, at) : at + 1;
      continue;
    }
    const isClosing = brackets.length > 0 && (first === ']' || first === '}');
    if (isEntryDue && !isClosing) {
      isPairCounted = brackets.at(-1) === '{';
      count += isPairCounted ? 2 : 1;
    }
    isEntryDue = first === '[' || first === '{' || (first === ',' && brackets.length > 0);
    const isMark = isSpace(text[at + 1] ?? ' ') || (first === ':' && brackets.length > 0);

    if (isClosing) {
      brackets.pop();
      if (isLineStart && brackets.length === 0) {
        pieces.push(text.slice(copied, at));
        copied = at;
      }
    } else if (isEntryDue) {
      if (first !== ',') checkDepth(brackets.push(first), place);
    } else if (isMark && first === '-') count++;
    else if (isMark && first === '?' && !isPairCounted) [count, explicitKeys] = [count + 2, explicitKeys + 1];
    else if (isMark && first === ':') {
      if (isPairCounted) isPairCounted = false;
      else if (explicitKeys > 0) explicitKeys--;
      else count += 2;
    } else {
      const end = endOfWord(text, at, brackets.length > 0);
      if (first === '"' && end - at > LONGEST_QUOTE) {
        throw fileError(place, `a text in quotes has more than ${showCount(LONGEST_QUOTE)} characters.`, 'too-large');
      }
      at = end - 1;
    }
    at++;
    isLineStart = false;
    checkNodeCount(count, place);
  }
  return [...pieces, text.slice(copied)].join(' ');
}

function isSpace(character: string): boolean {
  return character === ' ' || character === '\n' || character === '\t';
}

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  pattern.test(text);
  return pattern.lastIndex;
}

/** Where a scalar, tag or anchor ends, or else its line. */
function endOfWord(text: string, at: number, isFlow: boolean): number {
  const first = text[at];
  if (first === '&' || first === '!') return endOf(PROPERTY, text, at);
  const isQuote = first === '"' || first === "'";
  const pattern = isQuote ? QUOTE_MARKS[first] : PLAIN_END[isFlow ? 'flow' : 'block'];
  pattern.lastIndex = at + 1;
  let end = pattern.exec(text);
  while (isQuote && end?.[0].length === 2) end = pattern.exec(text);
  return end ? end.index + (end[0] === first && isQuote ? 1 : 0) : text.length;
}
