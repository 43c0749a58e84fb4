import type { Outcome } from '@counteroffer/core';
import { checkBoolean, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { NegotiatorContext, Proposal, State, UtilityEstimate } from '../mechanism/negotiator.ts';
import { checkName, type Strategy } from '../mechanism/strategy.ts';
import type { TalkingProposal } from '../mechanism/with-data.ts';
import { Assembly, type Blueprint } from './assembly.ts';
import { type Condition, checkPart, type OfferingPolicy, type Part, trusted } from './part.ts';

/** What `composeStrategy` joins: what to offer, when to accept and when to walk away. `P` is what the offering may answer. */
export interface StrategyParts<O extends Outcome = Outcome, P = Proposal<O>> {
  /** What to offer. */
  readonly offering: Part<(state: State<O>) => P, O> | OfferingPolicy;
  /** When to accept. */
  readonly acceptance: Condition<O>;
  /** When to end the session, asked about each offer that is not accepted. Default: never. */
  readonly walkAway?: Condition<O>;
  /** An opponent model whose estimate it publishes under `scoreEstimates`. Other parts may use the same. Default: none. */
  readonly estimate?: Part<UtilityEstimate<O>, O>;
  /**
   * Whatever the parts say, rejects an irrational offer, sends the worst rational outcome in place of an irrational
   * one, and ends the session when nothing is rational. It also stands by its own offer when asked about it, and
   * makes a new offer rather than accept the same one twice. Default: true.
   */
  readonly safeguards?: boolean;
}

/**
 * Makes a strategy of parts.
 *
 * @example composeStrategy('mine', { offering: offerAbove(timeTarget()), acceptance: acceptNext() })
 */
export function composeStrategy<O extends Outcome = Outcome>(
  name: string,
  parts: StrategyParts<NoInfer<O>, TalkingProposal<NoInfer<O>>>,
): Strategy<O> {
  checkStrayOptions('composeStrategy', arguments, 2);
  checkOptions('composeStrategy', parts, ['offering', 'acceptance', 'walkAway', 'estimate', 'safeguards']);
  const { offering, acceptance, walkAway, estimate, safeguards = true } = parts;
  const blueprint: Blueprint<O> = {
    offering: checkPart('composeStrategy: offering', offering as OfferingPolicy<O>, 'offerAbove(timeTarget())'),
    acceptance: checkPart('composeStrategy: acceptance', acceptance, 'acceptNext()'),
    walkAway:
      walkAway === undefined ? undefined : checkPart('composeStrategy: walkAway', walkAway, 'withProbability(0.1)'),
    estimate: estimate === undefined ? undefined : checkPart('composeStrategy: estimate', estimate, 'frequencyModel()'),
    safeguards: checkBoolean('composeStrategy: safeguards', safeguards),
    checksOffers: !trusted.has(offering),
  };
  checkName('composeStrategy: the name', name);
  return Object.freeze({ name, create: (context: NegotiatorContext<O>) => new Assembly(blueprint, context) });
}
