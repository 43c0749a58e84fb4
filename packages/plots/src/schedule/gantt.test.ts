import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { seriesColour } from '../frame/theme.ts';
import { plotSchedule } from './gantt.ts';

const plant = {
  profiles: [
    { line: 0, process: '<b>bake</b>', nDays: 2 },
    { line: 1, process: 'fry', nDays: 4 },
  ],
};
const sale = (deliveryDay) => ({ side: 'sell', product: '<i>bun', quantity: 2, unitPrice: 3, deliveryDay });
const orders = [sale(4), sale(9), sale(1)];
const schedule = {
  orders,
  jobs: [
    { day: 2, profile: 0, order: orders[0] },
    { day: 4, profile: 1, order: orders[1] },
  ],
  needs: [7, 6, 0].map((toBuy) => ({ product: '<u>rye', day: 1, toBuy })),
  failed: [orders[2]],
  ignored: [],
};

test("a run's bar spans its days on its line, in its order's colour", () => {
  const [, bake, fry] = [...parseHTML(plotSchedule(schedule, plant)).document.querySelectorAll('.bars rect')].map(
    (rect) => Object.fromEntries(['x', 'y', 'width', 'fill'].map((name) => [name, rect.getAttribute(name)])),
  );
  expect([bake.fill, fry.fill]).toEqual([seriesColour(0), seriesColour(1)]);
  expect(fry.width / bake.width).toBeCloseTo(2, 1);
  expect((fry.x - bake.x) / bake.width).toBeCloseTo(1, 1);
  expect(Number(fry.y)).toBeGreaterThan(Number(bake.y));
});

test('adds up needs, marks failed orders, and keeps names as text', () => {
  const svg = plotSchedule(schedule, plant);
  for (const text of ['>13<', 'on day 1 (failed)', '&lt;b&gt;bake', 'Buy &lt;u&gt;rye']) expect(svg).toContain(text);
  expect(svg).not.toMatch(/<[biu]>|NaN/);
});

test('draws the same from JSON, and draws an empty schedule', () => {
  expect(plotSchedule(JSON.parse(JSON.stringify(schedule)), plant)).toBe(plotSchedule(schedule, plant));
  const empty = plotSchedule({ orders: [], jobs: [], needs: [], failed: [], ignored: [] }, plant);
  expect(empty).toContain('Line 1');
  expect(empty).not.toContain('NaN');
});

test.each([
  [null, plant, 'the schedule'],
  [schedule, {}, 'the plant'],
  [schedule, { profiles: plant.profiles.slice(1) }, "a job's profile"],
  [{ ...schedule, orders: [sale(Number.NaN)] }, plant, 'deliveryDay'],
])('refuses unsound data (%#)', (given, ofPlant, message) => {
  expect(() => plotSchedule(given, ofPlant)).toThrow(message);
});
