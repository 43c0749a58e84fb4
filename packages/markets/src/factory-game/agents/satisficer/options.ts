/** What `satisficerAgent` takes. */
export interface SatisficerOptions {
  /** The share of its lines that it plans on, before it allows for narrower levels. Default: 1. */
  readonly productivity?: number;
  /** The markup over break-even that it asks for. It signs at up to half of that on the wrong side. Default: 0.15. */
  readonly profit?: number;
  /** How far past the trading price it concedes when it is asked, as a share of that. Default: 0.02. */
  readonly acceptableLoss?: number;
  /** The width of the prices that it asks about, as a share of the trading price. Default: 0.4. */
  readonly priceRange?: number;
  /** It concedes on the price by the time to this power. Default: 1. */
  readonly priceExponent?: number;
  /** Likewise, it comes to accept fewer units than its plan has room for. Default: 0, for any number from the start. */
  readonly quantityExponent?: number;
  /** Likewise, it comes to accept days further from the one that it offers. Default: 0, for any day from the start. */
  readonly dayExponent?: number;
  /** The trade that it counts on, as a multiple of a competitor's; `Infinity` for all of its level's. Default: 1. */
  readonly marketShare?: number;
  /** How many days ahead it asks about. Default: 5. */
  readonly horizon?: number;
}
