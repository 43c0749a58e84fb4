import { CounterofferError } from '@counteroffer/core';
import { afterAll, expect, test } from 'vitest';
import { program, stopPrograms } from '../../bridges/src/index.ts';
import { partyFile, selling as ufun } from '../../bridges/src/programs.fixtures.ts';
import { buyer, variant } from './deal.fixtures.ts';
import { ask, askAsync, checkStory, checkStoryAsync, checkStrategy, checkStrategyAsync } from './index.ts';
import { matchers } from './vitest.ts';

expect.extend(matchers);
afterAll(() => stopPrograms());

/** With one process for each party, a session that kept its own would stop all that come after it. */
const party = (handlers) => program([process.execPath, partyFile(handlers)], { name: 'party', processes: 1 });

const CONCEDING = `turn({ offer, relativeTime }) {
  const price = Math.ceil(10 * (1 - relativeTime));
  return offer?.price >= price ? { type: 'accept' } : { type: 'offer', outcome: { price } };
}`;

/** Offers its best outcome in a finite space with a plain sum, and refuses other games. */
const firm = (isTempted = 'false') => `
  start({ issues, preferences }) {
    if (!preferences.terms || issues.some(({ kind }) => kind === 'continuous'))
      return { type: 'unsupported', message: 'Only lists.' };
    const tops = preferences.terms.map(({ scores }) => scores.toSorted((a, b) => b[1] - a[1])[0]);
    this.best = Object.fromEntries(issues.map(({ name }, at) => [name, tops[at][0]]));
    return { type: 'ready' };
  },
  turn({ offer, step }) {
    return offer && ${isTempted} ? { type: 'accept' } : { type: 'offer', outcome: this.best };
  }`;

test('a program answers one question after another', async () => {
  const strategy = party(CONCEDING);
  const history = [{ price: 1 }, { price: 10 }];
  const moves = await Promise.all(
    [
      {},
      { offer: { price: 6 }, relativeTime: 0.5 },
      { history, offer: { price: 2 }, relativeTime: 0.5 },
      { history: [{ price: 1 }], relativeTime: 0.75 },
      { offer: { price: 0 }, timeLimit: 100, elapsed: 85 },
    ].map((situation) => askAsync(strategy, { ufun, ...situation })),
  );
  expect(moves.map(({ action, outcome }) => [action, outcome.price])).toEqual([
    ['offer', 10],
    ['accept', 6],
    ['offer', 5],
    ['offer', 3],
    ['offer', 2],
  ]);
});

test("a program follows a story by the story's clock, and its trace suits the matchers", async () => {
  const trace = await checkStoryAsync(party(CONCEDING), { ufun, timeLimit: 100 }, [
    { expect: { price: 10 } },
    { given: { price: 1 }, after: 45, expect: { price: 6 } },
    { given: { price: 2 }, after: 40, expect: 'accept' },
  ]);
  expect(trace).toReachAgreement({ price: 2 });
  expect(trace).toHaveOffers([{ price: 10 }, { price: 6 }]);
  expect(trace).toConcedeMonotonically();
});

test('a lawful program passes, though it refuses some scenarios', async () => {
  const cases = { nothingRational: false, discounts: false };
  await expect(checkStrategyAsync(party(firm()), { runs: 30, cases })).resolves.toBeUndefined();
});

test('a program that breaks a law is caught in a scenario that it plays', async () => {
  const cases = { nothingRational: false, discounts: false };
  await expect(checkStrategyAsync(party(firm('step === 0')), { runs: 30, cases })).rejects.toMatchObject({
    law: 'rationalAcceptances',
  });
});

test('a program that cannot be started is reported as that', async () => {
  await expect(checkStrategyAsync(program(['no-such-program']))).rejects.toMatchObject({ code: 'unavailable' });
});

test('a check fails if nearly all of its scenarios are refused', async () => {
  const only = (most) =>
    variant(({ nSteps }) => ({
      async onSetUp() {
        if (!(nSteps <= most)) throw new CounterofferError('unsupported', 'Too long.');
      },
    }));
  await expect(checkStrategyAsync(only(1), { runs: 12 })).rejects.toThrow(
    /refuses 1[12] of 12 scenarios.*Too long\.\nPass a \{ space \}/,
  );
  await expect(checkStrategyAsync(only(0), { replay: 'v1.3' })).rejects.toThrow('refuses 1 of 1');
  await expect(checkStrategyAsync(only(20), { runs: 12 })).resolves.toBeUndefined();
});

test('only a refusal during set-up is passed over', async () => {
  const late = variant(() => ({ propose: () => Promise.reject(new CounterofferError('unsupported', 'No.')) }));
  await expect(checkStrategyAsync(late, { runs: 3 })).rejects.toMatchObject({ law: 'noExceptions' });
});

test.each([
  ['onSetUp', 'set up'],
  ['onTearDown', 'torn down'],
])("a rejection of %s is the strategy's", async (method, words) => {
  const cause = new Error('No disk.');
  const strategy = variant(() => ({ [method]: () => Promise.reject(cause) }));
  const message = `failed while being ${words}: No disk.`;
  await expect(askAsync(strategy, { ufun: buyer })).rejects.toThrow(message);
  await expect(checkStoryAsync(strategy, { ufun: buyer }, [{ expect: 'offer' }])).rejects.toThrow(message);
  const error = await checkStrategyAsync(strategy, { runs: 3 }).catch((thrown) => thrown);
  expect(error).toMatchObject({ law: 'noExceptions', cause });
  expect(error.message).toContain(`Its ${method} throws Error: No disk.`);
  expect(error.trace.moves.map(({ action }) => action)).not.toContain('fault');
});

test.each(['onSetUp', 'onTearDown'])('with %s, the synchronous functions point to their counterparts', (method) => {
  const strategy = variant(() => ({ [method]: () => {} }));
  expect(() => checkStrategy(strategy)).toThrow('Use await checkStrategyAsync(…)');
  expect(() => ask(strategy, { ufun: buyer })).toThrow('Use await askAsync(…)');
  expect(() => checkStory(strategy, { ufun: buyer }, [{}])).toThrow('Use await checkStoryAsync(…)');
});
