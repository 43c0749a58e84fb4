// The text of a recording:
//
//   counteroffer moves 1
//   steps 20 seed 0
//
//   scenario job issues pay place car
//   against tough first
//     strategy 8,home,yes*3 7,home,yes accept
//     partner 1,office,no*4
//
// `first` or `second` is the strategy's seat, and `*3` a move that is made three times in a row.
import { CounterofferError } from '@counteroffer/core';
import { invalidOption, show } from '@counteroffer/core/internal';
import { hasMessage, wordsOf } from './words.ts';

/** Names and moves are words, as in the text. */
export interface RecordedSession {
  readonly scenario: string;
  readonly issues: readonly string[];
  readonly partner: string;
  readonly seat: 'first' | 'second';
  readonly moves: { readonly strategy: readonly string[]; readonly partner: readonly string[] };
}

export interface MoveRecord {
  readonly nSteps: string;
  readonly seed: string;
  readonly sessions: readonly RecordedSession[];
}

/** Version 2 adds data on moves that are no offers. A recording has the lowest version that holds it. */
const VERSIONS = ['1', '2'];
/** In all sessions together. It bounds what a few characters such as `*999999999` can cost. */
export const MOST_MOVES = 5_000_000;

export function writeRecord({ nSteps, seed, sessions }: MoveRecord): string {
  const hasMessages = sessions.some(({ moves }) => moves.strategy.some(hasMessage) || moves.partner.some(hasMessage));
  const lines = [`counteroffer moves ${hasMessages ? 2 : 1}`, `steps ${nSteps} seed ${seed}`];
  for (const [at, { scenario, issues, partner, seat, moves }] of sessions.entries()) {
    if (scenario !== sessions[at - 1]?.scenario) lines.push('', `scenario ${scenario} issues ${issues.join(' ')}`);
    lines.push(
      `against ${partner} ${seat}`,
      `  strategy${packed(moves.strategy)}`,
      `  partner${packed(moves.partner)}`,
    );
  }
  return `${lines.join('\n')}\n`;
}

function packed(moves: readonly string[]): string {
  let text = '';
  for (let start = 0, end = 0; start < moves.length; start = end) {
    while (moves[end] === moves[start]) end++;
    text += ` ${moves[start]}${end - start > 1 ? `*${end - start}` : ''}`;
  }
  return text;
}

export function readRecord(label: string, text: string): MoveRecord {
  if (typeof text !== 'string') throw invalidOption(label, 'text from recordMoves', text);
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, at) => ({ number: at + 1, line: line.trim(), words: wordsOf(line.trim()) }))
    .filter(({ line }) => line !== '');
  let next = 0;
  let left = MOST_MOVES;
  const refuse = (problem: string) => new CounterofferError('invalid-file', `${label} cannot be read: ${problem}.`);

  /** The words of the next line, which must begin as the pattern does. `_` stands for any word. */
  function take(...pattern: string[]): string[] {
    const { number, line, words } = lines[next++] ?? {};
    const fits = (part: string, at: number) => part === '_' || part.split('|').includes(words![at]!);
    if (words && words.length >= pattern.length && pattern.every(fits)) return words;
    const expected = show(pattern.join(' ').replaceAll('_', '…'));
    throw refuse(words ? `line ${number} is ${show(line)}, where ${expected} belongs` : `it ends before ${expected}`);
  }

  function unpacked([, ...words]: string[]): string[] {
    return words.flatMap((word) => {
      const [, move = word, count = '1'] = /^([^*]+)\*(\d+)$/.exec(word) ?? [];
      left -= Number(count);
      if (left < 0) throw refuse(`it has more than ${MOST_MOVES} moves`);
      return Array<string>(Number(count)).fill(move);
    });
  }

  const [, , version = ''] = take('counteroffer', 'moves', '_');
  if (!VERSIONS.includes(version)) {
    throw refuse(
      `it is of version ${show(version)}, and this release reads versions ${VERSIONS.join(' and ')}. Update counteroffer`,
    );
  }
  const [, nSteps = '', , seed = ''] = take('steps', '_', 'seed', '_');
  const sessions: RecordedSession[] = [];
  do {
    const [, scenario = '', , ...issues] = take('scenario', '_', 'issues');
    do {
      const [, partner = '', seat] = take('against', '_', 'first|second');
      const moves = { strategy: unpacked(take('strategy')), partner: unpacked(take('partner')) };
      sessions.push({ scenario, issues, partner, seat: seat as RecordedSession['seat'], moves });
    } while (next < lines.length && lines[next]!.words[0] !== 'scenario');
  } while (next < lines.length);
  return { nSteps, seed, sessions };
}
