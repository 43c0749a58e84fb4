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

/** Of a time limit, what is kept in case a step or the confirming takes longer than any step so far. */
const SPARE_SHARE = 0.05;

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
  const checkVote = checkYesOrNo('vote');
  const hasTime = timeForStep(session);
  let text = mediator.start;
  for (
    let next = mediator.next(text);
    next !== undefined && hasTime() && session.nextStep();
    next = mediator.next(text)
  ) {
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
    if (!(yield* session.ask(party, 'confirm', { text }, checkYesOrNo('confirm'))))
      return session.end('walkedAway', party);
  }
  return text;
}

/** To be asked before each step: whether a time limit leaves room for it, and for the parties to confirm after it. */
function timeForStep(session: ProtocolSession): () => boolean {
  let left = session.secondsLeft;
  if (left === Infinity) return () => true;
  const spare = SPARE_SHARE * left;
  let longest = 0;
  return () => {
    longest = Math.max(longest, left - session.secondsLeft);
    left = session.secondsLeft;
    return left > spare + 2 * longest;
  };
}

function checkYesOrNo(method: string): (answer: unknown) => boolean {
  return (answer) => {
    if (typeof answer === 'boolean') return answer;
    throw breach(`${method} must return true or false, but returned ${show(answer)}.`);
  };
}

function ignore(): void {}
