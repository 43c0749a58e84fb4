import type { Ufun } from '@counteroffer/preferences';
import type { State } from '../../mechanism/negotiator.ts';
import type { Part } from '../part.ts';
import { PayoffScale } from '../planning/payoff-scale.ts';
import { type Prospects, prospectsPart } from './prospects.ts';

/** The moments that are weighed against each other, as shares of the time that is left. */
const HORIZONS = [0.02, 0.1, 0.3, 1];
/** The loss that a partner may be talked into at once, and that it gives up besides at the deadline. */
const SLACK = 0.1;
/** Over a wait it is expected to concede `DRIFT · √wait`, and this many times as fast as it has lately. */
const DRIFT = 0.15;
const ACCELERATION = 2;
/** The shares that are counted on of a gain that is expected later, and of one that seems in reach now. */
const FAITH_LATER = 0.83;
const FAITH_NOW = 0.6;
/** Holding out is given up by this many times the share of the stake that the discount will have taken by the next turn. */
const HASTE = 3;

/** What a discount makes of waiting, on one turn. */
export interface Delay {
  /** The utility that pays as much now as the best deal expected at any later time. */
  readonly waiting: number;
  /** From 0 to 1: how far the discount has made the party give up holding out. */
  readonly hurry: number;
  /** The most that is worth asking for now. */
  readonly aim: number;
}

function delayOf(ufun: Ufun, prospects: Prospects, state: State): Delay {
  const { countdown, bestReceived, floor, room } = prospects;
  const { progress, last } = countdown;
  const now = new PayoffScale(ufun, state);
  const pace = prospects.pace();
  let waiting = -Infinity;
  for (const horizon of HORIZONS) {
    const wait = Math.max(0, last - progress) * horizon;
    const further = (horizon === 1 ? SLACK : 0) + DRIFT * Math.sqrt(wait) + ACCELERATION * pace * wait;
    const expected = bestReceived + FAITH_LATER * (prospects.hope(further) - bestReceived);
    waiting = Math.max(
      waiting,
      now.utilityFor(new PayoffScale(ufun, countdown.timeAt(progress + wait)).payoffOf(expected)),
    );
  }

  const lost = room.high - new PayoffScale(ufun, countdown.timeAt(countdown.next)).payoffOf(room.high);
  const cost = room.high > floor ? Math.max(0, lost) / (room.high - floor) : 0;
  const hurry = Math.min(1, HASTE * cost);
  const inReach = bestReceived + FAITH_NOW * (prospects.hope(SLACK) - bestReceived);
  return { waiting, hurry, aim: Math.max(waiting, room.high - hurry * (room.high - inReach)) };
}

/** Gives `undefined` for a ufun without discounts. It is worked out once for each state. */
export const delayPart: Part<(state: State) => Delay | undefined> = {
  create({ ufun, use }) {
    const prospects = use(prospectsPart);
    let seen: State | undefined;
    let delay: Delay | undefined;
    return (state) => {
      if (ufun.discounts.length > 0 && state !== seen) delay = delayOf(ufun, prospects.at(state), state);
      seen = state;
      return delay;
    };
  },
};
