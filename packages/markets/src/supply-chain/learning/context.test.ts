import { expect, test } from 'vitest';
import { createSupplyChain, repeatingContext, worldContext } from '../../index.ts';
import { plainConfig } from '../chains.fixtures.ts';

const isFirst = (view) => view.level === 0;
const isLast = (view) => view.consumers.length === 0;
const lead = (view) => Math.max(view.suppliers.length, view.consumers.length) - view.competitors.length - 1;
const FAMILIES = {
  general: () => true,
  competition: () => true,
  fixedPartners: (view) => isFirst(view) && view.consumers.length === 4 && view.competitors.length === 3,
  limitedPartners: (view) => Math.max(view.suppliers.length, view.consumers.length) >= 4,
  supplier: isFirst,
  strongSupplier: (view) => isFirst(view) && lead(view) > 0,
  balancedSupplier: (view) => isFirst(view) && Math.abs(lead(view)) <= 1,
  weakSupplier: (view) => isFirst(view) && lead(view) < 0,
  consumer: isLast,
  strongConsumer: (view) => isLast(view) && lead(view) > 0,
  balancedConsumer: (view) => isLast(view) && Math.abs(lead(view)) <= 1,
  weakConsumer: (view) => isLast(view) && lead(view) < 0,
  middleman: (view) => !isFirst(view) && !isLast(view),
  monopoly: (view) => view.competitors.length === 0,
  onePerLevel: (view) => view.levels.every((ids) => ids.length === 1),
  utopia: (view, { opponents }) => view.competitors.length === 0 && opponents.every(({ name }) => name === 'nice'),
};

test.each(Object.keys(FAMILIES))('%s generates worlds of its own kind, in both games', (family) => {
  for (const game of ['oneshot', 'standard']) {
    const context = worldContext(family, { game, nDays: 2 });
    for (const seed of [0, 1, 2, 3]) {
      const episode = context.generate(seed);
      const view = createSupplyChain(episode.config).viewOf(episode.learner);
      expect([episode.config.game, context.fits(episode), context.fits(view), FAMILIES[family](view, episode)]).toEqual(
        [game, true, true, true],
      );
    }
  }
});

test('a context contains those that are narrower', () => {
  const contains = (outer, inner, options) => worldContext(outer).contains(worldContext(inner, options));
  expect([
    contains('general', 'competition'),
    contains('general', 'weakConsumer'),
    contains('supplier', 'fixedPartners'),
  ]).toEqual([true, true, true]);
  expect([
    contains('competition', 'general'),
    contains('supplier', 'consumer'),
    contains('general', 'monopoly'),
    contains('general', 'general', { game: 'standard' }),
  ]).toEqual([false, false, false, false]);
  expect(worldContext('supplier').fits(worldContext('consumer').generate())).toBe(false);
});

test('slots are as many as the fewest partners, with at most two partners in each', () => {
  expect(worldContext('supplier')).toMatchObject({ lines: 10, nSupplierSlots: 0, nConsumerSlots: 4 });
  expect(worldContext('general', { nFactories: [1, 5] })).toMatchObject({ nSupplierSlots: 3, nConsumerSlots: 3 });
});

test('a repeating context goes through its worlds in order, or at random', () => {
  const episodes = ['A1', 'B1'].map((learner) => ({ config: plainConfig(), learner }));
  const learners = (options) =>
    [0, 1, 2, 3, 4, 5].map((at) => repeatingContext(episodes, options).generate(0, at).learner[0]).join('');
  expect(learners()).toBe('ABABAB');
  expect(learners({ order: 'random' })).not.toBe('ABABAB');
});

test.each([
  [() => worldContext('best'), 'The family must be'],
  [() => worldContext('general', { position: 'middle' }), 'at least 3'],
  [() => worldContext('general', { nConsumers: 0 }), 'nConsumers'],
  [() => repeatingContext([{ config: plainConfig(), learner: 'C1' }]), 'no agent "C1"'],
])('refuses an impossible context: %#', (make, message) => {
  expect(make).toThrow(message);
});
