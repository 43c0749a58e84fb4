import { showAmount } from '../internals.ts';
import type { EndView } from './view.ts';

export interface Verdict {
  readonly title: string;
  readonly text: string;
  readonly isGood: boolean;
}

/** How a negotiation ended and how good that was, in words. */
export function verdictOf({ summary, endedBy, better }: EndView): Verdict {
  const { session, parties, frontier, exact } = summary;
  const line = exact ? 'the Pareto frontier' : 'the approximate frontier';
  const distance = showDistance(session.distance.pareto);
  if (session.agreement === null) {
    const title =
      session.status === 'timedOut' || endedBy === null ? 'Time ran out' : `${parties[endedBy]!.name} walked away`;
    if (better) return { title, text: `That is ${distance} from ${line}: there was a deal to be had.`, isGood: false };
    return { title, text: `${exact ? 'There was' : 'The search found'} no deal that beats none.`, isGood: true };
  }
  if (!session.rational) {
    const gap = frontier.length > 0 ? ` It lies ${distance} from ${line}.` : '';
    return {
      title: 'A deal that one should have refused',
      text: `One party is better off with no deal.${gap}`,
      isGood: false,
    };
  }
  if (better) {
    return { title: `A deal ${distance} from ${line}`, text: 'Something was left on the table.', isGood: false };
  }
  const nash =
    session.distance.nash === 0
      ? 'It is the Nash point.'
      : `It lies ${showDistance(session.distance.nash)} from the Nash point.`;
  const claim = exact ? 'No other deal is' : 'No deal was found that is';
  return {
    title: `A deal on ${line}`,
    text: `${claim} better for one and as good for the other. ${nash}`,
    isGood: true,
  };
}

/** Three decimals would show a small distance as none. */
function showDistance(distance: number): string {
  return distance > 0 && distance < 0.001 ? distance.toPrecision(1) : showAmount(distance);
}
