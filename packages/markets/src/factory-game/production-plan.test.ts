import fc from 'fast-check';
import { expect, test } from 'vitest';
import { smallGame } from './games.fixtures.ts';

const [N_DAYS, N_LINES] = [10, 3];
const ALL = Array.from({ length: N_DAYS * N_LINES }, (_, at) => ({
  day: Math.floor(at / N_LINES),
  line: at % N_LINES,
}));
const day = fc.integer({ min: -2, max: N_DAYS + 2 });
const slotOptions = fc.record(
  {
    days: fc.oneof(day, fc.tuple(day, day)),
    line: fc.nat(N_LINES - 1),
    override: fc.boolean(),
    method: fc.constantFrom('latest', 'earliest', 'all'),
  },
  { requiredKeys: [] },
);

function planOn(today) {
  const world = smallGame();
  while (world.day < today) world.step();
  return world.viewOf('a').production;
}

test('slots are found and scheduled as a pass over all of them would', () => {
  const orders = fc.array(fc.tuple(fc.nat(12), slotOptions, fc.boolean()), { maxLength: 6 });
  fc.assert(
    fc.property(fc.nat(4), orders, (today, all) => {
      const plan = planOn(today);
      const commanded = new Set();
      for (const [count, options, partialOk] of all) {
        const { days = [0, N_DAYS], line, override = true, method = 'latest' } = options;
        const [first, last = first] = [days].flat();
        const free = ALL.filter((slot) => slot.day >= Math.max(today, first) && slot.day <= last)
          .filter((slot) => slot.line === (line ?? slot.line))
          .filter((slot) => override || !commanded.has(slot));
        const picked = method === 'latest' ? free.slice(Math.max(0, free.length - count)) : free.slice(0, count);
        const isEnough = free.length >= count;
        expect(plan.findSlots(count, options)).toEqual(isEnough ? (method === 'all' ? free : picked) : []);
        const taken = isEnough || partialOk ? picked : [];
        expect(plan.schedule(count, { ...options, partialOk })).toEqual(taken);
        for (const slot of taken) commanded.add(slot);
        expect(ALL.filter((slot) => plan.linesOn(slot.day).includes(slot.line))).toEqual(
          ALL.filter((slot) => commanded.has(slot)),
        );
      }
    }),
  );
});

test('slots can be commanded, cancelled and replaced by the day', () => {
  const plan = planOn(2);
  plan.command([0, 2].map((line) => ({ day: 2, line })));
  expect([plan.cancel({ day: 2, line: 0 }), plan.cancel({ day: 2, line: 0 }), plan.linesOn()]).toEqual([
    true,
    false,
    [2],
  ]);
  plan.setLines([1, 0]);
  expect(plan.linesOn(2)).toEqual([0, 1]);
});

test.each([
  [(plan) => plan.command([3, 1].map((day) => ({ day, line: 0 }))), 'The day of a command'],
  [(plan) => plan.setLines([0, 3], 3), 'A line'],
  [(plan) => plan.cancel({ day: 10, line: 0 }), 'The day of a command'],
  [(plan) => plan.schedule(1.5), 'The number of runs'],
  [(plan) => plan.schedule(1, { days: [3] }), 'days'],
  [(plan) => plan.schedule(1, { days: [3, 4, 5] }), 'days'],
  [(plan) => plan.findSlots(1, { partialOk: true }), 'no option "partialOk"'],
])('a bad command throws and changes nothing: %#', (command, message) => {
  const plan = planOn(2);
  expect(() => command(plan)).toThrow(message);
  expect(plan.findSlots(0, { method: 'all', override: false })).toHaveLength(8 * N_LINES);
});
