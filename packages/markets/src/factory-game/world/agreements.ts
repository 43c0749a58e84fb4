import { checkChoice, checkNumber, checkOptions, invalidOption } from '@counteroffer/core/internal';
import { TERMS, type Terms } from '../../core/terms.ts';
import { TERM_LIMITS } from './negotiation/agendas.ts';
import type { Players } from './players.ts';

/** An agreement between two factories that is entered without being negotiated. */
export interface Agreement extends Terms {
  readonly seller: string;
  readonly buyer: string;
  /** Default: the seller's output. */
  readonly product?: number;
  /** Default: the seller. */
  readonly requester?: string | null;
}

/** So that a contract of an earlier run will do. */
const IGNORED = ['id', 'good', 'agreedOn', 'signingDay', 'status', 'delivered'];

/** Returns a copy with the defaults filled in. */
export function checkAgreement(agreement: Agreement, players: Players): Required<Agreement> {
  const known = ['seller', 'buyer', 'product', 'requester', ...TERMS, ...IGNORED];
  checkOptions<Record<string, unknown>>('An agreement', agreement as never, known);
  const { seller, buyer, quantity, deliveryDay, unitPrice } = agreement;
  const { factory } = players.get(seller);
  const { product = factory.level + 1 } = agreement;
  if (!factory.trades('sell', product))
    throw invalidOption("An agreement's product", 'one that its seller sells', product);
  if (buyer === seller || !players.get(buyer).factory.trades('buy', product)) {
    throw invalidOption("An agreement's buyer", `another factory that buys product ${product}`, buyer);
  }
  for (const term of TERMS) checkNumber(`An agreement's ${term}`, agreement[term], TERM_LIMITS[term]);
  const requester = checkChoice("An agreement's requester", agreement.requester ?? seller, [seller, buyer]);
  return { seller, buyer, product, requester, quantity, deliveryDay, unitPrice };
}
