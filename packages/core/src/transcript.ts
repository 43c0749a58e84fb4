// How a session's moves and their data are read out, in a terminal or on a page.
import { isRecord } from './checks.ts';

/** By a message's move, as a sentence goes on after its subject. */
export const MOVE_VERBS = {
  accept: 'accepts',
  reject: 'rejects',
  pass: 'offers nothing',
  wait: 'waits',
  end: 'ends it',
  leave: 'leaves',
} as const;

/** The data of a move that is no offer. */
export interface SentMessage {
  readonly step: number;
  readonly party: number;
  readonly move: keyof typeof MOVE_VERBS;
  readonly data: unknown;
  /** How many offers came before it. */
  readonly nOffers: number;
}

/** For what comes from a file. */
export function isMessageList(value: unknown, nParties: number): value is readonly SentMessage[] {
  const isCount = (count: unknown, end = Infinity) =>
    Number.isInteger(count) && Number(count) >= 0 && Number(count) < end;
  const isMessage = (item: unknown) =>
    isRecord(item) &&
    isCount(item.step) &&
    isCount(item.party, nParties) &&
    isCount(item.nOffers) &&
    Object.keys(MOVE_VERBS).includes(item.move as string) &&
    item.data !== undefined;
  return Array.isArray(value) && value.every(isMessage);
}

/** Offers and messages in the order in which they were sent. */
export function interleaved<O extends object, M extends Pick<SentMessage, 'nOffers'>>(
  offers: readonly O[],
  messages: readonly M[] = [],
): (O | M)[] {
  const moves: (O | M)[] = [];
  let next = 0;
  for (const [at, offer] of offers.entries()) {
    while (next < messages.length && messages[next]!.nOffers <= at) moves.push(messages[next++]!);
    moves.push(offer);
  }
  return moves.concat(messages.slice(next));
}

/** Text as it is, also that under the key `text`, and all else as JSON; cut to a length. It is not escaped. */
export function textOfData(data: unknown, longest: number): string {
  const text = wholeText(data);
  return text.length <= longest ? text : `${text.slice(0, longest - 1).replace(/\p{Cs}$/u, '')}…`;
}

function wholeText(data: unknown): string {
  if (typeof data === 'string') return data;
  if (!isRecord(data) || typeof data.text !== 'string') return JSON.stringify(data) ?? '';
  const { text, ...rest } = data;
  return Object.keys(rest).length === 0 ? text : `${text} ${JSON.stringify(rest)}`;
}
