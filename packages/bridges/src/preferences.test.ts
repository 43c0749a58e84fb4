import { integer, outcomeSpace, stepped } from '@counteroffer/outcomes';
import { affine, randomUfun, withPrivateConstraint } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { scenarioPart } from './node/start-message.ts';
import { genius } from './platforms/genius.ts';
import { geniusweb } from './platforms/geniusweb.ts';
import { negmas } from './platforms/negmas.ts';
import { negolog } from './platforms/negolog.ts';

const overPrices = (price) => affine(outcomeSpace({ price }), { weights: { price: 1 }, reservedValue: 0 });
const sent = async (platform, ufun) => JSON.parse(`{${await scenarioPart(platform, ufun)}}`);
const bounds = { price: { max: 0.2 } };

test.each([genius, geniusweb, negmas, negolog])(
  '$title gets steps as a list, unless it is too long',
  async (platform) => {
    const { issues } = await sent(platform, overPrices(stepped(0.1, 0.3, 0.1)));
    expect(issues).toEqual([{ name: 'price', kind: 'ordered', values: [0.1, 0.2, 0.3] }]);
    await expect(sent(platform, overPrices(stepped(0, 1, 1e-9)))).rejects.toThrow('the step of issue "price"');
  },
);

test.each([genius, geniusweb, negolog])('$title refuses a private constraint', async (platform) => {
  const rectangles = randomUfun(outcomeSpace({ price: integer(0, 3) }), { kind: 'hyperRectangles' });
  for (const ufun of [overPrices(stepped(0.1, 0.3, 0.1)), rectangles]) {
    await expect(sent(platform, withPrivateConstraint(ufun, { bounds }))).rejects.toThrow('a private constraint');
  }
});

test('NegMAS gets a private constraint as a table, or not at all', async () => {
  const ufun = withPrivateConstraint(overPrices(stepped(0.1, 0.3, 0.1)), { bounds });
  expect((await sent(negmas, ufun)).preferences.rows).toEqual([
    [[0.1], 0.1],
    [[0.2], 0.2],
    [[0.3], expect.closeTo(-0.01, 12)],
  ]);
  for (const other of [
    ufun.withReservedValue(-Infinity),
    withPrivateConstraint(overPrices(integer(0, 1e6)), { bounds }),
  ]) {
    await expect(sent(negmas, other)).rejects.toThrow('a private constraint');
  }
});
