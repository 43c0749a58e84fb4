import { describe, expect, test, vi } from 'vitest';
import { outside } from '../mechanism/outside.ts';
import { buyer, scripted, seller } from '../mechanism/sessions.fixtures.ts';
import { defineStrategy } from '../mechanism/strategy.ts';
import { negotiate } from '../sessions/negotiate.ts';
import { createSession } from '../sessions/session.ts';
import { singleAgreementAspirationController } from './aspiration.ts';
import { createController } from './controller.ts';
import { star } from './markets.fixtures.ts';
import { metaController } from './meta.ts';
import { randomController, randomSyncController } from './random.ts';
import { runSessions } from './runners.ts';

const sellers = (...scripts) => scripts.map((script) => ({ ufun: seller, strategy: scripted(script) }));
const idsOf = (threads) => threads.map(({ id }) => id);

describe('threads', () => {
  test.each([false, true])('are listed by status; keepFinished %s', (keepFinished) => {
    const controller = createController({ ufun: buyer, keepFinished });
    const seats = ['vacant', 'joined', 'running', 'over'].map((id) => controller.seat({ id, context: id.length }));
    const sessions = seats.slice(1).map((seat) => createSession({ nSteps: 2, parties: [...sellers([8]), seat] }));
    sessions[1].turn();
    sessions[2].run();
    expect(idsOf(controller.threads('notStarted'))).toEqual(['vacant', 'joined']);
    expect(idsOf(controller.threads('running'))).toEqual(['running']);
    expect(idsOf(controller.threads('active'))).toEqual(['joined', 'running']);
    expect(idsOf(controller.threads('finished'))).toEqual(keepFinished ? ['over'] : []);
    expect(controller.thread('joined').context).toBe(6);
    expect(() => controller.thread('lost')).toThrow('no thread "lost". It has "vacant", "joined", "running"');
    expect(() => controller.seat({ id: 'running' })).toThrow('already has a thread');
    expect(() => controller.seat({ id: 'over' })).not.toThrow();
  });

  test('a seat serves one session, which cannot be saved alone', () => {
    const options = { nSteps: 2, parties: [createController({ ufun: buyer }).seat(), ...sellers([8])] };
    expect(() => createSession(options).checkpoint()).toThrow('depend on other sessions');
    expect(() => negotiate(options)).toThrow('The seat "0" has been used');
  });

  test("a seat's options do not stick to later ones, and the default strategy rejects and offers nothing", () => {
    const controller = createController({ ufun: buyer });
    const play = (seat) => negotiate({ nSteps: 1, parties: [...sellers([8]), controller.seat(seat)] });
    expect(play({ ufun: seller, strategy: scripted(['accept']) }).utilities).toEqual([8, 8]);
    expect(play()).toMatchObject({ status: 'timedOut', utilities: [-2, -1], offers: { length: 1 } });
  });

  test('a vetoed seat leaves its session and is never active', () => {
    const controller = randomController({ ufun: buyer, mayJoin: (_, { annotation }) => annotation !== 'shady' });
    const sessions = ['shady', 'fine'].flatMap((annotation) => star(controller, sellers([8]), { annotation }));
    expect(idsOf(controller.threads('active'))).toEqual(['1']);
    expect(runSessions(sessions)[0]).toMatchObject({ reason: 'left', endedBy: 0, offers: [] });
    expect(controller.threads()).toEqual([]);
  });

  test('after a reset, it leaves its old sessions and does not count what comes of them', () => {
    const controller = singleAgreementAspirationController({ ufun: buyer, strict: false });
    const old = star(controller, sellers(['accept'], [9]));
    for (const session of old) session.turn();
    controller.reset();
    expect(runSessions(old).map(({ reason }) => reason)).toEqual(['accepted', 'left']);
    expect([controller.agreements, controller.threads()]).toEqual([[], []]);
    expect(runSessions(star(controller, sellers(['accept'])))[0].status).toBe('agreement');
  });

  test.each([
    [() => createController().seat(), 'needs a ufun'],
    [() => metaController({}), 'metaController: the ufun'],
    [() => metaController({ ufun: buyer }).seat({ ufun: seller }), 'no option "ufun"'],
    [() => metaController({ ufun: buyer, strategy: outside() }), 'plays by itself'],
    [() => randomController({ ufun: buyer }).seat({ strategy: scripted([1]) }), 'no option "strategy"'],
    [() => randomSyncController({ pAccept: 0.5, pReject: 0.6 }), 'pAccept + pReject + pEnd'],
    [() => createController({}, () => ({})), 'join must be a function'],
  ])('misuse %# is refused', (misuse, message) => {
    expect(misuse).toThrow(message);
  });
});

test('rules of your own share memory across threads, and hear when all are over', () => {
  const onIdle = vi.fn();
  const controller = createController({ ufun: buyer }, ({ endAll }) => {
    let deals = 0;
    return {
      join: (thread, context) => ({ ...thread.strategy.create(context), onEnd: () => ++deals === 2 && endAll() }),
      onIdle,
    };
  });
  const sessions = star(controller, sellers(['accept'], ['accept'], ['accept']), { seat: { strategy: scripted([3]) } });
  expect(runSessions(sessions).map(({ status }) => status)).toEqual(['agreement', 'agreement', 'ended']);
  expect(controller.agreements).toMatchObject([
    { thread: { id: '0' }, outcome: { price: 3 } },
    { thread: { id: '1' } },
  ]);
  expect(onIdle).toHaveBeenCalledOnce();
});

test('a meta controller has one negotiator for all threads, which hears of one start and one end', () => {
  const [onStart, onEnd] = [vi.fn(), vi.fn()];
  const create = vi.fn(scripted([1, 2, 3, 4], { onStart, onEnd }).create);
  const controller = metaController({ ufun: buyer, strategy: defineStrategy('shared', create) });
  const results = runSessions(star(controller, sellers([9, 'accept'], [9, 'accept'])));
  expect(results.map(({ agreement }) => agreement.price)).toEqual([3, 4]);
  for (const callback of [create, onStart, onEnd]) expect(callback).toHaveBeenCalledOnce();
});
