/** What everyone learns of a factory on a report day. */
export interface FinancialReport {
  readonly day: number;
  readonly factory: string;
  readonly cash: number;
  /** Its stock at trading prices. In a supply chain it is 0, unless the rule `publishAssets` is on. */
  readonly assets: number;
  /** The share of its days so far, or in a factory game of its deliveries and payments, on which it fell short. */
  readonly breachProbability: number;
  /** The mean shortfall over all of those, as a share of what was due. */
  readonly breachLevel: number;
  readonly isBankrupt: boolean;
}
