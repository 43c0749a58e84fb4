import { limits, type Outcome } from '@counteroffer/core';
import {
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  isRecord,
  PROBABILITY,
} from '@counteroffer/core/internal';
import { inverterOf } from '@counteroffer/preferences/internal';
import { composeStrategy } from '../components/compose.ts';
import { withProbability } from '../components/conditions.ts';
import type { Condition, OfferingPolicy, Part } from '../components/part.ts';
import { countAtLeast } from '../components/ranks.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { nameOf } from './name.ts';

/** The outcomes that `limitedOutcomes` offers and accepts, and with what chances. */
export interface LimitedOutcomesOptions {
  /** What reports, tournaments and `showNames` call it. Default: the strategy's own name. */
  readonly name?: string;
  /** The outcomes that it will agree to, or how many rational ones to draw for each session. Default: 10. */
  readonly acceptable?: readonly Outcome[] | number;
  /** The probability of accepting one of them, or one for each in a list. Default: 1. */
  readonly pAccept?: readonly number[] | number;
  /** The outcomes that it offers. Default: those that it might accept. */
  readonly proposable?: readonly Outcome[];
  /** The probability of ending the session on an offer that it does not accept. Default: 0. */
  readonly pEnd?: number;
}

/**
 * Deals in a fixed set of outcomes, which it offers at random. It passes over those that are irrational, and offers
 * nothing if all are.
 */
export function limitedOutcomes(options: LimitedOutcomesOptions = {}): Strategy {
  checkStrayOptions('limitedOutcomes', arguments, 1);
  checkOptions('limitedOutcomes', options, ['acceptable', 'pAccept', 'proposable', 'pEnd', 'name']);
  const acceptable = acceptableOutcomes(options);
  const proposable = options.proposable === undefined ? undefined : checkList('proposable', options.proposable);
  const pEnd = checkNumber('limitedOutcomes: pEnd', options.pEnd ?? 0, PROBABILITY);

  const offering: OfferingPolicy = {
    create({ ufun, space, rng, use }) {
      const listed = proposable ?? use(acceptable).flatMap(({ outcome, chance }) => (chance > 0 ? [outcome] : []));
      const outcomes = listed.map((outcome) => space.validate(outcome));
      outcomes.sort((a, b) => ufun.evaluate(b) - ufun.evaluate(a));
      const utilities = outcomes.map((outcome) => ufun.evaluate(outcome));
      return (state) => {
        const count = countAtLeast(utilities, ufun.rationalFloor(state));
        return count > 0 ? outcomes[rng.int(count)]! : null;
      };
    },
  };
  const acceptance: Condition = {
    create({ space, rng, use }) {
      const chances = new Map(use(acceptable).map(({ outcome, chance }) => [space.key(outcome), chance]));
      return ({ offer }) => {
        const chance = chances.get(space.key(offer)) ?? 0;
        return chance > 0 && rng.next() < chance;
      };
    },
  };
  return composeStrategy(nameOf('limitedOutcomes', options), { offering, acceptance, walkAway: withProbability(pEnd) });
}

function acceptableOutcomes(options: LimitedOutcomesOptions): Part<{ outcome: Outcome; chance: number }[]> {
  const { acceptable = 10, pAccept = 1 } = options;
  const checkChance = (chance: unknown) => checkNumber('limitedOutcomes: pAccept', chance, PROBABILITY);
  if (typeof acceptable === 'number') {
    const count = checkNumber('limitedOutcomes: acceptable', acceptable, {
      integer: true,
      min: 1,
      max: limits.returnedOutcomes,
    });
    const chance = checkChance(pAccept);
    return {
      create({ ufun, rng }) {
        const drawn = inverterOf(ufun).several(ufun.reservedValue, Infinity, count, rng);
        return drawn.map((outcome) => ({ outcome, chance }));
      },
    };
  }
  const outcomes = checkList('acceptable', acceptable);
  if (Array.isArray(pAccept) && pAccept.length !== outcomes.length) {
    throw invalidOption('limitedOutcomes: pAccept', `one probability, or a list of ${outcomes.length}`, pAccept);
  }
  const entries = outcomes.map((outcome, at) => ({
    outcome,
    chance: checkChance(Array.isArray(pAccept) ? pAccept[at] : pAccept),
  }));
  return { create: () => entries };
}

/** Returns copies, so that the strategy stays as it was made. */
function checkList(option: string, outcomes: readonly Outcome[]): Outcome[] {
  if (Array.isArray(outcomes) && outcomes.every(isRecord))
    return outcomes.map((outcome) => ({ ...outcome }) as Outcome);
  throw invalidOption(`limitedOutcomes: ${option}`, 'a list of outcomes', outcomes);
}
