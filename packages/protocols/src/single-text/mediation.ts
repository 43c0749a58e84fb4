import type { Outcome } from '@counteroffer/core';
import { CounterofferError } from '@counteroffer/core';
import { messageOf, show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { breach } from '@counteroffer/sao/internal';
import { defineProtocol } from '../engine/define-protocol.ts';
import type { ProtocolDefinition } from '../engine/definition.ts';
import type { Protocol } from '../engine/protocol.ts';
import { MEDIATOR, type ProtocolSession } from '../engine/session.ts';
import { greedyVoter } from './voter.ts';

/** What a mediator does in one session. */
export interface Mediator {
  readonly start: Outcome | null;
  /** Its next proposal, or `undefined` if it has none left. */
  next(text: Outcome | null): Outcome | undefined;
}

/** A protocol in which a mediator's proposal becomes the text if all vote for it, and the last text is put to them. */
export function singleText(
  definition: Pick<ProtocolDefinition, 'name' | 'checkSpace' | 'maxSteps'>,
  mediatorOf: (session: ProtocolSession) => Mediator,
): Protocol {
  return defineProtocol({
    ...definition,
    methods: ['vote', 'confirm'],
    defaultStrategy: greedyVoter(),
    hideAcceptances: true,
    play: (session) => mediate(session, mediatorOf(session)),
  });
}

/** For an outcome that was given as an option, before the space was known. */
export function checkOutcome(label: string, space: OutcomeSpace, outcome: unknown): Outcome {
  try {
    return space.validate(outcome);
  } catch (cause) {
    throw new CounterofferError('invalid-outcome', `${label}: ${messageOf(cause)}`, { cause });
  }
}

function* mediate(session: ProtocolSession, mediator: Mediator): Generator<unknown, Outcome | null, undefined> {
  const { nParties } = session;
  let text = mediator.start;
  for (let next = mediator.next(text); next !== undefined && session.nextStep(); next = mediator.next(text)) {
    const offer = session.offer(MEDIATOR, next);
    const ballot = { proposal: offer.outcome, text };
    let isAdopted = true;
    for (let party = 0; party < nParties; party++) {
      const vote = yield* session.ask(party, 'vote', ballot, checkVote);
      if (!session.answer(party, offer, vote === true)) isAdopted = false;
    }
    const result = { proposal: offer.outcome, text, isAdopted };
    for (let party = 0; party < nParties; party++) yield* session.ask(party, 'hear', result, ignore);
    if (isAdopted) text = offer.outcome;
  }
  if (text === null) return session.end('noResponse');
  for (let party = 0; party < nParties; party++) {
    if (!(yield* session.ask(party, 'confirm', { text }, checkVote))) return session.end('walkedAway', party);
  }
  return text;
}

function checkVote(answer: unknown): boolean {
  if (typeof answer === 'boolean') return answer;
  throw breach(`vote and confirm must return true or false, but one returned ${show(answer)}.`);
}

function ignore(): void {}
