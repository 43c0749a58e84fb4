import type { Acceptance, Message, NegotiationResult, Offer } from '@counteroffer/sao';

/** Well within the longest line of a results file, even at three bytes each. */
const MOST_KEPT_CHARACTERS = 20_000_000;

interface KeptTrace {
  readonly offers: readonly Offer[];
  readonly offersLeftOut?: number;
  /** Their `offer` is an index among those that are kept. */
  readonly acceptances?: readonly Acceptance[];
  /** Their `nOffers` counts the offers that are kept. */
  readonly messages?: readonly Message[];
  readonly messagesLeftOut?: number;
}

/** The last of a game's offers and messages that fit a line of the results file. */
export function keptTrace(
  { offers, messages = [] }: Pick<NegotiationResult, 'offers' | 'messages'>,
  acceptances?: readonly Acceptance[],
): KeptTrace {
  const perOffer = acceptances?.length
    ? JSON.stringify(acceptances.at(-1)).length * (acceptances.length / offers.length)
    : 0;
  let [offersLeftOut, messagesLeftOut] = [offers.length, messages.length];
  for (let room = MOST_KEPT_CHARACTERS; offersLeftOut + messagesLeftOut > 0; ) {
    const message = messages[messagesLeftOut - 1];
    const isMessage = message?.nOffers === offersLeftOut;
    room -= JSON.stringify(isMessage ? message : offers[offersLeftOut - 1]).length + 1 + perOffer;
    if (room < 0) break;
    if (isMessage) messagesLeftOut--;
    else offersLeftOut--;
  }
  const kept = messages.slice(messagesLeftOut).map((it) => ({ ...it, nOffers: it.nOffers - offersLeftOut }));
  return {
    offers: offers.slice(offersLeftOut),
    ...(offersLeftOut > 0 && { offersLeftOut }),
    ...(acceptances && {
      acceptances: acceptances
        .map((it) => ({ ...it, offer: it.offer - offersLeftOut }))
        .filter(({ offer }) => offer >= 0),
    }),
    ...(kept.length > 0 && { messages: kept }),
    ...(messagesLeftOut > 0 && { messagesLeftOut }),
  };
}
