import { categorical, constrain, continuous, integer, outcomeSpace } from '@counteroffer/outcomes';
import {
  affineValue,
  expDiscounted,
  hyperRectangles,
  linearAdditive,
  linearDiscounted,
  mapping,
} from '@counteroffer/preferences';
import { refuser } from '@counteroffer/scenarios/internal';
import { expect, test } from 'vitest';
import { genius } from './genius.ts';

const space = outcomeSpace({ size: integer(0, 2), colour: categorical(['red', 'blue']) });
const sum = (options) =>
  linearAdditive(space, {
    values: { size: (size) => size / 2, colour: { red: 0, blue: 1 } },
    weights: { size: 0.5, colour: 0.5 },
    reservedValue: 0.2,
    ...options,
  });
const sent = (ufun) => genius.preferences(ufun, refuser('Genius'));

test('a bias and negative scores become weights, and scores from 0 to 1', () => {
  expect(sent(sum({ weights: { size: -0.5, colour: 0.25 }, bias: 0.75 }))).toMatchObject({
    bias: 0,
    terms: [
      { weight: 0.75, scores: [1, 2 / 3, 1 / 3].map((score, size) => [size, score]) },
      { weight: 0.25, scores: Object.entries({ red: 0, blue: 1 }) },
    ],
  });
});

test("a cap is Genius's own at 1, and otherwise makes a table", () => {
  expect(sent(sum({ bias: 0.1, cap: 1 })).kind).toBe('additive');
  expect(sent(sum({ cap: 0.8 })).kind).toBe('table');
});

test('rectangles go as they are over integers, and otherwise as a table', () => {
  const rectangles = [{ bounds: { size: { min: 1, max: 2 } }, utility: 0.5 }];
  const integers = outcomeSpace({ size: integer(0, 2), 'a > b': integer(0, 1e9) });
  expect(sent(hyperRectangles(integers, { rectangles })).files[0].content).toContain('index="1" min="1" max="2"');
  expect(sent(hyperRectangles(space, { rectangles })).kind).toBe('table');
});

const few = constrain(space, ({ size }) => size > 0);
const wide = (issue, shape) => linearAdditive(outcomeSpace({ x: issue }), { values: { x: shape } });

test.each([
  [/a utility of 1.5, which is above 1.*--normalize/, () => sum({ bias: 0.5 })],
  [/a utility of -0.5, which is below 0.*--normalize/, () => sum({ bias: -0.5 })],
  [/a utility of 2, which is above 1.*--normalize/, () => mapping(space, { utilities: ({ size }) => size })],
  [/leaves out some combinations/, () => mapping(few, { utilities: () => 1 })],
  [/exponential discount by step.*--drop/, () => expDiscounted(sum(), { discount: 0.9, factor: 'step' })],
  [/linear discount.*--drop/, () => linearDiscounted(sum(), { cost: 0.1, factor: 'relativeTime' })],
  [
    /spares the reserved value/,
    () => expDiscounted(sum(), { discount: 0.9, factor: 'relativeTime', dynamicReservation: false }),
  ],
  [/do not fit 32 bits/, () => wide(integer(0, 2 ** 32), affineValue({ slope: 2 ** -32 }))],
  [/scores issue "x".*--tabulate/, () => wide(continuous(0, 1), Math.sqrt)],
])('refuses by name: %s', (message, ufun) => {
  expect(() => sent(ufun())).toThrow(message);
});
