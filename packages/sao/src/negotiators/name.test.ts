import { expect, test } from 'vitest';
import { partiesOf } from '../mechanism/sessions.fixtures.ts';
import { negotiate } from '../sessions/negotiate.ts';
import * as negotiators from './index.ts';

const factories = Object.entries(negotiators).filter(
  ([name, made]) => typeof made === 'function' && !['parseStrategy', 'sparringField'].includes(name),
);

test.each(factories)('%s takes a name, and plays the same under it', (owner, make) => {
  const [plain, named] = [make(), make({ name: 'mine' })];
  const played = (strategy) => negotiate({ nSteps: 8, parties: partiesOf(strategy, [9, 8, 7]) });
  expect(named.name).toBe('mine');
  expect(played(named)).toEqual(played(plain));
  expect(() => make({ name: 3 })).toThrow(`${owner}: name must be some text`);
});
