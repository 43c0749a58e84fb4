import { categorical, integer, type OutcomeOf, outcomeSpace } from '@counteroffer/outcomes';
import { mapping } from '@counteroffer/preferences';
import { defineStrategy, negotiate, tough } from '@counteroffer/sao';
import * as fc from 'fast-check';
import { expect, expectTypeOf, test } from 'vitest';
import { arbitraries, ask, checkStory, checkStrategy, scripted, situation } from './index.ts';
import './vitest.ts';

const space = outcomeSpace({ price: integer(0, 9), delivery: categorical(['express', 'standard']) });
type Deal = OutcomeOf<typeof space>;
const ufun = mapping(space, { utilities: ({ price }) => price });
const typed = defineStrategy<Deal>('typed', () => ({ propose: () => null, respond: () => 'reject' }));

test('questions and stories know the issues', () => {
  expectTypeOf(ask(tough(), { ufun }).outcome).toEqualTypeOf<Deal | null>();
  expectTypeOf(arbitraries(fc, { space }).ufuns).toExtend<fc.Arbitrary<{ ufun: typeof ufun }>>();
  // @ts-expect-error: not a value of the issue
  ask(typed, { ufun, offer: { price: 1, delivery: 'slow' } });
  // @ts-expect-error: not an issue
  checkStory(typed, { ufun }, [{ expect: { prize: 1 } }]);
  situation({ ufun }, (draft) => {
    draft.history.push({ price: 1, delivery: 'express' });
    // @ts-expect-error: an issue is missing
    draft.offer = { price: 1 };
  });
});

test('a strategy that knows its issues is checked on their space', () => {
  checkStrategy(typed, { space, laws: { cheap: ({ result }) => (result.agreement?.price ?? 0) < 5 } });
  checkStrategy(typed, { space, strict: true, laws: { repeatable: false, brief: ({ moves }) => moves.length < 5 } });
  const own: Record<string, () => boolean> = {};
  checkStrategy(typed, { space, laws: own });
  // @ts-expect-error: neither a switch nor a law
  checkStrategy(typed, { space, laws: { repeatable: 'off' } });
  // @ts-expect-error: no space
  checkStrategy(typed);
});

test('matchers know the issues, and whether a seat is needed', async () => {
  const partner = scripted([{ price: 1, delivery: 'express' }]);
  const result = negotiate({
    nSteps: 1,
    parties: [
      { ufun, strategy: typed },
      { ufun, strategy: partner },
    ],
  });
  expect(result).toReachAgreement({ delivery: 'express' });
  expect(result).toBeRational({ party: 0, ufun });
  expect(checkStory(typed, { ufun }, [{}])).toHaveOffers([{ price: 1 }]);
  await expect(Promise.resolve(result)).resolves.toReachAgreement({ price: 1 });
  // @ts-expect-error: not a value of the issue
  expect(result).toReachAgreement({ delivery: 'slow' });
  // @ts-expect-error: a result needs a seat
  expect(result).toBeRational();
  // @ts-expect-error: neither a status nor a reason
  expect(result).toEndWith('timeout');
});
