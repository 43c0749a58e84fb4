import type { Outcome } from '@counteroffer/core';
import { inverterOf } from '@counteroffer/preferences/internal';
import { offerHistory } from '../../components/history.ts';
import type { PartContext, Target } from '../../components/part.ts';
import type { State } from '../../mechanism/negotiator.ts';
import type { Character } from './character.ts';
import { floorOf } from './floors.ts';
import type { SparringHabit } from './habits.ts';
import { scaleOf } from './scale.ts';

/** A change in an offer's worth, as a share of the scale, that a partner who punishes takes notice of. */
const NOTICED = 0.05;
/** How much of a grudge is left after the next offer. */
const MEMORY = 0.9;

/** What a habit does to the demand, set up for one session. */
type Adjustment = (character: Character, context: PartContext) => (demand: number, state: State) => number;

const wavers: Adjustment = ({ dip, dips }, context) => {
  const depth = dip * scaleOf(context).width;
  // Another phase in each session, so that a tuner cannot learn when the dips come.
  const phase = context.rng.next();
  return (demand, { relativeTime }) => {
    const cycles = relativeTime * dips;
    const wave = Math.abs(2 * ((cycles + phase) % 1) - 1);
    return demand - depth * wave * wave * wave * Math.min(cycles, 1);
  };
};

const reciprocates: Adjustment = ({ response }, context) => {
  const history = context.use(offerHistory);
  const { top } = scaleOf(context);
  return (demand) => {
    const { bestReceived, received } = history;
    return bestReceived ? Math.min(demand, top - response * (bestReceived.utility - received[0]!.utility)) : demand;
  };
};

const punishes: Adjustment = ({ response }, context) => {
  const { top, width } = scaleOf(context);
  let first: number | undefined;
  let previous = -Infinity;
  let grudge = 0;
  const observe = (offer: Outcome) => {
    const utility = context.ufun.evaluate(offer);
    first ??= utility;
    const offends = utility < first + NOTICED * width || utility < previous - NOTICED * width;
    grudge = MEMORY * grudge + (offends ? 1 - MEMORY : 0);
    previous = utility;
  };
  context.use({ create: () => ({ observe }) });
  return (demand) => demand + response * grudge * (top - demand);
};

const hurries: Adjustment = ({ haste }, { ufun }) => {
  if (ufun.discounts.length === 0) return (demand) => demand;
  const best = inverterOf(ufun).best();
  const top = ufun.evaluate(best);
  return (demand, state) => demand - haste * Math.min(Math.max(top - ufun.evaluate(best, state), 0), Number.MAX_VALUE);
};

const ADJUSTMENTS: Partial<Record<SparringHabit, Adjustment>> = { wavers, reciprocates, punishes, hurries };

/** The least that a partner offers itself: a curve from its best outcome to its floor, which its habits then bend. */
export function demandOf(character: Character): Target {
  const { habits, exponent } = character;
  const floorPart = floorOf(character);
  const goesByTime = !habits.includes('countsOffers') || habits.includes('holdsOut');
  return {
    create(context) {
      const { top } = scaleOf(context);
      const floorAt = context.use(floorPart);
      const adjustments = habits.flatMap((habit) => ADJUSTMENTS[habit]?.(character, context) ?? []);
      return (state) => {
        let demand = floorAt(state);
        if (goesByTime) demand = top - (top - demand) * state.relativeTime ** exponent;
        for (const adjust of adjustments) demand = adjust(demand, state);
        return demand;
      };
    },
  };
}

/** The least that a partner accepts before its endgame: its demand, unless it bluffs or reneges. */
export function barOf({ habits, bluff, withheld }: Character, demand: Target): Target {
  const [bluffs, reneges] = [habits.includes('bluffs'), habits.includes('reneges')];
  if (!bluffs && !reneges) return demand;
  return {
    create(context) {
      const { top, width } = scaleOf(context);
      const demandAt = context.use(demand);
      if (bluffs) return (state) => demandAt(state) - bluff * width * state.relativeTime ** 10;
      return (state) => top - (1 - withheld) * Math.min(top - demandAt(state), width);
    },
  };
}
