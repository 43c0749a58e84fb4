// Reads a reply generously as to form, and never as to meaning: whatever could be read in two ways is sent back.
import { limits, type Outcome } from '@counteroffer/core';
import { showList } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Action } from '../prompts/prompts.ts';
import { answerIn, type Fields, objectsIn } from './objects.ts';
import { namesIssue, offerFrom, simplified } from './offer.ts';
import { WrongReply } from './wrong-reply.ts';

/** A move as the model chose it. */
export interface Choice {
  readonly action: Action;
  /** Set if the action is 'offer'. */
  readonly offer?: Outcome;
  readonly message?: string;
}

/** What a reply is read against. */
export interface Question {
  readonly space: OutcomeSpace;
  readonly standing: Outcome | null;
  readonly actions: readonly Action[];
  /** What the partners have written, which a reply may quote without meaning it. */
  readonly partnerWords: readonly string[];
}

const KEYS = {
  action: ['action', 'move', 'decision', 'response', 'type'],
  offer: ['offer', 'outcome', 'proposal', 'counteroffer', 'counter_offer'],
  message: ['message', 'text'],
};
const OFFERING = /^(propose|counter([ _-]?offer)?)$/;

export function readMove(reply: string, question: Question): Choice {
  const { space, actions, partnerWords } = question;
  const answer = answerIn(reply);
  const word = actions.find((action) => action === /^["*]*(\w+)[.!"*]*$/.exec(answer)?.[1]?.toLowerCase());
  if (word !== undefined && word !== 'offer') return { action: word };
  const choices = answersIn(answer, [...KEYS.action, ...KEYS.offer], partnerWords, space).map((fields) =>
    choiceFrom(fields, question),
  );
  return theOnly(choices, ({ action, offer }) => `${action} ${offer && space.key(offer)}`);
}

/** The offer that the model has found in a partner's words, if any. */
export function readReading(reply: string, space: OutcomeSpace, partnerWords: readonly string[]): Outcome | null {
  const offers = answersIn(answerIn(reply), KEYS.offer, partnerWords, space).map((fields) => {
    const given = field(fields, 'offer');
    return given === undefined ? null : offerFrom(given, space);
  });
  return theOnly(offers, (offer) => offer && space.key(offer));
}

/** Plain text serves as it is. */
export function readWords(reply: string): string {
  const answer = answerIn(reply);
  const objects = objectsIn(answer);
  if (objects.length === 0) return checkLength(answer);
  const messages = objects.flatMap(({ fields }) => messageFrom(fields) ?? []);
  if (messages.length === 0) throw new WrongReply('It has no "message".');
  return theOnly(messages, (message) => message);
}

/** The objects that have one of the keys. A bare outcome counts only if it is the whole reply: in prose it may be refused. */
function answersIn(answer: string, keys: string[], partnerWords: readonly string[], space: OutcomeSpace): Fields[] {
  const bare = (text: string) => text.replace(/[\s\\]+/g, '').toLowerCase();
  return objectsIn(answer).flatMap(({ fields, source }) => {
    const names = [...fields.keys()];
    const isWhole = source === answer;
    const isOutcome = names.every((name) => namesIssue(name, space));
    const hasKey = names.some((name) => keys.includes(simplified(name)));
    if (isWhole) return hasKey ? [fields] : isOutcome ? [new Map([['offer', fields]])] : [];
    return hasKey && !partnerWords.some((words) => bare(words).includes(bare(source))) ? [fields] : [];
  });
}

function theOnly<T>(readings: readonly T[], keyOf: (reading: T) => unknown): T {
  if (readings.length === 0) throw new WrongReply('It holds no JSON object of the form that was asked for.');
  if (new Set(readings.map(keyOf)).size > 1) throw new WrongReply('It holds several answers that differ.');
  return readings.at(-1)!;
}

function choiceFrom(fields: Fields, { space, standing, actions }: Question): Choice {
  const given = field(fields, 'offer') ?? looseOffer(fields, space);
  const offer = given === undefined || (given instanceof Map && given.size === 0) ? undefined : offerFrom(given, space);
  const named = field(fields, 'action') ?? (offer && 'offer');
  const word = typeof named === 'string' ? simplified(named) : '';
  const isStanding = offer !== undefined && standing !== null && space.key(offer) === space.key(standing);
  if (word === 'reject' && isStanding) throw new WrongReply('It both rejects and makes the offer on the table.');
  const meant = OFFERING.test(word) ? 'offer' : word === 'reject' ? (offer ? 'offer' : 'pass') : word;
  const action = actions.find((open) => open === meant);
  if (action === undefined) {
    const problem = meant === 'accept' ? 'There is no offer to accept. ' : '';
    throw new WrongReply(`${problem}"action" must be one of ${showList(actions)}.`);
  }
  const message = messageFrom(fields);
  if (action === 'offer') return { action, offer: offer ?? offerFrom(undefined, space), message };
  if (offer === undefined || (action === 'accept' && isStanding)) return { action, message };
  throw new WrongReply(`With the action "${action}", "offer" must be null. To propose a deal, use "offer".`);
}

/** Values that stand beside the action, and not in an object of their own. */
function looseOffer(fields: Fields, space: OutcomeSpace): Fields | undefined {
  const isOurs = (name: string) => Object.values(KEYS).some((keys) => keys.includes(simplified(name)));
  const values = [...fields].filter(([name]) => !isOurs(name) && namesIssue(name, space));
  return values.length > 0 ? new Map(values) : undefined;
}

function messageFrom(fields: Fields): string | undefined {
  const message = field(fields, 'message') ?? '';
  if (typeof message !== 'string') throw new WrongReply('"message" must be text.');
  return checkLength(message.trim()) || undefined;
}

function checkLength(message: string): string {
  if (message.length > limits.messageSize / 2) throw new WrongReply('The message is far too long.');
  return message;
}

/** What stands under any of a field's names, unless that is null. */
function field(fields: Fields, name: keyof typeof KEYS): unknown {
  const values = [...fields].filter(([key, value]) => value !== null && KEYS[name].includes(simplified(key)));
  if (new Set(values.map(([, value]) => value)).size > 1) throw new WrongReply(`It gives "${name}" twice.`);
  return values[0]?.[1];
}
