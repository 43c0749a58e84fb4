import type { Time } from '@counteroffer/core';
import { acceptAbove } from '../../components/acceptance.ts';
import type { StrategyParts } from '../../components/compose.ts';
import { anyOf } from '../../components/conditions.ts';
import { offerHistory, type PastOffer } from '../../components/history.ts';
import type { Condition, OfferingPolicy, Part, Target } from '../../components/part.ts';
import type { Character } from './character.ts';
import { scaleOf } from './scale.ts';

/** Whether it is time, or at most so many turns are left at the pace so far. That serves for steps and for seconds. */
function hasCome(from: number, turns: number, { step, relativeTime }: Time): boolean {
  return relativeTime >= from || (1 - relativeTime) * (step + 1) < (turns + 0.5) * relativeTime;
}

/** Holds for any offer from a relative time on, and in the last turn. */
export function acceptAtEnd(from: number): Condition {
  return { create: () => (state) => hasCome(from, 1, state) };
}

/** The second mover's last offer gets no answer, so handing back starts a turn earlier. */
const HANDING_TURNS = 2;

/** The best offer received, once the endgame has come and if it is worth enough. */
function fallbackOf({ endgame, leastWorth }: Character): Part<(time: Time) => PastOffer | undefined> {
  return {
    create(context) {
      const { top, width } = scaleOf(context);
      const least = top - (1 - leastWorth) * width;
      const history = context.use(offerHistory);
      return (time) => {
        const best = hasCome(endgame, HANDING_TURNS, time) ? history.bestReceived : undefined;
        return best && best.utility >= Math.max(least, context.ufun.rationalFloor(time)) ? best : undefined;
      };
    },
  };
}

/** Adds an endgame in which a strategy offers the best offer that it has received, and accepts what is as good. */
export function handingBack(character: Character, offering: OfferingPolicy, acceptance: Condition): StrategyParts {
  const fallback = fallbackOf(character);
  const asGood: Target = {
    create({ use }) {
      const bestAt = use(fallback);
      return (state) => bestAt(state)?.utility ?? Infinity;
    },
  };
  return {
    offering: {
      create({ use }) {
        const [bestAt, offer] = [use(fallback), use(offering)];
        return (state) => bestAt(state)?.outcome ?? offer(state);
      },
    },
    acceptance: anyOf(acceptance, acceptAbove(asGood)),
  };
}
