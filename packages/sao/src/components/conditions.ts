import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import { verdict } from './assembly.ts';
import { type Condition, checkPart } from './part.ts';

/** Holds if every condition does. They are asked in order until one says no. */
export function allOf<O extends Outcome = Outcome>(...conditions: Condition<O>[]): Condition<O> {
  return untilOneSays(false, 'allOf', conditions);
}

/** Holds if any condition does. They are asked in order until one says yes. */
export function anyOf<O extends Outcome = Outcome>(...conditions: Condition<O>[]): Condition<O> {
  return untilOneSays(true, 'anyOf', conditions);
}

/** Holds if the condition does not. */
export function not<O extends Outcome = Outcome>(condition: Condition<O>): Condition<O> {
  checkStrayOptions('not', arguments, 1);
  checkPart('not: the condition', condition, 'acceptNext()');
  return {
    create({ use }) {
      const holds = use(condition);
      return (state) => !verdict('negated', holds(state));
    },
  };
}

/** Holds by chance. With a probability of 0 or 1, it draws nothing. */
export function withProbability(probability: number): Condition {
  checkStrayOptions('withProbability', arguments, 1);
  checkNumber('withProbability: the probability', probability, PROBABILITY);
  return {
    create({ rng }) {
      return () => probability === 1 || (probability > 0 && rng.next() < probability);
    },
  };
}

function untilOneSays<O extends Outcome>(answer: boolean, owner: string, conditions: Condition<O>[]): Condition<O> {
  for (const condition of conditions) checkPart(`${owner}: each condition`, condition, 'acceptNext()');
  return {
    create({ use }) {
      const rules = conditions.map((condition) => use(condition));
      return (state) => {
        for (const holds of rules) if (verdict(owner, holds(state)) === answer) return answer;
        return !answer;
      };
    },
  };
}
