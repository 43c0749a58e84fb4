// The ledger accounts that belong to no trader.
export const BANK = 'bank';
export const INSURER = 'insurer';
/** It collects fines. */
export const SOCIETY = 'society';
/** It holds goods and money that are on their way. */
export const TRANSIT = 'transit';

export const INSTITUTIONS: readonly string[] = [BANK, INSURER, SOCIETY, TRANSIT];

export function hiddenAccountOf(factory: string): string {
  return `hidden:${factory}`;
}
