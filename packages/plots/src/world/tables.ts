import { percent, showIssueValue } from '@counteroffer/core/internal';
import { decimal } from '../frame/format.ts';
import type { Markup } from '../frame/markup.ts';
import { type Column, numeric, table } from '../frame/table.ts';
import { type ContractOutline, type FactoryOutline, type Outline, total } from './outline.ts';
import type { PlottedBreach } from './result.ts';

const whole = (number: number) => (Math.round(number) || 0).toLocaleString('en').replace(/^-/, '−');

export function scoreTable({ scores }: Outline): Markup {
  return table<Outline['scores'][number]>(
    [
      { title: 'Agent', cell: ({ agent }) => agent },
      numeric('Score', ({ score }) => decimal(score)),
      numeric('Factories', ({ nFactories }) => nFactories),
    ],
    scores,
  );
}

export function factoryTable({ factories, totals, breaches }: Outline): Markup {
  const rows = factories.map((factory, at) => ({ ...factory, at }));
  type Row = (typeof rows)[number];
  // Where breaches are listed, bankruptcies are too.
  const hasBankrupts = !breaches && factories.some(({ bankruptOn }) => bankruptOn !== null);
  return table<Row>(
    [
      { title: 'Factory', cell: ({ id }) => id },
      numeric('Level', ({ level }) => level),
      { title: 'Agent', cell: ({ agent }) => agent },
      numeric('Score', ({ score }) => decimal(score)),
      numeric('Initial', ({ initialBalance }) => whole(initialBalance)),
      numeric('Final', ({ balance }) => whole(balance)),
      numeric('Units made', ({ produced }) => whole(total(produced))),
      ...totals.map(([title, amounts]) => numeric<Row>(title, ({ at }) => whole(amounts[at]!))),
      numeric('Days in breach', ({ isInBreach }) => whole(isInBreach.filter(Boolean).length)),
      ...(hasBankrupts ? [numeric<Row>('Bankrupt on day', ({ bankruptOn }) => bankruptOn ?? '')] : []),
    ],
    rows,
  );
}

export function bankruptcyTable(bankrupts: readonly FactoryOutline[]): Markup {
  return table<FactoryOutline>(
    [
      numeric('Day', ({ bankruptOn }) => bankruptOn ?? ''),
      { title: 'Factory', cell: ({ id }) => id },
      { title: 'Agent', cell: ({ agent }) => agent },
      numeric('Balance that morning', ({ balances, bankruptOn, initialBalance }) =>
        whole(balances[bankruptOn! - 1] ?? initialBalance),
      ),
    ],
    bankrupts.toSorted((a, b) => a.bankruptOn! - b.bankruptOn!),
  );
}

export function breachTable(breaches: readonly PlottedBreach[]): Markup {
  return table<PlottedBreach>(
    [
      numeric('Day', ({ day }) => day),
      { title: 'By', cell: ({ agent }) => agent },
      { title: 'Against', cell: ({ victim }) => victim },
      { title: 'Kind', cell: ({ kind }) => kind },
      numeric('Share not met', ({ level }) => percent(level)),
      numeric('Contract', ({ contract }) => contract),
    ],
    breaches,
  );
}

/** Where breaches are listed, they name their contracts, and a contract may be met in part. */
export function contractTable({ contracts, breaches }: Outline): Markup {
  const detail = (column: Column<ContractOutline>) => (breaches ? [column] : []);
  return table<ContractOutline>(
    [
      ...detail(numeric('Contract', ({ id }) => id ?? '')),
      numeric('Day', ({ agreedOn }) => agreedOn),
      { title: 'Seller', cell: ({ seller }) => seller },
      { title: 'Buyer', cell: ({ buyer }) => buyer },
      ...detail({ title: 'Product', cell: ({ good }) => good ?? '' }),
      numeric('Quantity', ({ quantity }) => quantity),
      numeric('Unit price', ({ unitPrice }) => showIssueValue(unitPrice)),
      numeric('Delivery day', ({ deliveryDay }) => deliveryDay),
      { title: 'Status', cell: ({ status }) => status },
      ...detail(numeric('Delivered', ({ delivered }) => delivered ?? '')),
    ],
    contracts,
    200_000,
  );
}
