import { manualClock } from '@counteroffer/core';
import { createSession, defineStrategy, micro, randomOffers, timeBased } from '@counteroffer/sao';
import { describe, expect, test } from 'vitest';
import { at, thrownBy, buyer as ufun, variant } from './deal.fixtures.ts';
import { ask, scripted, situation } from './index.ts';

const linear = timeBased({ curve: 'linear' });

describe('ask', () => {
  test('gives the opening offer when there is no other', () => {
    expect(ask(linear, { ufun })).toMatchObject({
      action: 'offer',
      outcome: at(0),
      utility: 1,
      state: { offer: null },
    });
  });

  test('gives the response, and the counteroffer after a rejection', () => {
    expect(ask(linear, { ufun, offer: at(5), relativeTime: 0.5 })).toMatchObject({ action: 'offer', outcome: at(4) });
    expect(ask(linear, { ufun, offer: at(5), relativeTime: 0.7 })).toMatchObject({ action: 'accept', outcome: at(5) });
  });

  test('shows the state of a real session at that step', () => {
    const parties = [scripted([at(9), at(8), at(7)]), linear].map((strategy) => ({ ufun, strategy }));
    const session = createSession({ parties, nSteps: 20, clock: manualClock() });
    for (let turn = 0; turn < 5; turn++) session.turn();
    expect(ask(linear, { ufun, nSteps: 20, history: [at(9), at(8)], offer: at(7) }).state).toEqual(session.state);
  });

  test.each([
    [
      { nSteps: 9, step: 4 },
      { step: 4, relativeTime: 0.5, elapsed: 0 },
    ],
    [
      { nSteps: 9, relativeTime: 0.5 },
      { step: 4, relativeTime: 0.5, elapsed: 0 },
    ],
    [
      { nSteps: 9, relativeTime: 1 },
      { step: 8, relativeTime: 1 },
    ],
    [
      { nSteps: 9, relativeTime: 0 },
      { step: 0, relativeTime: 0 },
    ],
    [
      { timeLimit: 60, elapsed: 45 },
      { step: 0, relativeTime: 0.75 },
    ],
    [{ timeLimit: 60, relativeTime: 0.25 }, { elapsed: 15 }],
    [{ nSteps: 1e12, step: 5e11 }, { step: 5e11 }],
  ])('completes the time from %j', (given, time) => {
    expect(ask(linear, { ufun, ...given }).state).toMatchObject(time);
  });

  test('takes the negotiator through the history', () => {
    expect(ask(micro(), { ufun, history: [at(10), at(9), at(8)], offer: at(7) }).outcome).toEqual(at(3));
  });

  test.each(['accept', 'end', 'wait', 'noResponse'])('goes on although it answers %s in the history', (answer) => {
    const move = ask(
      variant(() => ({ respond: () => answer })),
      { ufun, history: [at(1), at(2)], offer: at(3) },
    );
    expect(move).toMatchObject({ action: answer, state: { step: 2, offer: at(3) } });
  });

  test('asks only for a proposal after a history with no offer, and once', () => {
    const calls = [];
    const logging = defineStrategy('logging', () => ({
      respond: ({ offer }) => calls.push(offer.price) && 'reject',
      propose: () => calls.push('propose') && at(0),
      onEnd: () => calls.push('end'),
    }));
    ask(logging, { ufun, history: [at(9)] });
    expect(calls).toEqual([9, 'propose', 'propose']);
  });

  test('carries data both ways', () => {
    const echo = variant(() => ({ propose: ({ data }) => ({ outcome: at(0), data: [data] }) }));
    expect(ask(echo, { ufun, offer: at(9), data: 'final' }).data).toEqual(['final']);
  });

  test('follows the seed', () => {
    const offers = [1, 1, 2, 3, 4].map((seed) => ask(randomOffers(), { ufun, seed }).outcome.price);
    expect(offers[0]).toBe(offers[1]);
    expect(new Set(offers).size).toBeGreaterThan(1);
  });

  test('passes on an exception, and says where it arose', () => {
    const cause = new Error('No.');
    const failing = variant(() => ({
      respond: () => {
        throw cause;
      },
    }));
    expect(thrownBy(() => ask(failing, { ufun, history: [at(1)] }))).toMatchObject({
      message: 'Strategy "variant" failed on offer 0 of the history: No.',
      cause,
    });
    expect(() =>
      ask(
        variant(() => ({ propose: () => at(11) })),
        { ufun },
      ),
    ).toThrow(/when asked: Invalid outcome/);
  });

  test.each([
    [{ offer: at(11) }, /"price" must be an integer from 0 to 10/],
    [{ time: 0.5 }, /no option "time"/],
    [{ relativeTime: 2 }, /relativeTime must be/],
    [{ nSteps: 5, step: 5 }, /step must be .* at most 4/],
    [{ nSteps: 1, history: [at(1)] }, /nSteps must be more than/],
    [{ history: at(1) }, /history must be a list/],
    [{ ufun: undefined }, /the ufun must be/],
  ])('refuses %j', (given, message) => {
    expect(() => ask(linear, { ufun, ...given })).toThrow(message);
  });
});

describe('situation', () => {
  const early = situation({ ufun, history: [ufun.space.at(10)], offer: ufun.space.at(9) });

  test('derives a frozen copy with a recipe, and leaves its base alone', () => {
    const late = situation(early, (draft) => {
      draft.history.push({ ...draft.offer });
      draft.offer.price = 6;
      draft.relativeTime = 0.9;
    });
    expect(late).toEqual({ ufun, history: [at(10), at(9)], offer: at(6), relativeTime: 0.9 });
    expect(early).toEqual({ ufun, history: [at(10)], offer: at(9) });
    expect([late, late.history, late.offer].every(Object.isFrozen)).toBe(true);
    expect(ask(linear, late).action).toBe('accept');
  });

  test('ignores what a recipe returns', () => {
    expect(situation(early, (draft) => draft.history.push(at(8))).history).toHaveLength(2);
  });

  test("leaves the caller's objects unfrozen", () => {
    const [given, inserted, offer] = [{ tags: ['a'] }, { tags: ['b'] }, { ...at(8) }];
    situation({ ...early, data: given }, (draft) => (draft.seed = 1));
    expect(situation(early, (draft) => Object.assign(draft, { data: inserted, offer })).data).toEqual({ tags: ['b'] });
    expect([given, given.tags, inserted, inserted.tags, offer].filter(Object.isFrozen)).toEqual([]);
  });

  test('refuses an async recipe, whose later rejection is not left unhandled', async () => {
    const recipe = async (draft) => (draft.step = await 5);
    expect(() => situation(early, recipe)).toThrow('the result of the recipe must be ready at once, but is a promise');
    await new Promise((resolve) => setTimeout(resolve));
  });

  test('checks what a recipe has made', () => {
    expect(() => situation(early, (draft) => draft.history.push(at(-1)))).toThrow(/"price" must be/);
  });
});
