import type { Condition } from '../../components/part.ts';
import { delayPart } from '../../components/prospects/delay.ts';
import { prospectsPart } from '../../components/prospects/prospects.ts';

/** A partner may surprise, so the party stays until no deal has lost this share of what it could gain at most. */
const STAKE = 0.04;

/** Holds when the reserved value is fading, and no deal that is expected later pays more than it does now. */
export const isHopeless: Condition = {
  create({ use, ufun }) {
    const [prospects, delayAt] = [use(prospectsPart), use(delayPart)];
    return (state) => {
      const delay = delayAt(state);
      if (delay === undefined) return false;
      const { floor, room, countdown } = prospects;
      const noDeal = ufun.evaluate(null, state);
      const isFading = noDeal > ufun.evaluate(null, countdown.timeAt(countdown.last));
      const isSpent = ufun.reservedValue - noDeal >= STAKE * (ufun.evaluate(room.inverter.best(), state) - noDeal);
      return isFading && isSpent && delay.waiting <= floor + room.inverter.rounding;
    };
  },
};
