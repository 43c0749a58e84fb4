import type { Time } from '@counteroffer/core';
import { offerHistory } from '../../components/history.ts';
import type { Condition, OfferingPolicy } from '../../components/part.ts';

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

/** From a relative time on, offers the best offer received, if that is rational. */
export function offerBestReceived(from: number, otherwise: OfferingPolicy): OfferingPolicy {
  return {
    create({ ufun, use }) {
      const history = use(offerHistory);
      const offer = use(otherwise);
      return (state) => {
        const best = hasCome(from, HANDING_TURNS, state) ? history.bestReceived : undefined;
        return best && best.utility >= ufun.rationalFloor(state) ? best.outcome : offer(state);
      };
    },
  };
}

/** From a relative time on, holds for an offer that is as good as any before it. */
export function acceptBestReceived(from: number): Condition {
  return {
    create({ ufun, use }) {
      const history = use(offerHistory);
      return (state) =>
        hasCome(from, HANDING_TURNS, state) &&
        ufun.evaluate(state.offer) >= (history.bestReceived?.utility ?? -Infinity);
    },
  };
}
