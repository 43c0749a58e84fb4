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
  /** It concedes by the time to this power. Default: 1. */
  readonly exponent?: number;
  /** How many days ahead it asks about. Default: 5. */
  readonly horizon?: number;
}
