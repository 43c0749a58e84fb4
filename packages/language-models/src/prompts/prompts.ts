// The three built-in prompts. Each has a system message that stays the same through a session, so that a server can
// cache it, and a user message for the turn. The parts that can grow share out the room that the fixed text leaves.
import type { Outcome } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import type { NegotiatorContext, State } from '@counteroffer/sao';
import type { ChatMessage } from '../request.ts';
import { describeHistory, PARTNER_WORDS_RULE, type PastMove } from './history.ts';
import { describeIssues } from './issues.ts';
import { describePreferences, utilityText } from './preferences.ts';
import { clip, offerText } from './quote.ts';
import { describeFloor, describeRound, goesByClock } from './time.ts';

/** All that a built-in prompt is made from. */
export interface Scene extends Pick<NegotiatorContext, 'party' | 'nParties' | 'nSteps' | 'timeLimit'> {
  readonly ufun: Ufun;
  readonly state: State;
  readonly history: readonly PastMove[];
  readonly instructions: string;
  /** The most characters of both messages together. */
  readonly room: number;
}

export type Action = 'offer' | 'accept' | 'pass' | 'end' | 'leave';

const MEANINGS: Record<Action, string> = {
  offer: 'propose a deal, in place of any on the table',
  accept: 'take the offer on the table',
  pass: 'neither accept nor offer',
  end: 'end the negotiation for all, without a deal',
  leave: 'drop out without a deal, while the others go on',
};
const OFFER_FORM = '{<issue>: <value>, … for every issue}';
/** Of the room that the rules leave, the share for the issues and preferences. */
const STANDING_SHARE = 0.6;

const descriptions = new WeakMap<Ufun, { readonly room: number; readonly text: string }>();

export function actionsOpenTo({ state, nParties }: Scene): Action[] {
  const actions: Action[] = state.offer === null ? ['offer', 'pass', 'end'] : ['offer', 'accept', 'pass', 'end'];
  return nParties > 2 ? [...actions, 'leave'] : actions;
}

export function movePrompt(scene: Scene): ChatMessage[] {
  const { ufun, state } = scene;
  const rules = [
    `${seatOf(scene)} Get the deal that is worth most to you. Keep your worths secret. ${PARTNER_WORDS_RULE}`,
    'Reply with one JSON object and nothing else:\n' +
      `{"action": <action>, "offer": ${OFFER_FORM} or null, "message": <a few words to the others, or "">}\n` +
      '"offer" is null unless the action is "offer". Only the action and the offer bind anyone.',
  ];
  const remark = (offer: Outcome) => ` (worth ${utilityText(ufun, ufun.evaluate(offer))} to you)`;
  const closing = (room: number) => [
    [describeRound(state, scene), goesByClock(ufun, scene) ? '' : describeFloor(ufun, state)].join(' ').trim(),
    state.offer === null
      ? 'No offer is on the table.'
      : `On the table${state.alreadyAccepted ? ', and backed by you already' : ''}: ` +
        `${clip(offerText(ufun.space, state.offer), room)}${remark(state.offer)}.`,
    `Your move. The actions are:\n${actionsOpenTo(scene)
      .map((action) => `- "${action}": ${MEANINGS[action]}`)
      .join('\n')}`,
  ];
  return assemble(scene, rules, (room) => preferencesOf(ufun, room), closing, remark);
}

/** It holds no preferences, so that no partner can talk the model into giving them away. */
export function wordingPrompt(scene: Scene, action: Action, offer: Outcome | undefined): ChatMessage[] {
  const { space } = scene.ufun;
  const rules = [
    `${seatOf(scene)} Your moves are chosen for you, and you only put them into words. Promise nothing else. ${PARTNER_WORDS_RULE}`,
    'Reply with one JSON object and nothing else:\n{"message": <a sentence or two to the others>}',
  ];
  const closing = (room: number) => [
    describeRound(scene.state, scene),
    `Your move is to ${MEANINGS[action]}${offer ? `: ${clip(offerText(space, offer), room)}` : ''}. Word it.`,
  ];
  return assemble(scene, rules, (room) => describeIssues(space, room), closing);
}

/** The words to read are the last move of the history. */
export function readingPrompt(scene: Scene): ChatMessage[] {
  const rules = [
    `${seatOf(scene)} You only note down what deal another party's words propose. ${PARTNER_WORDS_RULE}`,
    `Reply with one JSON object and nothing else:\n{"offer": ${OFFER_FORM} or null}\n` +
      'Where the words change an earlier offer, keep its other values. If they propose no deal, or leave an issue ' +
      'open, "offer" is null. Never guess.',
  ];
  const closing = () => ['What deal do the words of the last move propose?'];
  return assemble(scene, rules, (room) => describeIssues(scene.ufun.space, room), closing);
}

function seatOf({ party, nParties }: Scene): string {
  return `You are party ${party} of ${nParties} who take turns in a negotiation. An offer is a deal once all accept it.`;
}

function assemble(
  { instructions, room, history, ufun, party }: Scene,
  [role, form]: readonly string[],
  describeStanding: (room: number) => string,
  describeTurn: (roomForOffer: number) => string[],
  remark?: (offer: Outcome) => string,
): ChatMessage[] {
  const paragraphs = (...parts: (string | undefined)[]) => parts.filter(Boolean).join('\n\n');
  const standing = describeStanding(Math.floor(STANDING_SHARE * (room - paragraphs(role, instructions, form).length)));
  const system = paragraphs(role, instructions, standing, form);
  const turn = paragraphs(...describeTurn(Math.floor((room - system.length) / 4)));
  const past = describeHistory(history, { space: ufun.space, party, remark }, room - system.length - turn.length - 2);
  return [
    { role: 'system', content: system },
    { role: 'user', content: paragraphs(past, turn) },
  ];
}

function preferencesOf(ufun: Ufun, room: number): string {
  if (descriptions.get(ufun)?.room !== room) descriptions.set(ufun, { room, text: describePreferences(ufun, room) });
  return descriptions.get(ufun)!.text;
}
