import { checkStrayOptions, percent, showCount, showIssueValue } from '@counteroffer/core/internal';
import { decimal } from '../frame/format.ts';
import { legible, Markup, markup } from '../frame/markup.ts';
import { headingOf, note, page, type ReportOptions, section } from '../frame/page.ts';
import { numeric, table } from '../frame/table.ts';
import { plotBalances, plotTrade } from './figures.ts';
import { checkWorld, type PlottedWorld } from './result.ts';

const MOST_FAULTS = 10;

const whole = (number: number) => (Math.round(number) || 0).toLocaleString('en').replace(/^-/, '−');

/** One self-contained HTML page with a supply chain's scores, balances, prices and trades. The default title is 'Supply chain'. */
export function worldReport(world: PlottedWorld, options: ReportOptions = {}): string {
  checkStrayOptions('worldReport', arguments, 2);
  checkWorld('worldReport', world);
  const { title, subtitle } = headingOf('worldReport', options, 'Supply chain');
  const { factories, days, nDays, contracts, nNegotiations, faults } = world;
  const size = `${showCount(factories.length)} factories · ${showCount(days.length)} of ${showCount(nDays)} days`;
  const share = nNegotiations > 0 ? `, ${percent(contracts.length / nNegotiations)} of the negotiations` : '';
  return page(legible(title, 200), [
    note([size, legible(subtitle, 400)].filter(Boolean).join(' · ')),
    section(
      'Scores',
      scoreTable(world),
      note('A score is the final balance over the initial one, so 1 is break-even.'),
    ),
    faults.length > 0 &&
      section(
        `Faults: ${showCount(faults.length)}`,
        faults.slice(0, MOST_FAULTS).map(({ message }) => markup`<p>${legible(message, 400)}</p>\n`),
      ),
    section('Balances', new Markup(plotBalances(world)), factoryTable(world)),
    section('Prices and trade', new Markup(plotTrade(world))),
    section(
      'Contracts',
      markup`<p>Agreements: ${showCount(contracts.length)}${share}.</p>`,
      contracts.length > 0 && contractTable(world),
    ),
  ]);
}

function scoreTable({ scores }: PlottedWorld): Markup {
  return table<PlottedWorld['scores'][number]>(
    [
      { title: 'Agent', cell: ({ agent }) => agent },
      numeric('Score', ({ score }) => decimal(score)),
      numeric('Factories', ({ nFactories }) => nFactories),
    ],
    scores,
  );
}

function factoryTable({ factories, days }: PlottedWorld): Markup {
  const rows = factories.map((factory, at) => ({ ...factory, books: days.map((day) => day.factories[at]!) }));
  type Row = (typeof rows)[number];
  const total = (title: string, amount: (day: Row['books'][number]) => number) =>
    numeric<Row>(title, ({ books }) => whole(books.reduce((sum, day) => sum + amount(day), 0)));
  const hasBankrupts = factories.some(({ bankruptOn }) => bankruptOn !== null);
  return table<Row>(
    [
      { title: 'Factory', cell: ({ id }) => id },
      numeric('Level', ({ level }) => level),
      { title: 'Agent', cell: ({ agent }) => agent },
      numeric('Score', ({ score }) => decimal(score)),
      numeric('Initial', ({ initialBalance }) => whole(initialBalance)),
      numeric('Final', ({ balance }) => whole(balance)),
      total('Units made', ({ produced }) => produced),
      total('Units short', ({ shortfall }) => shortfall),
      total('Days in breach', ({ breachLevel }) => Number(breachLevel > 0)),
      ...(hasBankrupts ? [numeric<Row>('Bankrupt on day', ({ bankruptOn }) => bankruptOn ?? '')] : []),
    ],
    rows,
  );
}

function contractTable({ contracts }: PlottedWorld): Markup {
  return table<PlottedWorld['contracts'][number]>(
    [
      numeric('Day', ({ agreedOn }) => agreedOn),
      { title: 'Seller', cell: ({ seller }) => seller },
      { title: 'Buyer', cell: ({ buyer }) => buyer },
      numeric('Quantity', ({ quantity }) => quantity),
      numeric('Unit price', ({ unitPrice }) => showIssueValue(unitPrice)),
      numeric('Delivery day', ({ deliveryDay }) => deliveryDay),
      { title: 'Status', cell: ({ status }) => status },
    ],
    contracts,
    200_000,
  );
}
