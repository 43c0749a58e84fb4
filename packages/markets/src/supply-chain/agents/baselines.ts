import { checkNumber, checkOptions, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import { type Agent, defineAgent } from '../agent.ts';

/** Walks away from every negotiation. */
export function doNothingAgent(): Agent {
  checkStrayOptions('doNothingAgent', arguments, 0);
  return defineAgent('doNothing', () => ({ propose: () => 'end' }));
}

/** Proposes at random, and accepts anything. */
export function niceAgent(): Agent {
  checkStrayOptions('niceAgent', arguments, 0);
  return defineAgent('nice', ({ rng }) => ({ propose: ({ space }) => space.random(rng), respond: () => 'accept' }));
}

/** What `randomAgent` takes. */
export interface RandomAgentOptions {
  /** Default: 0.1. */
  readonly pAccept?: number;
  /** The probability of walking away on a turn. Default: 0.005. */
  readonly pEnd?: number;
}

/** Proposes, accepts and walks away at random. In scml: Random and RandomStd. */
export function randomAgent(options: RandomAgentOptions = {}): Agent {
  checkStrayOptions('randomAgent', arguments, 1);
  checkOptions('randomAgent', options, ['pAccept', 'pEnd']);
  const pAccept = checkNumber('randomAgent: pAccept', options.pAccept ?? 0.1, PROBABILITY);
  const pEnd = checkNumber('randomAgent: pEnd', options.pEnd ?? 0.005, PROBABILITY);
  return defineAgent('random', ({ rng }) => ({
    propose: ({ space }) => space.random(rng),
    respond: () => (rng.next() < pEnd ? 'end' : rng.next() < pAccept ? 'accept' : 'reject'),
  }));
}
