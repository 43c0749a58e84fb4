import type { Outcome } from '@counteroffer/core';
import { checkBoolean, checkFunction, checkOptions, invalidOption } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkName } from '@counteroffer/sao/internal';
import { NEGOTIATOR_METHODS, type ProtocolStrategy } from './protocol.ts';
import type { ProtocolSession } from './session.ts';

/** What `defineProtocol` takes. */
export interface ProtocolDefinition {
  readonly name: string;
  /**
   * A generator function that plays one session, and returns the agreement or `null`. With `null`, the session has
   * timed out if its steps were used up, and has otherwise ended.
   */
  readonly play: (session: ProtocolSession) => Generator<unknown, Outcome | null, undefined>;
  /** The methods that each party must have. Default: 'propose' and 'respond'. */
  readonly methods?: readonly string[];
  /** For a party that names no strategy. */
  readonly defaultStrategy?: ProtocolStrategy;
  /** Called before any party is set up, to throw if the protocol cannot be played on a space. */
  readonly checkSpace?: (space: OutcomeSpace) => void;
  /** The most steps of a session that sets no deadline. Without it, a session needs `nSteps`, `timeLimit` or `pEnd`. */
  readonly maxSteps?: (space: OutcomeSpace) => number;
  /** Tells the parties whether they can be held to an outcome that they have offered and never accepted. Default: true. */
  readonly offeringIsAccepting?: boolean;
  /** Tells commands and tournaments that parties must not repeat offers, so that they seat strategies as under TAU. Default: false. */
  readonly needsNewOffers?: boolean;
  /** Keeps each party's responses from the others. Default: false. */
  readonly hideAcceptances?: boolean;
}

export type CheckedDefinition = ProtocolDefinition &
  Required<Pick<ProtocolDefinition, 'methods' | 'offeringIsAccepting' | 'hideAcceptances'>>;

export function checkDefinition(definition: ProtocolDefinition): CheckedDefinition {
  checkOptions('defineProtocol', definition, [
    'name',
    'play',
    'methods',
    'defaultStrategy',
    'checkSpace',
    'maxSteps',
    'offeringIsAccepting',
    'needsNewOffers',
    'hideAcceptances',
  ]);
  const { name, play, methods = NEGOTIATOR_METHODS, defaultStrategy, checkSpace, maxSteps } = definition;
  checkName('defineProtocol: name', name);
  checkFunction('defineProtocol: play', play);
  if (!Array.isArray(methods) || !methods.every((method) => typeof method === 'string')) {
    throw invalidOption('defineProtocol: methods', 'an array of names', methods);
  }
  if (defaultStrategy !== undefined) checkFunction('defineProtocol: defaultStrategy.create', defaultStrategy?.create);
  if (checkSpace !== undefined) checkFunction('defineProtocol: checkSpace', checkSpace);
  if (maxSteps !== undefined) checkFunction('defineProtocol: maxSteps', maxSteps);
  return {
    ...definition,
    methods: Object.freeze([...methods]),
    offeringIsAccepting: checkBoolean('defineProtocol: offeringIsAccepting', definition.offeringIsAccepting ?? true),
    needsNewOffers: checkBoolean('defineProtocol: needsNewOffers', definition.needsNewOffers ?? false),
    hideAcceptances: checkBoolean('defineProtocol: hideAcceptances', definition.hideAcceptances ?? false),
  };
}
