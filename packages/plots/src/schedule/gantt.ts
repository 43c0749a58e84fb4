import { checkStrayOptions, showCount, showIssueValue } from '@counteroffer/core/internal';
import * as Plot from '@observablehq/plot';
import { plotPanel, stacked, svgFigure } from '../frame/figure.ts';
import { legend } from '../frame/legend.ts';
import { legible } from '../frame/markup.ts';
import { COLOURS, seriesColour, textWidth } from '../frame/theme.ts';
import { checkSchedule, orderFinder, type PlottedPlant, type PlottedSchedule } from './schedule.ts';

const [WIDTH, ROW_HEIGHT, MARGIN_RIGHT] = [880, 28, 20];
const MOST_LEGEND_ENTRIES = 24;

/** Something that fills the days from `start` to before `end` in a row. */
interface Bar {
  readonly row: number;
  readonly start: number;
  readonly end: number;
  readonly label: string;
  readonly fill: string;
  readonly ink: string;
}

/**
 * A Gantt chart of a factory's schedule, as an SVG: what must be bought by each day, each line's runs in the colour of
 * the order that they serve, and the deliveries. An order that failed or was ignored is a cross.
 */
export function plotSchedule(schedule: PlottedSchedule, plant: PlottedPlant): string {
  checkStrayOptions('plotSchedule', arguments, 2);
  checkSchedule('plotSchedule', schedule, plant);
  const placeOf = orderFinder(schedule.orders);
  const purchases = purchasesOf(schedule);
  const lines = [...new Set(plant.profiles.map(({ line }) => line))].sort((a, b) => a - b);
  const rows = [...purchases.rows, ...lines.map((line) => `Line ${line}`), 'Deliveries'];
  const runs = schedule.jobs.map(({ day, profile, order }): Bar => {
    const { line, process, nDays } = plant.profiles[profile]!;
    const place = placeOf(order);
    const fill = place === undefined ? COLOURS.muted : seriesColour(place);
    const row = purchases.rows.length + lines.indexOf(line);
    return { row, start: day, end: day + nDays, label: legible(String(process), 40), fill, ink: COLOURS.paper };
  });
  const bars = [...purchases.bars, ...runs];
  const deliveries = deliveriesOf(schedule);

  const days = [...bars.flatMap(({ start, end }) => [start, end - 1]), ...deliveries.map(({ day }) => day)];
  const first = days.reduce((a, b) => Math.min(a, b), days[0] ?? 0);
  const nDays = days.reduce((a, b) => Math.max(a, b), first) + 1 - first;
  const marginLeft = 20 + rows.reduce((widest, row) => Math.max(widest, textWidth(row)), 0);
  const dayWidth = (WIDTH - marginLeft - MARGIN_RIGHT) / nDays;
  const fitting = bars.filter(({ start, end, label }) => textWidth(label) + 4 <= (end - start) * dayWidth);
  const chart = plotPanel({
    width: WIDTH,
    height: 60 + ROW_HEIGHT * rows.length,
    marginLeft,
    marginRight: MARGIN_RIGHT,
    marginTop: 14,
    marginBottom: 46,
    // A day's number stands under its middle.
    x: {
      domain: [first - 0.5, first + nDays - 0.5],
      ticks: Math.min(nDays, 20),
      tickFormat: (day: number) => (Number.isInteger(day) ? showCount(day) : ''),
      tickSize: 0,
      label: 'Day',
      labelAnchor: 'center',
      labelArrow: 'none',
      labelOffset: 36,
    },
    y: { type: 'band', domain: [...rows.keys()], tickFormat: (row: number) => rows[row], tickSize: 0, label: null },
    color: { type: 'identity' },
    symbol: { type: 'identity' },
    marks: [
      Plot.barX([...rows.keys()], { y: Plot.identity, x1: first - 0.5, x2: first + nDays - 0.5, fill: COLOURS.wash }),
      Plot.barX(bars, {
        y: 'row',
        x1: ({ start }: Bar) => start - 0.5,
        x2: ({ end }: Bar) => end - 0.5,
        fill: 'fill',
        insetRight: Math.min(1, dayWidth / 4),
        className: 'bars',
      }),
      Plot.text(fitting, { y: 'row', x: ({ start, end }: Bar) => (start + end - 1) / 2, text: 'label', fill: 'ink' }),
      Plot.dot(deliveries, {
        y: () => rows.length - 1,
        x: 'x',
        r: 5,
        symbol: 'symbol',
        fill: 'fill',
        stroke: 'stroke',
        strokeWidth: 2,
      }),
    ],
  });
  const entries = deliveries.slice(0, MOST_LEGEND_ENTRIES).map(({ label, symbol, fill, stroke }) => ({
    label,
    dot: { symbol, fill, stroke, r: 4, strokeWidth: 2 },
  }));
  const more = deliveries.length - entries.length;
  const key = legend([entries, more > 0 ? [{ label: `and ${showCount(more)} more` }] : []], WIDTH, marginLeft);
  return svgFigure('Schedule by line and day', stacked([chart, key])).source;
}

/** A row for each product, with the units that have to be bought by each day. */
function purchasesOf({ needs }: PlottedSchedule): { rows: string[]; bars: Bar[] } {
  const totals = new Map<string, Map<number, number>>();
  for (const { product, day, toBuy } of needs) {
    if (toBuy === 0) continue;
    const byDay = totals.get(product) ?? new Map<number, number>();
    totals.set(product, byDay.set(day, (byDay.get(day) ?? 0) + toBuy));
  }
  const look = { fill: COLOURS.rule, ink: COLOURS.ink };
  return {
    rows: [...totals.keys()].map((product) => `Buy ${legible(String(product), 24)}`),
    bars: [...totals.values()].flatMap((byDay, row) =>
      [...byDay].map(([day, units]) => ({ row, start: day, end: day + 1, label: showCount(units), ...look })),
    ),
  };
}

function deliveriesOf({ orders, failed, ignored }: PlottedSchedule) {
  const placeOf = orderFinder(orders);
  const fates = new Map([
    ...failed.map((order) => [placeOf(order), ' (failed)'] as const),
    ...ignored.map((order) => [placeOf(order), ' (ignored)'] as const),
  ]);
  const byDay = new Map<number, number[]>();
  for (const [at, { deliveryDay }] of orders.entries()) {
    if (!byDay.has(deliveryDay)) byDay.set(deliveryDay, []);
    byDay.get(deliveryDay)!.push(at);
  }
  return orders.map(({ side, product, quantity, unitPrice, deliveryDay: day }, at) => {
    const sameDay = byDay.get(day)!;
    const stroke = seriesColour(at);
    const terms = `${quantity} ${legible(String(product), 24)} at ${showIssueValue(unitPrice)} on day ${day}`;
    return {
      day,
      x: day - 0.5 + (sameDay.indexOf(at) + 0.5) / sameDay.length,
      label: `${side === 'buy' ? 'Buy' : 'Sell'} ${terms}${fates.get(at) ?? ''}`,
      symbol: fates.has(at) ? ('times' as const) : ('diamond2' as const),
      fill: side === 'buy' ? COLOURS.paper : stroke,
      stroke,
    };
  });
}
