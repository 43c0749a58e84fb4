import { CounterofferError, type Outcome } from '@counteroffer/core';
import {
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  checkSynchronous,
  show,
} from '@counteroffer/core/internal';
import type { Negotiator, NegotiatorContext, Strategy } from '@counteroffer/sao';
import type { Preferences } from '../trade/negotiation.ts';
import { Ranking } from './ranking.ts';

/**
 * The game's own negotiator. Its aspiration falls from its best utility to its worst, or its reserved value, which it
 * reaches in the last step. It accepts what reaches that and beats no deal, and otherwise offers the worst that does.
 */
export function conceder<O extends Outcome>(preferences: Preferences<O>): Strategy<O> {
  checkOptions('Preferences', preferences, ['utility', 'reservedValue', 'prefers', 'dependsOn']);
  const { prefers, dependsOn } = preferences;
  const reservedValue = checkNumber('reservedValue', preferences.reservedValue ?? -Infinity, { infinite: true });
  checkFunction('utility', preferences.utility);
  if (prefers !== undefined) checkChoice('prefers', prefers, ['higherPrice', 'lowerPrice']);
  if (dependsOn !== undefined) checkFunction('dependsOn', dependsOn);

  function utility(terms: O): number {
    const value = preferences.utility(terms);
    if (typeof value === 'number' && value < Infinity) return value;
    checkSynchronous('A utility', value);
    throw new CounterofferError('invalid-ufun', `The utility of ${show(terms)} is ${show(value)}, and no number.`);
  }

  function create({ space, nSteps }: NegotiatorContext<O>): Negotiator<O> {
    let ranking: Ranking<O> | undefined;
    let basis: unknown;
    function aspirationIn(step: number): number {
      const now = checkSynchronous('The answer of dependsOn', preferences.dependsOn?.());
      if (ranking === undefined || !Object.is(now, basis)) ranking = new Ranking(space, utility, prefers);
      basis = now;
      const { best, worst } = ranking;
      if (best === -Infinity || best < reservedValue) return Infinity;
      const least = Math.max(worst, reservedValue);
      // The fourth power of the time, without the cost of `**`.
      const squared = ((step + 1) / nSteps) * ((step + 1) / nSteps);
      return Math.min(best, least + (best - least) * (1 - squared * squared));
    }
    return {
      propose({ step }) {
        const aspiration = aspirationIn(step);
        return aspiration === Infinity ? 'end' : ranking!.lowestFrom(aspiration);
      },
      respond({ step, offer }) {
        const aspiration = aspirationIn(step);
        const value = ranking!.utilityOf(offer);
        return value >= aspiration && value > reservedValue ? 'accept' : 'reject';
      },
    };
  }
  return { name: 'conceder', create };
}
