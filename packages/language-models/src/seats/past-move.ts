import { dataOf, type TalkingMove, withoutData } from '@counteroffer/sao';
import type { PastMove } from '../prompts/history.ts';
import type { Action } from '../prompts/prompts.ts';
import { wordsIn } from './history.ts';
import type { Turn } from './turn.ts';

/** The party's own move as its history holds it; `undefined` for a wait, and for what the session will refuse. */
export function pastMove({ state, seat }: Turn, move: TalkingMove): (PastMove & { action: Action }) | undefined {
  const bare = withoutData(move);
  const made = { step: state.step, party: seat.context.party, message: wordsIn(dataOf(move)) };
  if (bare === null || bare === 'noResponse') return { ...made, action: 'pass' };
  if (typeof bare === 'object') return { ...made, action: 'offer', offer: bare };
  return ['accept', 'end', 'leave'].includes(bare) ? { ...made, action: bare } : undefined;
}
