// All that the reports know of each game.
import { invalidOption } from '@counteroffer/core/internal';
import { legible } from '../frame/markup.ts';
import type { Point } from '../frame/thin.ts';
import { type Outline, type ProductOutline, total } from './outline.ts';
import type { AnyPlottedWorld, PlottedFactoryGame, PlottedOpenMarket, PlottedWorld } from './result.ts';

export function outlineOf(owner: string, world: AnyPlottedWorld): Outline {
  function checked<World>(expected: string, own: readonly (keyof World & string)[]): World {
    const lists = ['scores', 'factories', 'days', 'contracts', 'faults', ...own];
    if (lists.every((name) => Array.isArray(world?.[name as keyof typeof world]))) return world as World;
    throw invalidOption(`${owner}: the result`, `that of ${expected}'s run`, world);
  }
  switch ((world as { game?: string } | null)?.game) {
    case 'factory-game':
      return factoryGame(checked('a factory game', ['catalogPrices', 'breaches', 'spotPurchases']));
    case 'open-market':
      return openMarket(checked('an open market', ['products', 'breaches']));
    default:
      return supplyChain(checked('a supply chain', ['catalogPrices']));
  }
}

function supplyChain(world: PlottedWorld): Outline {
  const books = booksOf(world);
  return {
    ...world,
    title: 'Supply chain',
    scoreNote: 'A score is the final balance over the initial one, so 1 is break-even.',
    nDaysPlayed: world.days.length,
    factories: world.factories.map((factory, at) => ({
      ...factory,
      balances: books[at]!.map(({ balance }) => balance),
      produced: books[at]!.map(({ produced }) => produced),
      isInBreach: books[at]!.map(({ breachLevel }) => breachLevel > 0),
    })),
    totals: [['Units short', books.map((days) => total(days.map(({ shortfall }) => shortfall)))]],
    priceTitle: 'Trading prices',
    products: chainProducts(world),
  };
}

function factoryGame(world: PlottedFactoryGame): Outline {
  const books = booksOf(world);
  const breachDays = breachDaysOf(world);
  const atSpot = new Map<string, number>();
  for (const { factory, quantity } of world.spotPurchases) atSpot.set(factory, (atSpot.get(factory) ?? 0) + quantity);
  return {
    ...world,
    title: 'Factory game',
    scoreNote:
      'A score is the gain, stock included, as a share of the initial balance. So 0 is break-even, or 1 under the rule scmlFaults.',
    nDaysPlayed: world.days.length,
    factories: world.factories.map((factory, at) => ({
      ...factory,
      balances: books[at]!.map(({ balance }) => balance),
      produced: books[at]!.map(({ production }) => production.produced),
      isInBreach: breachDays.get(factory.id)!,
    })),
    totals: [
      ['Failed runs', books.map((days) => total(days.map(({ production }) => production.failures.length)))],
      ['Bought at spot', world.factories.map(({ id }) => atSpot.get(id) ?? 0)],
    ],
    priceTitle: 'Trading prices',
    products: chainProducts(world),
    contracts: world.contracts.filter(({ requester }) => requester !== null),
  };
}

function openMarket(world: PlottedOpenMarket): Outline {
  const books = booksOf(world);
  const breachDays = breachDaysOf(world);
  return {
    ...world,
    title: 'Open market',
    scoreNote: world.factories.every(({ initialBalance }) => initialBalance > 0)
      ? 'A score is the gain as a share of the initial balance, so 0 is break-even.'
      : 'A score is the gain itself, since a factory began without money.',
    nDaysPlayed: world.days.length,
    factories: world.factories.map((factory, at) => ({
      ...factory,
      balances: books[at]!.map(({ balance }) => balance),
      produced: books[at]!.map(({ produced }) => total(Object.values(produced))),
      isInBreach: breachDays.get(factory.id)!,
    })),
    totals: [
      ['Failed runs', books.map((days) => total(days.map(({ nProductionFailures }) => nProductionFailures)))],
      ['Loans left', books.map((days) => days.at(-1)?.loans ?? 0)],
    ],
    priceTitle: 'Mean prices paid',
    products: world.products.map(({ name, catalogPrice }, product) => {
      const volumes = world.days.map(({ traded }) => traded[product]!);
      return {
        label: legible(name, 24),
        catalogPrice,
        prices: volumes.flatMap(({ quantity, value }, at): Point[] =>
          quantity > 0 ? [[at + 1, value / quantity]] : [],
        ),
        units: volumes.map(({ quantity }) => quantity),
      };
    }),
  };
}

/** By factory, and then day. */
function booksOf<Day>(world: {
  readonly factories: readonly unknown[];
  readonly days: readonly { readonly factories: readonly Day[] }[];
}): Day[][] {
  return world.factories.map((_, at) => world.days.map((day) => day.factories[at]!));
}

function breachDaysOf({ factories, days, breaches }: PlottedFactoryGame | PlottedOpenMarket): Map<string, boolean[]> {
  const flags = new Map(factories.map(({ id }) => [id, days.map(() => false)]));
  for (const { agent, day } of breaches) flags.get(agent)?.fill(true, day, day + 1);
  return flags;
}

function chainProducts({ catalogPrices, days }: PlottedWorld | PlottedFactoryGame): ProductOutline[] {
  const kinds = new Map([
    [0, ' (outside supply)'],
    [catalogPrices.length - 1, ' (outside demand)'],
  ]);
  return catalogPrices.map((catalogPrice, product) => ({
    label: `Product ${product}${kinds.get(product) ?? ''}`,
    catalogPrice,
    prices: [[0, catalogPrice], ...days.map((day, at): Point => [at + 1, day.tradingPrices[product]!])],
    units: days.map((day) => day.traded[product]!.quantity),
  }));
}
