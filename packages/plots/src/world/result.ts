// Structural types, since a result that was read from JSON is drawn too, and this package imports no game.

/** What the results of all games have. */
export interface PlottedRun {
  readonly nDays: number;
  readonly scores: readonly { readonly agent: string; readonly score: number; readonly nFactories: number }[];
  readonly factories: readonly {
    readonly id: string;
    readonly level: number;
    readonly agent: string;
    readonly initialBalance: number;
    readonly balance: number;
    readonly score: number;
    readonly bankruptOn: number | null;
  }[];
  readonly nNegotiations: number;
  readonly faults: readonly { readonly message: string }[];
}

export interface PlottedContract {
  readonly agreedOn: number;
  readonly seller: string;
  readonly buyer: string;
  readonly quantity: number;
  readonly unitPrice: number;
  readonly deliveryDay: number;
  readonly status: string;
}

/** One that breaches refer to, and that may be met in part. */
export interface JudgedContract extends PlottedContract {
  readonly id: number;
  readonly good: string;
  readonly delivered: number;
}

export interface PlottedBreach {
  readonly day: number;
  readonly agent: string;
  readonly kind: string;
  readonly level: number;
  readonly victim: string;
  readonly contract: number;
}

interface Volume {
  readonly quantity: number;
  readonly value: number;
}

/** What is drawn of a supply chain's result. */
export interface PlottedWorld extends PlottedRun {
  readonly catalogPrices: readonly number[];
  readonly days: readonly {
    readonly tradingPrices: readonly number[];
    readonly traded: readonly Volume[];
    readonly factories: readonly {
      readonly balance: number;
      readonly produced: number;
      readonly shortfall: number;
      readonly breachLevel: number;
    }[];
  }[];
  readonly contracts: readonly PlottedContract[];
}

/** What is drawn of a factory game's result. */
export interface PlottedFactoryGame extends PlottedRun {
  readonly game: 'factory-game';
  readonly catalogPrices: readonly number[];
  readonly days: readonly {
    readonly tradingPrices: readonly number[];
    readonly traded: readonly Volume[];
    readonly factories: readonly {
      readonly balance: number;
      readonly production: { readonly produced: number; readonly failures: readonly unknown[] };
    }[];
  }[];
  readonly contracts: readonly (JudgedContract & { readonly requester: string | null })[];
  readonly breaches: readonly PlottedBreach[];
  readonly spotPurchases: readonly { readonly factory: string; readonly quantity: number }[];
}

/** What is drawn of an open market's result. */
export interface PlottedOpenMarket extends PlottedRun {
  readonly game: 'open-market';
  readonly products: readonly { readonly name: string; readonly catalogPrice: number | null }[];
  readonly days: readonly {
    readonly traded: readonly Volume[];
    readonly factories: readonly {
      readonly balance: number;
      readonly loans: number;
      readonly produced: Readonly<Record<string, number>>;
      readonly nProductionFailures: number;
    }[];
  }[];
  readonly contracts: readonly JudgedContract[];
  readonly breaches: readonly PlottedBreach[];
}

/** The result of a supply chain, a factory game or an open market. */
export type AnyPlottedWorld = PlottedWorld | PlottedFactoryGame | PlottedOpenMarket;
