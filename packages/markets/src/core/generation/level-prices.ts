const RAW_MATERIAL_PRICE = 10;

/** What fixes the price of a level's output. */
export interface LevelMarkup {
  /** The production cost of each of its factories. */
  readonly costs: readonly number[];
  readonly margin: number;
  /** The units that a run takes and gives. Default: one for one. */
  readonly process?: { readonly inputs: number; readonly outputs: number };
}

/**
 * The nominal prices of a generated chain, by product and day, at which even a level's dearest factory earns the
 * margin; and the initial balance on each level, for a multiple `cash` of a factory's share of its costs.
 */
export function priceLevels(levels: readonly LevelMarkup[], supply: readonly number[], cash: number) {
  // A day without supply is priced as if it had one unit.
  let units = supply.map((total) => Math.max(1, total));
  let values = units.map((total) => RAW_MATERIAL_PRICE * total);
  const prices = [units.map(() => RAW_MATERIAL_PRICE)];
  const initialBalances = levels.map(({ costs, margin, process: { inputs, outputs } = { inputs: 1, outputs: 1 } }) => {
    const dearest = costs.reduce((a, b) => Math.max(a, b));
    const runs = units.map((taken) => taken / inputs);
    const daily = values.map((value, day) => value + dearest * runs[day]!);
    units = runs.map((count) => count * outputs);
    values = daily.map((cost) => Math.max(1, Math.ceil(cost * (1 + margin))));
    prices.push(values.map((value, day) => Math.ceil(value / units[day]!)));
    const total = daily.reduce((before, cost, day) => (supply[day]! > 0 ? before + cost : before), 0);
    return Math.ceil(cash * Math.ceil(total / costs.length));
  });
  return { prices, initialBalances };
}

/** A1, A2, … on the first level, B1, … on the second. */
export function factoryId(level: number, at: number): string {
  return `${String.fromCharCode(65 + level)}${at + 1}`;
}
