import { setImmediate } from 'node:timers/promises';
import { manualClock } from '@counteroffer/core';
import { expect, test, vi } from 'vitest';
import { inOneMove } from '../mechanism/in-one-move.ts';
import { outside } from '../mechanism/outside.ts';
import { partiesOf, scripted } from '../mechanism/sessions.fixtures.ts';
import { defineStrategy } from '../mechanism/strategy.ts';
import { negotiate, negotiateAsync } from './negotiate.ts';
import { resumeSessionAsync } from './resume.ts';
import { createSession } from './session.ts';

const failing = async () => {
  await setImmediate();
  throw new Error('No disk');
};

test('set-up is awaited for all at once and off the clock, and the ending before the result', async () => {
  const [clock, log] = [manualClock(), []];
  const slow = (name) => async () => {
    log.push(`+${name}`);
    await setImmediate();
    clock.advance(100);
    log.push(`-${name}`);
  };
  const party = (name, script) =>
    scripted(script, { onSetUp: slow(name), onStart: () => log.push(name), onTearDown: slow(name.toUpperCase()) });
  const parties = partiesOf(party('a', [1]), party('b', ['accept']));
  expect((await negotiateAsync({ timeLimit: 1, clock, parties })).status).toBe('agreement');
  expect(log.join(' ')).toBe('+a +b -a -b a b +A +B -A -B');
});

test.each(['end', 'skip'])('under %s, a failed set-up ends the session, and all are torn down', async (onFault) => {
  const onTearDown = vi.fn();
  const parties = partiesOf(scripted([1], { onTearDown }), scripted([1], { onSetUp: failing, onTearDown }));
  expect(await negotiateAsync({ nSteps: 3, onFault, parties })).toMatchObject({
    status: 'error',
    offers: [],
    faults: [{ party: 1, message: expect.stringContaining('while being set up: No disk') }],
  });
  expect(onTearDown.mock.calls).toMatchObject(Array(2).fill([{ reason: 'fault', endedBy: 1 }]));
});

test('a failed ending is a fault, and does not hide an earlier one', async () => {
  const parties = (script) => partiesOf(scripted([1], { onTearDown: failing }), script);
  const result = await negotiateAsync({ nSteps: 3, onFault: 'end', parties: parties(['accept']) });
  expect(result).toMatchObject({ status: 'agreement', faults: [{ party: 0 }] });
  await expect(negotiateAsync({ nSteps: 3, parties: parties(['accept']) })).rejects.toThrow('torn down: No disk');
  await expect(negotiateAsync({ nSteps: 3, parties: parties(['throw']) })).rejects.toThrow(/Party 1.* in step 0/);
});

test('a signal cancels a set-up that never ends', async () => {
  const onTearDown = vi.fn();
  const parties = partiesOf(scripted([1], { onSetUp: () => new Promise(() => {}), onTearDown }), [1]);
  await expect(negotiateAsync({ nSteps: 3, parties, signal: AbortSignal.timeout(5) })).rejects.toThrow(/timeout/);
  expect(onTearDown.mock.calls).toMatchObject([[{ reason: 'cancelled' }]]);
});

test('negotiate refuses what it cannot await, and begins none of it', () => {
  const hook = vi.fn();
  const parties = partiesOf([1], scripted([1], { onSetUp: hook, onTearDown: hook }));
  expect(() => negotiate({ nSteps: 3, onFault: 'skip', parties })).toThrow(/Party 1.*awaited\. Use negotiateAsync/);
  expect(hook).not.toHaveBeenCalled();
});

test('beside a seat that is played from outside, set-up and ending are awaited, also on resuming', async () => {
  const log = [];
  const note = (name) => () => setImmediate().then(() => log.push(name));
  const options = {
    nSteps: 3,
    parties: partiesOf(outside(), scripted([2], { onSetUp: note('up'), onTearDown: note('down') })),
  };
  const session = createSession(options);
  await session.advanceAsync();
  expect(log).toEqual(['up']);
  session.play({ price: 1 });
  await session.advanceAsync();
  const resumed = await resumeSessionAsync(session.checkpoint(), options);
  resumed.play('accept');
  expect(await resumed.advanceAsync()).toBeNull();
  expect([log, resumed.result.agreement]).toEqual([['up', 'up', 'down'], { price: 2 }]);
});

test.each([
  [{}, ['end'], 1],
  [{}, ['accept'], 1],
  [{ hideAcceptances: true }, ['accept'], null],
  [{ hideProposer: true }, ['end'], null],
  [{}, [2], null],
])('under %j, a partner with a deadline of its own that plays %j shows as the ender %j', (rules, script, endedBy) => {
  const onEnd = vi.fn();
  const [own, partner] = partiesOf(scripted([1], { onEnd }), script);
  negotiate({ nSteps: 3, ...rules, parties: [own, { ...partner, nSteps: 2 }] });
  expect(onEnd.mock.calls).toMatchObject([[{ endedBy }]]);
});

test('names are shown only where the session says so, and a storage folder only to its party', () => {
  const contexts = [];
  const spy = defineStrategy('spy', (context) => contexts.push(context) && inOneMove(() => 'end'));
  const [first, second] = partiesOf(spy, spy);
  const parties = [
    { ...first, name: 'Ada', storage: 'notes' },
    { ...second, name: undefined },
  ];
  for (const showNames of [undefined, true]) negotiate({ nSteps: 1, showNames, parties });
  expect(contexts.map(({ partyNames }) => partyNames?.join())).toEqual([undefined, undefined, 'Ada,spy', 'Ada,spy']);
  expect(contexts.slice(0, 2).map(({ storage }) => storage)).toEqual(['notes', undefined]);
});

test('one move is made afresh for a wrapper that rejects in its place', () => {
  const { respond, propose } = inOneMove(({ step, offer }) => ({ price: offer ? step : -step }));
  const state = { step: 1, offer: { price: 7 } };
  expect([respond(state), propose(state)]).toEqual(['reject', { price: 1 }]);
  expect(propose({ ...state, step: 2 })).toEqual({ price: -2 });
});

test.each([(move) => move, async (move) => move])('one move a turn answers and counters (%#)', async (wrap) => {
  const moves = [{ price: 1 }, null, { outcome: { price: 3 }, data: 'last' }, 'accept'];
  const move = vi.fn(({ step }) => wrap(moves[step]));
  const result = await negotiateAsync({
    nSteps: 9,
    parties: partiesOf(
      defineStrategy('one', () => inOneMove(move)),
      [7],
    ),
  });
  expect(result.offers.filter(({ party }) => party === 0)).toEqual([
    { step: 0, party: 0, outcome: { price: 1 } },
    { step: 2, party: 0, ...moves[2] },
  ]);
  expect([result.agreement, move.mock.calls.length]).toEqual([{ price: 7 }, 4]);
  const eager = defineStrategy('eager', () => inOneMove(() => wrap('accept')));
  await expect(negotiateAsync({ nSteps: 1, parties: partiesOf(eager, [1]) })).rejects.toThrow('no offer to accept');
});
