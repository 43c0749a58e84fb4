import { CounterofferError } from '@counteroffer/core';

const trade = ({ product, quantity, day, unit_price }) => ({
  product,
  quantity,
  deliveryDay: day,
  unitPrice: unit_price,
});

const OPERATIONS = {
  pay: (simulator, { amount, day, check }) => simulator.pay(amount, day, { check }),
  receive: (simulator, { amount, day }) => simulator.receive(amount, day),
  transport: (simulator, { product, quantity, day, check }) => simulator.transport(product, quantity, day, { check }),
  buy: (simulator, op) => simulator.buy(trade(op), { check: op.check }),
  sell: (simulator, op) => simulator.sell(trade(op), { check: op.check }),
  reserve: (simulator, { product, quantity, day }) => simulator.reserve(product, quantity, day),
  schedule: (simulator, { quantity, days, method, check }) => simulator.schedule(quantity, { days, method, check }),
  fix_before: (simulator, { day }) => simulator.fixBefore(day),
  set_state: (simulator, { day, stock, balance, lines }) => simulator.setState(day, { stock, balance, lines }),
  bookmark: (simulator) => simulator.bookmark(),
  rollback: (simulator) => simulator.rollback(),
  delete_bookmark: (simulator) => simulator.deleteBookmark(),
};

export const OPERATION_NAMES = Object.keys(OPERATIONS);

/** Applies an operation that is given as data. The result is true, false or 'error'. */
export function apply(simulator, op) {
  try {
    return OPERATIONS[op.op](simulator, op) ?? true;
  } catch (error) {
    if (error instanceof CounterofferError) return 'error';
    throw error;
  }
}

/** All that a simulator says, by day. */
export function tablesOf(simulator, nProducts = 3) {
  const products = [...new Array(nProducts).keys()];
  const byDay = (read) => Array.from({ length: simulator.nDays }, (_, day) => read(day));
  return {
    balances: byDay((day) => simulator.balanceOn(day)),
    stocks: products.map((product) => byDay((day) => simulator.stockOn(product, day))),
    available: products.map((product) => byDay((day) => simulator.availableOn(product, day))),
    lines: byDay((day) => simulator.linesOn(day)),
  };
}
