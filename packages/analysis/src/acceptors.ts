/** For each offer, the parties that accepted it, each once and in the order in which they did. */
export function acceptorsOf(
  nOffers: number,
  acceptances: readonly { readonly party: number; readonly offer: number }[],
): number[][] {
  const acceptors = Array.from({ length: nOffers }, (): number[] => []);
  for (const { party, offer } of acceptances)
    if (acceptors[offer]?.includes(party) === false) acceptors[offer].push(party);
  return acceptors;
}
