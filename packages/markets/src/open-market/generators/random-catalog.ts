import { CounterofferError } from '@counteroffer/core';
import { MOST_MONEY } from '../../core/negotiation/term-choices.ts';
import { sum } from '../../core/terms.ts';
import type { ProcessSpec } from '../production/catalog.ts';
import type { RandomDraws } from './random-options.ts';

export interface PricedProduct {
  readonly name: string;
  readonly level: number;
  readonly catalogPrice: number;
}

/** The products of each level, raw ones first, and the processes that make all but those. */
export function drawCatalog(draws: RandomDraws): { levels: PricedProduct[][]; processes: ProcessSpec[] } {
  const raw = draws.list('nRawProducts', (at) => ({
    name: `p0.${at}`,
    level: 0,
    catalogPrice: draws.draw('rawPrice'),
  }));
  const levels = [raw];
  const processes: ProcessSpec[] = [];
  const [lastLevel, bias] = [draws.draw('nMiddleLevels') + 1, draws.draw('bias')];
  const meanRunCost = sum(draws.range('runCost')) / 2;

  for (let level = 1; level <= lastLevel; level++) {
    const names = draws.list(level === lastLevel ? 'nFinalProducts' : 'nMiddleProducts', (at) => `p${level}.${at}`);
    const made = draws.list('nProcesses', (at) => {
      const inputs = drawInputs(draws, levels, bias).map((product) => ({
        ...product,
        quantity: draws.draw('inputQuantity'),
      }));
      const outputs = draws
        .sample('nOutputs', names)
        .map((product) => ({ product, quantity: draws.draw('outputQuantity'), at: draws.draw('outputAt') }));
      processes.push({
        name: `process ${level}.${at}`,
        inputs: inputs.map(({ name, quantity }) => ({ product: name, quantity, at: draws.draw('inputAt') })),
        outputs,
      });
      const cost = sum(inputs.map(({ catalogPrice, quantity }) => catalogPrice * quantity)) + meanRunCost;
      return { outputs, unitPrice: (cost * (1 + draws.draw('margin'))) / sum(outputs.map(({ quantity }) => quantity)) };
    });
    levels.push(
      names.flatMap((name) => {
        const prices = made
          .filter(({ outputs }) => outputs.some(({ product }) => product === name))
          .map((one) => one.unitPrice);
        return prices.length === 0
          ? []
          : [{ name, level, catalogPrice: checkPrice(sum(prices) / prices.length, level) }];
      }),
    );
  }
  return { levels, processes };
}

function drawInputs(draws: RandomDraws, levels: readonly PricedProduct[][], bias: number): PricedProduct[] {
  const [older, below] = [levels.slice(0, -1).flat(), levels.at(-1)!];
  // The older products' share falls from their share of all, at a bias of 0, to none.
  const olderShare = ((1 - bias) * older.length) / ((1 - bias) * older.length + below.length);
  const pools = [draws.rng.shuffle(older), draws.rng.shuffle(below)] as const;
  const picks = draws.list('nInputs', () => {
    const isOlder = bias < 1 && pools[0].length > 0 && (pools[1].length === 0 || draws.rng.next() < olderShare);
    return pools[isOlder ? 0 : 1].pop();
  });
  return picks.filter((product) => product !== undefined);
}

function checkPrice(price: number, level: number): number {
  if (price <= MOST_MONEY) return price;
  const mend = 'Lower nMiddleLevels, nInputs or inputQuantity.';
  throw new CounterofferError(
    'too-large',
    `Prices on level ${level} would pass ${MOST_MONEY.toExponential()}. ${mend}`,
  );
}
