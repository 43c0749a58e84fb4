import type { Outcome } from '@counteroffer/core';
import { checkChoice, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { NameOption } from '@counteroffer/sao/internal';
import { defineProtocol } from '../engine/define-protocol.ts';
import { protocolName } from '../engine/naming.ts';
import type { Protocol } from '../engine/protocol.ts';
import type { OfferingRule, ProtocolSession } from '../engine/session.ts';
import { stepsToExhaust, TauRule, uniqueRule } from './offering-rules.ts';
import { OutcomeMarks } from './outcome-marks.ts';
import { type Judge, playThreads } from './threads.ts';

/** What `bargaining` takes. */
export interface BargainingOptions extends NameOption {
  /**
   * What a party may offer: anything; only what it has not offered, a repeat counting as no offer; or what `tau` allows.
   * Only 'unique' needs no deadline. Default: 'free'.
   */
  readonly offering?: 'free' | 'unique' | 'tau';
  /** Whether the deal is an outcome that won every thread of a step, or the first that won any. Default: 'all'. */
  readonly combine?: 'all' | 'any';
}

/**
 * General bargaining (Mohammad, 2023). In a step, each party makes an offer in a thread of its own, and wins that thread
 * if all the others accept. Unless the step gives a deal, a party that has offered nothing ends the session.
 */
export function bargaining(options: BargainingOptions = {}): Protocol {
  checkStrayOptions('bargaining', arguments, 1);
  checkOptions('bargaining', options, ['offering', 'combine', 'name']);
  const offering = checkChoice('bargaining: offering', options.offering ?? 'free', ['free', 'unique', 'tau']);
  const combine = checkChoice('bargaining: combine', options.combine ?? 'all', ['all', 'any']);
  return defineProtocol({
    name: protocolName('bargaining', options),
    offeringIsAccepting: combine === 'any',
    needsNewOffers: offering !== 'free',
    maxSteps: offering === 'unique' ? stepsToExhaust : undefined,
    play: (session) => playThreads(session, ruleOf(offering, session), combining(combine, session)),
  });
}

function ruleOf(
  offering: BargainingOptions['offering'],
  { space, nParties }: ProtocolSession,
): OfferingRule | undefined {
  if (offering === 'free') return undefined;
  const offered = new OutcomeMarks(space, nParties);
  return offering === 'unique' ? uniqueRule(offered) : new TauRule(space, nParties, offered).allows;
}

function combining(combine: BargainingOptions['combine'], { space, nParties }: ProtocolSession): Judge {
  let winners: Outcome[] = [];
  return {
    book({ outcome }, isAcceptedByAll) {
      if (isAcceptedByAll) winners.push(outcome);
    },
    decide() {
      const verdicts = winners;
      const [first] = verdicts;
      if (first === undefined) return 'continue';
      winners = [];
      const isFirst = (outcome: Outcome) => space.key(outcome) === space.key(first);
      return combine === 'any' || (verdicts.length === nParties && verdicts.every(isFirst)) ? first : 'continue';
    },
  };
}
