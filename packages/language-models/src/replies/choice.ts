// The move that one JSON object spells out.
import type { Outcome } from '@counteroffer/core';
import { showList } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Action } from '../prompts/prompts.ts';
import { quote } from '../prompts/quote.ts';
import { field, isKnown, messageFrom } from './fields.ts';
import type { Fields } from './objects.ts';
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

const VERB = /^(?:is_?)?(accept|reject|decline|end|leave)(?:ed|d)?$/;
const OFFERING = /^(propose|counter([ _-]?offer)?)$/;

export function choiceFrom(fields: Fields, { space, standing, actions }: Question): Choice {
  const offer = offerIn(fields, space);
  const isStanding = offer !== undefined && standing !== null && space.key(offer) === space.key(standing);
  // The offer on the table may be repeated to take it or to refuse it.
  const named = field(fields, 'action') ?? (offer && !isStanding && 'offer');
  const word = typeof named === 'string' ? simplified(named) : '';
  if (word === 'reject' && isStanding) throw new WrongReply('It both rejects and makes the offer on the table.');
  const meant = OFFERING.test(word) ? 'offer' : word === 'reject' ? (offer ? 'offer' : 'pass') : word;
  const action = actions.find((open) => open === meant);
  if (action === undefined) {
    const problem = meant === 'accept' ? 'There is no offer to accept. ' : '';
    throw new WrongReply(`${problem}"action" must be one of ${showList(actions)}.`);
  }
  const rival = [...fields].find(([key, value]) => !isKnown(key) && saysOtherwise(key, value, word, offer, space));
  if (rival) throw new WrongReply(`${quote(rival[0], 60)} leaves the move in doubt. Leave it out.`);
  const message = messageFrom(fields);
  if (action === 'offer') return { action, offer: offer ?? offerFrom(undefined, space), message };
  if (offer === undefined || (action === 'accept' && isStanding)) return { action, message };
  throw new WrongReply(`With the action "${action}", "offer" must be null. To propose a deal, use "offer".`);
}

/** Whether a field that was not asked for holds another action, a condition or other terms. */
function saysOtherwise(
  key: string,
  value: unknown,
  word: string,
  offer: Outcome | undefined,
  space: OutcomeSpace,
): boolean {
  const name = simplified(key);
  if (value === null || value === '') return false;
  if (value instanceof Map) return offer === undefined && [...value.keys()].some((it) => namesIssue(it, space));
  if (namesIssue(key, space)) return false;
  const verb = VERB.exec(name)?.[1];
  if (verb) return (verb === word) === (value === false);
  const said = typeof value === 'string' ? VERB.exec(simplified(value))?.[1] : undefined;
  return (said !== undefined && said !== word) || name.startsWith('condition');
}

/** Its values stand in an object of their own, or beside the action. */
function offerIn(fields: Fields, space: OutcomeSpace): Outcome | undefined {
  const flat = new Map(
    [...fields].filter(([name, value]) => value !== null && !isKnown(name) && namesIssue(name, space)),
  );
  const given = [field(fields, 'offer'), flat].filter(
    (it) => it !== undefined && !(it instanceof Map && it.size === 0),
  );
  const offers = given.map((it) => offerFrom(it, space));
  if (new Set(offers.map((offer) => space.key(offer))).size > 1) throw new WrongReply('It gives "offer" twice.');
  return offers[0];
}
