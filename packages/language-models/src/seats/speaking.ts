// The second form: a strategy chooses each move, and the model reads and writes for it.
import {
  type AsyncTalkingNegotiator,
  dataOf,
  type PartnerOffer,
  type TalkingMove,
  withData,
  withoutData,
} from '@counteroffer/sao';
import { ModelFailure } from '../calls/call.ts';
import { readingPrompt, wordingPrompt } from '../prompts/prompts.ts';
import { readingSchema, WORDS_SCHEMA } from '../prompts/schemas.ts';
import { readReading, readWords } from '../replies/read.ts';
import { pastMove } from './past-move.ts';
import { strategyMove } from './strategy-move.ts';
import type { Turn } from './turn.ts';

export async function speakFor(turn: Turn, negotiator: AsyncTalkingNegotiator): Promise<TalkingMove> {
  const heard = await offerInWords(turn);
  const move = await (heard ? answerWords(turn, negotiator, heard) : strategyMove(turn, negotiator, turn.now()));
  const past = pastMove(turn, move);
  if (past === undefined || dataOf(move) !== undefined) return move;
  const messages = wordingPrompt(turn.scene, past.action, past.offer);
  const text = await turn.ask({ task: 'word', messages, schema: WORDS_SCHEMA, read: readWords }, past).catch(goWithout);
  return withData(move, text === undefined ? undefined : { text });
}

/** The deal that the others' words propose, if they have spoken and made no offer. */
async function offerInWords(turn: Turn): Promise<PartnerOffer | undefined> {
  const { unanswered } = turn.seat.history;
  const { space } = turn.seat.ufun;
  const last = unanswered.at(-1);
  if (last?.action !== 'say' || !last.message || unanswered.some(({ action }) => action === 'offer')) return undefined;
  const read = (reply: string) => readReading(reply, space, turn.partnerWords);
  const { scene } = turn;
  const task = {
    task: 'read',
    messages: readingPrompt(scene),
    schema: readingSchema(space, scene.room),
    read,
  } as const;
  const outcome = await turn.ask(task).catch(goWithout);
  return outcome ? { party: last.party, outcome, data: { text: last.message } } : undefined;
}

/** The strategy's acceptance becomes an offer of that deal, so that a misreading binds nobody who has not seen it. */
async function answerWords(turn: Turn, negotiator: AsyncTalkingNegotiator, heard: PartnerOffer): Promise<TalkingMove> {
  const now = turn.now();
  const { step, relativeTime, elapsed } = now;
  const { outcome: offer, data, party: proposer } = heard;
  const nAcceptances = now.nAcceptances === null ? null : 1;
  negotiator.onPartnerOffer?.(heard, { step, relativeTime, elapsed });
  const move = await strategyMove(turn, negotiator, {
    ...now,
    offer,
    data,
    proposer,
    nAcceptances,
    alreadyAccepted: false,
  });
  return withoutData(move) === 'accept' ? withData(offer, dataOf(move)) : move;
}

function goWithout(error: unknown): undefined {
  if (!(error instanceof ModelFailure)) throw error;
}
