import { describe, expect, test, vi } from 'vitest';
import { partiesOf, scripted, seller, wrapped } from '../mechanism/sessions.fixtures.ts';
import { defineStrategy } from '../mechanism/strategy.ts';
import { negotiate } from './negotiate.ts';
import { createSession } from './session.ts';

const CALLBACKS = 'Start StepStart PartnerResponse PartnerOffer PartnerJoin PartnerLeave StepEnd End'.split(' ');

const listening = (script, hear) =>
  scripted(script, Object.fromEntries(CALLBACKS.map((name) => [`on${name}`, (...told) => hear(name, ...told)])));

describe('order', () => {
  test('the observer hears of each event first, then the parties in order; the end is the other way round', () => {
    const log = [];
    const party = (name, script) =>
      wrapped(
        listening(script, (callback) => log.push(`${name}.${callback}`)),
        (answer) => log.push(`${name}?`) && answer(),
      );
    const onEvent = ({ type, step }) => log.push(`| ${type}${step}`);
    negotiate({ nSteps: 5, onEvent, parties: partiesOf(party('a', [1, 'accept']), party('b', ['wait', 8])) });
    expect(log.join(' ').split(' | ')).toEqual([
      '| start0 a.Start b.Start',
      'stepStart0 a.StepStart b.StepStart a?',
      'offer0 b.PartnerOffer b?',
      'wait0 b? b?',
      'reject0 a.PartnerResponse',
      'offer0 a.PartnerOffer',
      'stepEnd0 a.StepEnd b.StepEnd',
      'stepStart1 a.StepStart b.StepStart a?',
      'accept1 b.PartnerResponse a.End b.End',
      'end1',
    ]);
  });

  test('the last event holds the result', () => {
    const onEvent = vi.fn();
    const result = negotiate({ nSteps: 1, onEvent, onFault: 'skip', parties: partiesOf(['throw'], [null]) });
    const types = onEvent.mock.calls.map(([{ type }]) => type);
    expect(types).toEqual(['start', 'stepStart', 'fault', 'pass', 'pass', 'stepEnd', 'end']);
    expect(onEvent).toHaveBeenLastCalledWith({ type: 'end', step: 1, result });
  });
});

describe('exceptions', () => {
  const fail = () => {
    throw new Error('No');
  };

  test.each(['onStart', 'onStepStart', 'onPartnerOffer', 'onStepEnd', 'onEnd'])('in %s are faults', (callback) => {
    const options = { nSteps: 2, parties: partiesOf([1], scripted([2], { [callback]: fail })) };
    expect(() => negotiate(options)).toThrow(/^Party 1 failed on hearing of .*: No$/);
    expect(negotiate({ ...options, onFault: 'end' }).status).toBe(callback === 'onEnd' ? 'timedOut' : 'error');
    expect(negotiate({ ...options, onFault: 'skip' }).offers).toHaveLength(4);
  });

  test('do not undo an agreement', () => {
    const parties = partiesOf(scripted([1], { onPartnerResponse: fail }), ['accept']);
    expect(negotiate({ nSteps: 2, onFault: 'end', parties })).toMatchObject({
      status: 'agreement',
      faults: [{ party: 0 }],
    });
  });

  test('in the observer cancel the session and are thrown on', () => {
    const onEnd = vi.fn();
    const parties = partiesOf(scripted([1], { onEnd }), [2]);
    expect(() => negotiate({ nSteps: 2, onFault: 'skip', onEvent: fail, parties })).toThrow(new Error('No'));
    expect(onEnd).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ reason: 'cancelled' }));
  });

  test('an observer may cancel, but not move', () => {
    const parties = partiesOf([1], [2]);
    const cancelled = createSession({ nSteps: 9, parties, onEvent: ({ step }) => step === 2 && cancelled.cancel() });
    expect(cancelled.run()).toMatchObject({ reason: 'cancelled', step: 2, offers: { length: 4 } });
    const meddled = createSession({ nSteps: 9, parties, onEvent: () => meddled.turn() });
    expect(() => meddled.run()).toThrow('in the middle of a turn');
  });
});

describe('privacy', () => {
  /** All that the third party is handed. */
  function handed(options, first = {}) {
    const seen = { states: [], PartnerOffer: [], PartnerResponse: [] };
    const spy = wrapped(
      listening(['accept'], (callback, told) => seen[callback]?.push(told)),
      (answer, state, context) => {
        seen.context = context;
        seen.states.push(state);
        return answer();
      },
    );
    const [opener, ...others] = partiesOf([1], ['accept'], spy);
    negotiate({ nSteps: 9, ...options, parties: [{ ...opener, ...first }, ...others] });
    return seen;
  }

  test('the proposer and the acceptances are public unless hidden', () => {
    expect(handed({})).toMatchObject({
      states: [{ proposer: 0, nAcceptances: 2 }],
      PartnerOffer: [{ party: 0 }],
      PartnerResponse: [{ party: 1, response: 'accept', outcome: { price: 1 } }],
    });
    expect(handed({ hideProposer: true })).toMatchObject({
      states: [{ proposer: null, nAcceptances: 2 }],
      PartnerOffer: [{ party: null }],
      PartnerResponse: [{ party: null }],
    });
    expect(handed({ hideAcceptances: true })).toMatchObject({
      states: [{ proposer: 0, nAcceptances: null }],
      PartnerResponse: [],
    });
  });

  test("a party learns the session's annotation, and nothing of a partner's limits, annotation or ufun", () => {
    const secrets = { ufun: seller, nSteps: 3, timeLimit: 500, annotation: 'secret' };
    const { context } = handed({ annotation: { lot: 7 } }, secrets);
    expect(context).toMatchObject({
      nSteps: 9,
      timeLimit: Infinity,
      annotation: { lot: 7 },
      privateAnnotation: undefined,
    });
    expect(Object.values(context)).not.toContain(seller);
  });

  test('a party is handed its own annotation as a frozen copy', () => {
    const create = vi.fn(scripted([1]).create);
    const annotation = { roles: ['buyer'] };
    const [first, second] = partiesOf(defineStrategy('noted', create), [2]);
    negotiate({ nSteps: 1, parties: [{ ...first, annotation }, second] });
    annotation.roles.push('spy');
    const [[{ privateAnnotation }]] = create.mock.calls;
    expect(privateAnnotation).toEqual({ roles: ['buyer'] });
    expect(() => privateAnnotation.roles.pop()).toThrow(TypeError);
  });

  test('changing what it is handed changes nothing in the session', () => {
    const scribble = (told) => {
      if (typeof told === 'object') for (const key in told) Reflect.set(told, key, 0);
    };
    const vandal = wrapped(
      listening([8, 8, 'accept'], (_, ...told) => told.forEach(scribble)),
      (answer, state) => {
        const given = answer();
        scribble(state.offer);
        Object.assign(state, { step: 99, nAcceptances: 9 });
        return given;
      },
    );
    const play = (strategy, onEvent) => negotiate({ nSteps: 5, onEvent, parties: partiesOf([1], strategy) });
    expect(play(vandal, scribble)).toEqual(play([8, 8, 'accept']));
  });
});

describe('data on an offer', () => {
  const offering = (data) => [{ outcome: { price: 1 }, data }];

  test('reaches the partner and the trace as a frozen copy, and goes with its offer', () => {
    const data = JSON.parse('{"text": "Final", "__proto__": {"tags": [1]}}');
    const seen = [];
    const reader = wrapped(scripted([8]), (answer, state) => seen.push(state.data) && answer());
    const { offers } = negotiate({ nSteps: 2, parties: partiesOf([...offering(data), 2], reader) });
    data.text = 'Changed';
    expect(JSON.stringify(offers[0].data)).toBe('{"text":"Final","__proto__":{"tags":[1]}}');
    expect(seen).toEqual([offers[0].data, offers[0].data, undefined, undefined]);
    expect(Object.values(seen[0]).every(Object.isFrozen) && Object.isFrozen(seen[0])).toBe(true);
  });

  test('is refused unless it is plain', () => {
    const loop = [];
    loop.push(loop, loop);
    for (const data of [() => seller, { seller }, new Date(0), [Number.NaN], [undefined], loop]) {
      expect(() => negotiate({ nSteps: 1, parties: partiesOf(offering(data), [8]) })).toThrow(
        "An offer's data must be",
      );
    }
  });
});
