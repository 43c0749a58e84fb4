import type { Outcome } from '@counteroffer/core';
import { checkChoice, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { Offer } from '@counteroffer/sao';
import type { NameOption } from '@counteroffer/sao/internal';
import { defineProtocol } from '../engine/define-protocol.ts';
import { protocolName } from '../engine/naming.ts';
import type { Protocol } from '../engine/protocol.ts';
import type { ProtocolSession } from '../engine/session.ts';
import { checkFinite } from '../engine/spaces.ts';
import { stepsToExhaust, TauRule } from './offering-rules.ts';
import { OutcomeMarks } from './outcome-marks.ts';
import { type Judge, playThreads } from './threads.ts';

/** What `tau` takes. */
export interface TauOptions extends NameOption {
  /** Whether a party must have accepted the deal from one other party, or from every other. Default: 'once'. */
  readonly acceptance?: 'once' | 'every';
}

/**
 * TAU: tentative agreements, unique offers (Mohammad, 2023). Offers and acceptances stand for good, and the deal is the
 * first outcome that every party has both offered and accepted. A party makes new offers until it repeats one, and the
 * session ends when all repeat. It needs no deadline; without one, it times out after 100,000 steps on a space of more
 * than 2^20 outcomes.
 */
export function tau(options: TauOptions = {}): Protocol {
  checkStrayOptions('tau', arguments, 1);
  checkOptions('tau', options, ['acceptance', 'name']);
  const acceptance = checkChoice('tau: acceptance', options.acceptance ?? 'once', ['once', 'every']);
  return defineProtocol({
    name: protocolName('tau', options),
    offeringIsAccepting: false,
    needsNewOffers: true,
    checkSpace: (space) => checkFinite('tau', space),
    maxSteps: stepsToExhaust,
    play(session) {
      const memory = new Memory(session, acceptance === 'every');
      return playThreads(session, memory.rule.allows, memory);
    },
  });
}

/** Marks, for each outcome, who has offered it and then who has accepted it: once, or from each other party. */
class Memory implements Judge {
  readonly rule: TauRule;
  readonly #marks: OutcomeMarks;
  readonly #nParties: number;
  readonly #isByProposer: boolean;
  #firstComplete: Outcome | undefined;

  constructor({ space, nParties }: ProtocolSession, isByProposer: boolean) {
    this.#marks = new OutcomeMarks(space, nParties * (isByProposer ? nParties : 2));
    this.#nParties = nParties;
    this.#isByProposer = isByProposer;
    this.rule = new TauRule(space, nParties, this.#marks);
  }

  accept(offer: Offer, party: number): void {
    const n = this.#nParties;
    // From 1 to n - 1, one for each other party.
    const group = this.#isByProposer ? (offer.party - party + n) % n : 1;
    this.#marks.add(offer.outcome, group * n + party);
  }

  book({ outcome }: Offer): void {
    if (this.#firstComplete === undefined && this.#marks.isFull(outcome)) this.#firstComplete = outcome;
  }

  decide(): Outcome | 'end' | 'continue' {
    return this.#firstComplete ?? (this.rule.nRepeating === this.#nParties ? 'end' : 'continue');
  }
}
