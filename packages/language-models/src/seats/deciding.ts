// The first form: the model chooses each move.
import { type AsyncTalkingNegotiator, type TalkingMove, withData } from '@counteroffer/sao';
import { ModelFailure } from '../calls/call.ts';
import { checkRoomForIssues } from '../prompts/check-room.ts';
import { actionsOpenTo, movePrompt } from '../prompts/prompts.ts';
import { moveSchema } from '../prompts/schemas.ts';
import type { Choice } from '../replies/choice.ts';
import { readMove } from '../replies/read.ts';
import { WrongReply } from '../replies/wrong-reply.ts';
import { strategyMove } from './strategy-move.ts';
import type { Turn } from './turn.ts';

export async function decide(turn: Turn, fallback: AsyncTalkingNegotiator | undefined): Promise<TalkingMove> {
  try {
    const { action, offer, message } = await choose(turn);
    const move: TalkingMove = action === 'offer' ? offer! : action === 'pass' ? null : action;
    return withData(move, message === undefined ? undefined : { text: message });
  } catch (error) {
    if (!(error instanceof ModelFailure) || fallback === undefined) throw error;
    return strategyMove(turn, fallback, turn.now());
  }
}

function choose(turn: Turn): Promise<Choice> {
  const { scene, state, partnerWords } = turn;
  const question = { space: scene.ufun.space, standing: state.offer, actions: actionsOpenTo(scene), partnerWords };
  function read(reply: string): Choice {
    const choice = readMove(reply, question);
    const outcome = choice.action === 'accept' ? state.offer : choice.offer;
    const nBackers = (state.nAcceptances ?? 1) + Number(!state.alreadyAccepted);
    const closesNow = choice.action === 'accept' && nBackers >= scene.nParties;
    const objection =
      outcome && (turn.objection(outcome, turn.now()) ?? (closesNow ? undefined : turn.laterObjection(outcome)));
    if (objection) throw new WrongReply(`That deal ${objection}. You may not ${choice.action} it.`);
    return choice;
  }
  const schema = moveSchema(question.space, question.actions, scene.room);
  const messages = movePrompt(scene);
  // A user's own prompt has no limit.
  if (turn.seat.settings.prompt === undefined) checkRoomForIssues(scene, messages);
  return turn.ask({ task: 'move', messages, schema, read });
}
