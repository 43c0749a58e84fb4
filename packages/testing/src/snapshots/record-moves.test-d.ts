import { integer, type OutcomeOf, outcomeSpace } from '@counteroffer/outcomes';
import { mapping } from '@counteroffer/preferences';
import { defineStrategy, frequencyModel, tough } from '@counteroffer/sao';
import { expect, expectTypeOf, test } from 'vitest';
import { checkLearning, type LearningReport, recordMoves } from '../index.ts';
import '../vitest.ts';

const space = outcomeSpace({ price: integer(0, 9) });
const ufun = mapping(space, { utilities: ({ price }) => price });
const typed = defineStrategy<OutcomeOf<typeof space>>('typed', () => ({
  propose: () => null,
  respond: () => 'reject',
}));

test('a strategy that knows its issues can be checked, and be a partner', () => {
  const options = { scenarios: { deal: [ufun, ufun] }, partners: { typed, tough: tough() } };
  expectTypeOf(recordMoves(typed, options)).toEqualTypeOf<string>();
  expectTypeOf(checkLearning(typed, { space })).toEqualTypeOf<LearningReport>();
  checkLearning(frequencyModel(), options);
  expect(typed).toMatchMoveSnapshot(options);
  // @ts-expect-error: not a strategy without its parentheses
  recordMoves(typed, { partners: { tough } });
  // @ts-expect-error: not an option
  expect(typed).toMatchMoveSnapshot({ steps: 3 });
});
