import { manualClock } from '@counteroffer/core';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { anyRules, anyScripts, partiesOf, promising, scripted, wrapped } from '../mechanism/sessions.fixtures.ts';
import { negotiate, negotiateAsync } from './negotiate.ts';
import { createSession } from './session.ts';

const delayed = (seconds, strategy) =>
  wrapped(strategy, (answer) => new Promise((resolve) => setTimeout(resolve, seconds * 1000)).then(answer));
const silent = (callbacks) => wrapped(scripted([1], callbacks), () => new Promise(() => {}));

test('with parties that answer in time, the result and the events are those of negotiate', async () => {
  await fc.assert(
    fc.asyncProperty(anyScripts, anyRules, fc.nat(15), async (scripts, rules, slow) => {
      const players = scripts.map((script, party) => ((slow >> party) & 1 ? promising(scripted(script)) : script));
      const [events, expected] = [[], []];
      const options = { ...rules, timeLimit: 1000, clock: manualClock() };
      await negotiateAsync({ ...options, parties: partiesOf(...players), onEvent: (event) => events.push(event) });
      negotiate({ ...options, parties: partiesOf(...scripts), onEvent: (event) => expected.push(event) });
      expect(events).toEqual(expected);
    }),
  );
});

test.each(['throw', 'end', 'skip'])('a promise returned to negotiate is an error under onFault %s', (onFault) => {
  for (const [players, method] of [
    [[promising(scripted(['throw'])), [1]], 'propose'],
    [[[1], promising(scripted(['accept']))], 'respond'],
  ]) {
    const parties = partiesOf(...players);
    expect(() => negotiate({ nSteps: 3, onFault, parties })).toThrow(
      `${method} returned a promise. Use negotiateAsync`,
    );
  }
});

test('an unreadable reply is a fault, and no move is made up for it', async () => {
  const parties = partiesOf([1], promising(scripted(['Sure, I accept!'])));
  const onEvent = vi.fn();
  const result = await negotiateAsync({ nSteps: 3, onFault: 'end', onEvent, parties });
  expect(result).toMatchObject({ status: 'error', endedBy: 1, offers: { length: 1 }, acceptances: [] });
  expect(onEvent.mock.calls.map(([{ type }]) => type)).toEqual(['start', 'stepStart', 'offer', 'fault', 'end']);
  await expect(negotiateAsync({ nSteps: 3, parties })).rejects.toThrow('but returned "Sure, I accept!"');
});

test("a signal's timer gets to fire among parties that never yield", async () => {
  const run = negotiateAsync({ nSteps: 1e15, signal: AbortSignal.timeout(1), parties: partiesOf([null], [null]) });
  await expect(run).rejects.toMatchObject({ name: 'TimeoutError' });
});

describe('on fake timers', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => {
    const left = vi.getTimerCount();
    vi.useRealTimers();
    expect(left).toBe(0);
  });

  test.each([
    ['timeLimit', 'time'],
    ['stepTimeLimit', 'stepTime'],
    ['turnTimeLimit', 'turnTime'],
  ])('%s holds against a party that never answers', async (limit, reason) => {
    const onEnd = vi.fn();
    const run = negotiateAsync({ nSteps: 3, [limit]: 25, parties: partiesOf([1], silent({ onEnd })) });
    await vi.advanceTimersByTimeAsync(24_990);
    expect(onEnd).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(20);
    expect(await run).toMatchObject({ status: 'timedOut', reason, offers: { length: 1 } });
    expect(onEnd).toHaveBeenCalledOnce();
  });

  test.each(['accept', 8, 'throw'])('%j after 30 s, with 25 s a turn, changes nothing', async (move) => {
    const onEvent = vi.fn();
    const parties = partiesOf([1], delayed(30, scripted([move])));
    const run = negotiateAsync({ nSteps: 3, turnTimeLimit: 25, onEvent, parties });
    await vi.advanceTimersByTimeAsync(26_000);
    const result = await run;
    const before = structuredClone(result);
    await vi.runAllTimersAsync();
    expect(result).toEqual(before);
    expect(result).toMatchObject({ reason: 'turnTime', endedBy: 1, agreement: null, acceptances: [], faults: [] });
    expect(onEvent.mock.calls.map(([{ type }]) => type)).toEqual(['start', 'stepStart', 'offer', 'end']);
  });

  test.each([25, 1e9])('an answer after 25 s counts under a limit of %d s', async (timeLimit) => {
    const run = negotiateAsync({ timeLimit, parties: partiesOf([1], delayed(25, scripted(['accept']))) });
    await vi.advanceTimersByTimeAsync(25_000);
    expect((await run).status).toBe('agreement');
  });

  test('an injected clock decides when the time is up', async () => {
    const clock = manualClock();
    const session = createSession({ timeLimit: 1, clock, parties: partiesOf(silent(), [1]) });
    const run = session.runAsync();
    await vi.advanceTimersByTimeAsync(5000);
    expect(session.status).toBe('running');
    clock.advance(2);
    await vi.advanceTimersByTimeAsync(100);
    expect((await run).reason).toBe('time');
  });

  test.each([true, false])('a signal cancels, whether it is aborted beforehand (%s) or mid-turn', async (isEarly) => {
    const [controller, onEnd] = [new AbortController(), vi.fn()];
    if (isEarly) controller.abort('Enough');
    const parties = partiesOf(scripted([1], { onEnd }), silent({ onEnd }));
    const run = negotiateAsync({ timeLimit: 60, signal: controller.signal, parties }).catch((reason) => reason);
    await vi.advanceTimersByTimeAsync(1000);
    controller.abort('Enough');
    expect(await run).toBe('Enough');
    expect(onEnd.mock.calls.map(([{ reason }]) => reason)).toEqual(['cancelled', 'cancelled']);
  });

  test('while an answer is awaited, a session can be cancelled but not moved', async () => {
    const session = createSession({ timeLimit: 60, parties: partiesOf(silent(), [1]) });
    const run = session.runAsync();
    expect(() => session.play({ price: 1 })).toThrow('in the middle of a turn');
    await expect(session.turnAsync()).rejects.toThrow('in the middle of a turn');
    session.cancel();
    expect(await run).toMatchObject({ status: 'ended', reason: 'cancelled', offers: [] });
  });
});
