import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { integer, type OutcomeOf, outcomeSpace } from '@counteroffer/outcomes';
import { randomUfun } from '@counteroffer/preferences';
import { negotiate, negotiateAsync, tough } from '@counteroffer/sao';
import { expectTypeOf, test } from 'vitest';
import { languageModel } from './index.ts';

const space = outcomeSpace({ price: integer(0, 9) });
const ufun = randomUfun(space);
type Deal = OutcomeOf<typeof space>;
const complete = async () => '';

test('it sits beside any strategy, under negotiateAsync alone', async () => {
  const parties = [
    { ufun, strategy: languageModel({ complete, fallback: tough() }) },
    { ufun, strategy: tough() },
  ];
  expectTypeOf((await negotiateAsync({ nSteps: 1, parties })).agreement).toEqualTypeOf<Deal | null>();
  // @ts-expect-error: it answers with promises
  negotiate({ nSteps: 1, parties });
});

test('a guard knows the issues', () => {
  languageModel<Deal>({ complete, guard: ({ price }) => price < 5, strategy: tough() });
  // @ts-expect-error: misspelt
  languageModel<Deal>({ complete, guard: ({ prize }) => prize < 5 });
});

test("a model is a provider's, and no bare name", () => {
  languageModel({ model: createOpenAICompatible({ name: 'local', baseURL: '' })('small') });
  // @ts-expect-error: it would go to the SDK's gateway
  languageModel({ model: 'maker/small' });
});
