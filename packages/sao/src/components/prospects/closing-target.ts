import { checkNumber, checkOptions, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import type { Target } from '../part.ts';
import { delayPart } from './delay.ts';
import { prospectsPart } from './prospects.ts';

/** It is all the way down when this many offers are left. */
const LAST_OFFERS = 1.2;
/** The way ends this far from the best recent offer toward the best of all, which may not be honoured. */
const TRUST = 0.45;
/** A partner that sees both ufuns waits for concessions more often than it needs them. */
const SHOWN_DEPTH = 0.7;

/** When and how far `closingTarget` comes down. */
export interface ClosingTargetOptions {
  /** With `n` offers in all, the way that it has come grows e-fold in each `closing · √n` of them. Default: 0.35. */
  readonly closing?: number;
  /** The share that it goes of the way to what it has been offered. Default: 1, or 0.7 where ufuns are shown. */
  readonly depth?: number;
}

/**
 * Asks for the best outcome until few offers are left, and then comes down to what the partner has offered. Most
 * partners are at their softest then, and have been shown nothing to hold out for. A discount brings it down sooner, as
 * far as to what waiting is worth.
 */
export function closingTarget(options: ClosingTargetOptions = {}): Target {
  checkStrayOptions('closingTarget', arguments, 1);
  checkOptions('closingTarget', options, ['closing', 'depth']);
  const { closing = 0.35 } = options;
  checkNumber('closingTarget: closing', closing, { above: 0 });
  if (options.depth !== undefined) checkNumber('closingTarget: depth', options.depth, PROBABILITY);
  const { depth: given } = options;
  return {
    create({ use, nParties, partnerUfun }) {
      const [prospects, delayAt] = [use(prospectsPart), use(delayPart)];
      const depth = given ?? (partnerUfun ? SHOWN_DEPTH : 1);
      return (state) => {
        const { countdown, floor, bestRecent, bestReceived, room } = prospects.at(state);
        const spare = Math.max(0, countdown.offersLeft - LAST_OFFERS);
        const way = depth * Math.exp(-spare / (closing * Math.sqrt(countdown.offersInAll)));
        // One partner's offer assures nothing where a third party must agree too.
        const bottom = nParties > 2 ? floor : bestRecent + TRUST * (bestReceived - bestRecent);
        const target = room.high - way * (room.high - bottom);
        // Whoever reads a target allows for rounding, which must not take it below the floor.
        return Math.max(floor + room.inverter.rounding, Math.min(target, delayAt(state)?.aim ?? target));
      };
    },
  };
}
