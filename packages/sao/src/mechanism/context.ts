import type { Outcome } from '@counteroffer/core';
import { knownUfuns } from './known-ufuns.ts';
import type { NegotiatorContext } from './negotiator.ts';
import type { Seat, Settings } from './settings.ts';

/** All that a party is told as it is set up. `seats` is everyone who has ever joined, and `nParties` those present. */
export function contextOf<O extends Outcome>(
  settings: Settings<O>,
  party: number,
  seats: readonly Seat<O>[] = settings.seats,
  nParties = seats.length,
): NegotiatorContext<O> {
  const seat = seats[party]!;
  const { space, rng, rules } = settings;
  const { ufun, partnerUfun, partyUfuns } = knownUfuns(seats, party, settings);
  return {
    ufun,
    space,
    rng: rng.stream(party),
    party,
    nParties,
    nSteps: seat.nSteps,
    timeLimit: seat.timeLimit,
    turnTimeLimit: seat.turnTimeLimit,
    maxWait: rules.maxWait,
    annotation: rules.annotation,
    privateAnnotation: seat.annotation,
    partyNames: rules.showNames ? seats.map(({ name, strategy }) => String(name ?? strategy.name)) : undefined,
    partnerUfun,
    partyUfuns,
    storage: seat.storage,
  };
}
