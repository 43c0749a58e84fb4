// How a recording spells moves and names: one word each, with nothing in it that an editor, Git or a test runner
// would rewrite or escape.
import type { Value } from '@counteroffer/core';
import { printable, rounded, textOfData } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { showKey, showValue } from '../play/text.ts';
import type { PlayedMove } from '../play/trace.ts';

const VERBS = new Map([
  ['accept', 'accepts'],
  ['decline', 'offers nothing'],
  ['end', 'ends the session'],
  ['leave', 'leaves'],
  ['noResponse', 'gives no response'],
  ['wait', 'waits'],
]);
const PLAIN = /^(?!(true|false)$)[A-Za-z_][\w-]*$/;
const ESCAPED = /[%'"`\\$,*&\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu;
/** Marks a number that is rounded, since engines differ in last digits. */
const ABOUT = '~';
const LONGEST_DATA = 2000;

export function wordOf(value: Value): string {
  if (typeof value !== 'string') return String(value);
  if (PLAIN.test(value) && !VERBS.has(value)) return value;
  return `'${value.replace(ESCAPED, (character) => `%${character.charCodeAt(0).toString(16)};`)}'`;
}

export function textOf(word: string): string {
  if (!word.startsWith("'")) return word;
  return word.slice(1, -1).replace(/%([\da-f]{1,4});/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function wordsOf(line: string): string[] {
  return line.match(/(?:'[^']*'|[^ \t'])+/g) ?? [];
}

/**
 * An offer is its values in the order of the issues, and any other move its action. Then come `&` and its data, and
 * another `&` and that of the rejection before it, as far as there are any.
 */
export function wordOfMove({ action, outcome, data, rejectionData }: PlayedMove, space: OutcomeSpace): string {
  const wordOfIssue = ({ name, kind }: OutcomeSpace['issues'][number]) =>
    kind === 'continuous' ? ABOUT + Number(rounded(outcome![name])) : wordOf(outcome![name]!);
  const move = action === 'offer' ? space.issues.map(wordOfIssue).join(',') : action;
  if (rejectionData !== undefined) return `${move}&${wordOfData(data)}&${wordOfData(rejectionData)}`;
  return data === undefined ? move : `${move}&${wordOfData(data)}`;
}

function wordOfData(data: PlayedMove['data']): string {
  const round = (_: string, part: unknown) =>
    typeof part === 'number' && !Number.isInteger(part) ? Number(rounded(part)) : part;
  return data === undefined ? '' : wordOf(JSON.stringify(data, round));
}

/** Whether it has data other than an offer's. */
export function hasMessage(word: string): boolean {
  if (!word.includes('&')) return false;
  const [move = '', , rejectionData] = word.split('&');
  return VERBS.has(move) || rejectionData !== undefined;
}

export function isWait(word: string): boolean {
  return word === 'wait' || word.startsWith('wait&');
}

export function isSameMove(one: string, other: string): boolean {
  if (one === other) return true;
  const [ones, others] = [one.split(/(?=[,&])/), other.split(/(?=[,&])/)];
  return ones.length === others.length && ones.every((part, at) => part === others[at] || isNear(part, others[at]!));
}

/** Two roundings to ten digits of nearly the same number are at most one unit apart. */
function isNear(...parts: [string, string]): boolean {
  const [a, b] = parts.map((part) => Number(/^,?~(.+)$/.exec(part)?.[1])) as [number, number];
  return Math.abs(a - b) <= 1.5e-9 * Math.max(Math.abs(a), Math.abs(b)) + 1e-12;
}

/** A move as a sentence goes on after its subject. */
export function showMoveWord(word: string, issues: readonly string[]): string {
  const [offer = '', data, rejectionData] = word.split('&');
  const terms = offer.split(',').map((value, at) => {
    const shown = PLAIN.test(value) || value.startsWith("'") ? showValue(textOf(value)) : value.replace(ABOUT, '');
    return `${showKey(textOf(issues[at] ?? '?'))}: ${printable(shown)}`;
  });
  const sent = (part?: string) => (part ? ` with ${printable(textOfData(textOf(part), LONGEST_DATA))}` : '');
  const rejection = rejectionData ? `rejects${sent(rejectionData)} and ` : '';
  return rejection + (VERBS.get(offer) ?? `offers { ${terms.join(', ')} }`) + sent(data);
}
