import type { Outcome, Time } from '@counteroffer/core';
import type { PartyEvent } from './events.ts';
import { shownMessage } from './message-log.ts';
import type { EstimatingNegotiator, NegotiatorCallbacks } from './negotiator.ts';

/** The callbacks that come between the start and the end. */
const PASSING = [
  'onStepStart',
  'onPartnerMessage',
  'onPartnerResponse',
  'onPartnerOffer',
  'onPartnerJoin',
  'onPartnerLeave',
  'onStepEnd',
] as const;

export const CALLBACKS: readonly string[] = ['onStart', ...PASSING, 'onUfunChange', 'onEnd', 'onSetUp', 'onTearDown'];

/** Whether it has any of them. If nobody has, a session makes no events once it has started. */
export function listens<O extends Outcome>(negotiator: NegotiatorCallbacks<O>): boolean {
  // Spelt out, as looking them up by name costs as much as two turns.
  const { onStepStart, onPartnerResponse, onPartnerOffer, onPartnerJoin, onPartnerLeave, onStepEnd } = negotiator;
  return (
    (onStepStart ??
      onPartnerResponse ??
      onPartnerOffer ??
      onPartnerJoin ??
      onPartnerLeave ??
      onStepEnd ??
      negotiator.onPartnerMessage) !== undefined
  );
}

/**
 * Gives a wrapper the estimate and those callbacks that it lacks and the inner negotiator has, called for as long as `isWanted` holds.
 * It adds to the wrapper, since V8 gives each object that is built on a spread a shape of its own, and a thousand
 * shapes make every call slow.
 */
export function passOnCallbacks<O extends Outcome>(
  inner: EstimatingNegotiator<O>,
  wrapper: EstimatingNegotiator<O>,
  isWanted = () => true,
): EstimatingNegotiator<O> {
  const callbacks: NegotiatorCallbacks<O> = wrapper;
  for (const name of PASSING) {
    const callback = inner[name];
    if (callback === undefined) continue;
    callbacks[name] ??= (...told: unknown[]) => isWanted() && Reflect.apply(callback, inner, told);
  }
  if (typeof inner.estimate === 'function') wrapper.estimate ??= (all) => (isWanted() ? inner.estimate!(all) : null);
  return wrapper;
}

/** What `callBack` reads of a protocol. */
interface RulesAndTime {
  readonly rules: { readonly hideProposer: boolean; readonly hideAcceptances: boolean };
  timeOf(party: number, step: number): Time;
}

/** Tells a party as much of an event as the rules let it know. Each gets objects of its own, made only if it listens. */
export function callBack<O extends Outcome>(
  negotiator: NegotiatorCallbacks<O>,
  party: number,
  event: PartyEvent<O>,
  protocol: RulesAndTime,
): void {
  const { hideProposer, hideAcceptances } = protocol.rules;
  switch (event.type) {
    case 'start':
      negotiator.onStart?.(protocol.timeOf(party, event.step));
      break;
    case 'stepStart':
      negotiator.onStepStart?.(protocol.timeOf(party, event.step));
      break;
    case 'message':
      if (event.party === party) break;
      negotiator.onPartnerMessage?.(shownMessage(event, protocol.rules), protocol.timeOf(party, event.step));
      break;
    case 'accept':
    case 'reject':
      if (event.party === party || hideAcceptances) break;
      negotiator.onPartnerResponse?.(
        { party: hideProposer ? null : event.party, outcome: event.outcome, response: event.type },
        protocol.timeOf(party, event.step),
      );
      break;
    case 'offer':
      if (event.party === party) break;
      negotiator.onPartnerOffer?.(
        { party: hideProposer ? null : event.party, outcome: event.outcome, data: event.data },
        protocol.timeOf(party, event.step),
      );
      break;
    case 'join':
      if (event.party !== party) negotiator.onPartnerJoin?.(event.party, protocol.timeOf(party, event.step));
      break;
    case 'leave':
      negotiator.onPartnerLeave?.(event.party, protocol.timeOf(party, event.step));
      break;
    case 'stepEnd':
      negotiator.onStepEnd?.(protocol.timeOf(party, event.step));
  }
}
