// Reads a reply generously as to form, and never as to meaning: whatever could be read in two ways is sent back.
import type { Outcome } from '@counteroffer/core';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { type Choice, choiceFrom, type Question } from './choice.ts';
import { checkLength, field, KEYS, messageFrom } from './fields.ts';
import { type Fields, type Found, objectsIn } from './objects.ts';
import { namesIssue, offerFrom, simplified } from './offer.ts';
import { isOnlyMentioned, refusesInProse } from './prose.ts';
import { answerIn } from './thinking.ts';
import { WrongReply } from './wrong-reply.ts';

export function readMove(reply: string, question: Question): Choice {
  const { space, actions, partnerWords } = question;
  const answer = answerIn(reply);
  const word = actions.find((action) => action === /^["*]*(\w+)[.!"*]*$/.exec(answer)?.[1]?.toLowerCase());
  if (word !== undefined && word !== 'offer') return { action: word };
  const objects = objectsIn(answer);
  const answers = answersIn(answer, objects, [...KEYS.action, ...KEYS.offer], partnerWords, space);
  const choices = answers.map((fields) => choiceFrom(fields, question));
  const choice = theOnly(choices, ({ action, offer }) => `${action} ${offer && space.key(offer)}`);
  if (choice.action === 'accept' && refusesInProse(answer, objects))
    throw new WrongReply('It both accepts and refuses.');
  return choice;
}

/** The offer that the model has found in a partner's words, if any. */
export function readReading(reply: string, space: OutcomeSpace, partnerWords: readonly string[]): Outcome | null {
  const answer = answerIn(reply);
  const offers = answersIn(answer, objectsIn(answer), KEYS.offer, partnerWords, space).map((fields) => {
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
function answersIn(
  answer: string,
  objects: Found[],
  keys: string[],
  partnerWords: readonly string[],
  space: OutcomeSpace,
): Fields[] {
  const hasKey = ({ fields }: Found) => [...fields.keys()].some((name) => keys.includes(simplified(name)));
  const [first] = objects;
  if (first?.source === answer) {
    if (hasKey(first)) return [first.fields];
    return [...first.fields.keys()].every((name) => namesIssue(name, space))
      ? [new Map([['offer', first.fields]])]
      : [];
  }
  const bare = (text: string) => text.replace(/[\s\\"']+/g, '').toLowerCase();
  const quotable = partnerWords.map(bare);
  const own = objects.filter((it) => hasKey(it) && !quotable.some((words) => words.includes(bare(it.source))));
  if (own.length > 0 && own.every((it) => isOnlyMentioned(answer, it))) {
    throw new WrongReply('The words around its JSON leave in doubt whether you mean it.');
  }
  return own.map(({ fields }) => fields);
}

function theOnly<T>(readings: readonly T[], keyOf: (reading: T) => unknown): T {
  if (readings.length === 0) throw new WrongReply('It holds no JSON object of the form that was asked for.');
  if (new Set(readings.map(keyOf)).size > 1) throw new WrongReply('It holds several answers that differ.');
  return readings.at(-1)!;
}
