import { manualClock } from '@counteroffer/core';
import { continuous, integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import { expDiscounted, linearAdditive, mapping } from '@counteroffer/preferences';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { outside } from '../mechanism/outside.ts';
import {
  anyRules,
  anyScripts,
  buyer,
  partiesOf,
  pricesOf,
  promising,
  scripted,
  seller,
  space,
  wrapped,
} from '../mechanism/sessions.fixtures.ts';
import { micro, randomOffers, timeBased } from '../negotiators/index.ts';
import { negotiate } from './negotiate.ts';
import { resumeSession, resumeSessionAsync } from './resume.ts';
import { createSession } from './session.ts';

function saved(options, turns) {
  const session = createSession(options);
  for (let turn = 0; turn < turns; turn++) session.turn();
  return JSON.stringify(session.checkpoint());
}

describe('resuming', () => {
  test('after any turns, entries, exits and moves from outside, a session goes on as the original does', () => {
    const actions = fc.array(fc.constantFrom('turn', 'turn', 'turn', 'step', 'play', 'join', 'leave'), {
      maxLength: 12,
    });
    const limit = fc.option(fc.integer({ min: 1, max: 40 }), { nil: undefined });
    const limits = fc.record({ timeLimit: limit, stepTimeLimit: limit, turnTimeLimit: limit });
    fc.assert(
      fc.property(anyScripts, anyRules, limits, actions, (scripts, rules, seconds, chosen) => {
        const clock = manualClock();
        const slow = (script) => wrapped(scripted(script), (answer) => clock.advance(1) ?? answer());
        const ufun = expDiscounted(seller, { discount: 0.9, factor: 'elapsed' });
        const parties = scripts.map((script) => ({ ufun, strategy: slow(script) }));
        const options = { ...rules, ...seconds, dynamicEntry: true, clock, parties };
        const session = createSession(options);
        for (const action of chosen) {
          if (session.status !== 'running' || session.state.relativeTime === 1) break;
          if (action === 'join') session.join(parties[parties.push(parties[0]) - 1]);
          else if (action === 'leave') session.leave(session.party);
          else session[action]({ outcome: { price: 5 }, data: ['Try this'] });
        }
        const text = JSON.stringify(session.checkpoint());
        const expected = session.run();
        const resumed = resumeSession(text, options);
        expect(JSON.stringify(resumed.checkpoint())).toBe(text);
        expect(resumed.run()).toEqual(expected);
      }),
    );
  });

  test('a session that its observer saves, on any event, resumes with every move that had been told', () => {
    fc.assert(
      fc.property(anyScripts, anyRules, fc.nat(), (scripts, rules, choice) => {
        const options = { ...rules, parties: partiesOf(...scripts) };
        const saves = [];
        const onEvent = () => saves.push([session.checkpoint(), session.offers]);
        const session = createSession({ ...options, onEvent });
        const result = session.run();
        const [checkpoint, offers] = saves[choice % saves.length];
        const resumed = resumeSession(checkpoint, options);
        expect(resumed.offers).toEqual(offers);
        expect(resumed.run()).toEqual(result);
      }),
    );
  });

  test('strategies get back their memory and their random streams', () => {
    const options = () => ({ nSteps: 30, seed: 3, parties: partiesOf(micro(), randomOffers({ pAccept: 0 })) });
    expect(resumeSession(saved(options(), 7), options()).run()).toEqual(negotiate(options()));
  });

  test('the time that a session spends saved does not count, and the observer hears only what is new', () => {
    const clock = manualClock();
    const options = { timeLimit: 10, clock, parties: partiesOf(outside(), [8]) };
    const session = createSession(options);
    session.advance();
    clock.advance(4);
    const checkpoint = session.checkpoint();
    clock.advance(1000);
    const onEvent = vi.fn();
    const resumed = resumeSession(checkpoint, { ...options, onEvent });
    expect(resumed.advance().relativeTime).toBe(0.4);
    resumed.play({ price: 1 });
    expect(onEvent).toHaveBeenCalledExactlyOnceWith({ type: 'offer', step: 0, party: 0, outcome: { price: 1 } });
  });

  test('parties that answer with promises resume too, also from the middle of a turn or of a timeout', async () => {
    const options = { nSteps: 9, parties: partiesOf(promising(micro()), promising(scripted([9, 8, 7]))) };
    const session = createSession(options);
    for (let turn = 0; turn < 3; turn++) await session.turnAsync();
    const run = session.runAsync();
    const checkpoint = session.checkpoint();
    expect(() => resumeSession(checkpoint, options)).toThrow('resumeSessionAsync');
    expect(await (await resumeSessionAsync(checkpoint, options)).runAsync()).toEqual(await run);
    await expect(resumeSessionAsync(checkpoint, { ...options, signal: AbortSignal.abort('Stop') })).rejects.toBe(
      'Stop',
    );

    const silent = wrapped(scripted([1]), () => new Promise(() => {}));
    const unanswered = { nSteps: 9, turnTimeLimit: 0.005, parties: partiesOf(silent, [1]) };
    const expired = createSession(unanswered);
    const result = await expired.runAsync();
    expect((await resumeSessionAsync(expired.checkpoint(), unanswered)).result).toEqual(result);
  });

  test('spaces that cannot be listed are saved as well', () => {
    const vast = outcomeSpace([['__proto__', continuous(0, 1)], ...repeatIssue(integer(0, 9), 20)]);
    const party = {
      ufun: mapping(vast, { utilities: (outcome) => outcome[3] }),
      strategy: randomOffers({ pAccept: 0 }),
    };
    const options = { nSteps: 4, parties: [party, party] };
    expect(resumeSession(saved(options, 3), options).run()).toEqual(negotiate(options));
  });
});

describe('a checkpoint is refused', () => {
  const options = { nSteps: 20, parties: partiesOf(timeBased({ curve: 'linear' }), timeBased()) };
  const text = saved(options, 12);
  const withFirst = (change) => ({ parties: [{ ...options.parties[0], ...change }, options.parties[1]] });
  const wider = linearAdditive(outcomeSpace({ price: integer(0, 10) }), { values: { price: (price) => price } });
  const nudged = mapping(space, { utilities: ({ price }) => 9 - price + (price === 9 ? 1e-3 : 0), reservedValue: -1 });

  test.each([
    ['other steps', { nSteps: 21 }, 'nSteps was 20, and is 21 now'],
    ['a new limit', { timeLimit: 5 }, 'timeLimit was not set, and is 5 now'],
    ['another seed', { seed: 1 }, 'seed was "0", and is "1" now'],
    [
      'another space',
      { parties: options.parties.map((party) => ({ ...party, ufun: wider })) },
      'another outcome space',
    ],
    ['a third party', { parties: [...options.parties, options.parties[0]] }, 'it has 2 parties'],
    ['one other utility', withFirst({ ufun: nudged }), 'the ufun of party 0 gives other utilities'],
    ['another reserved value', withFirst({ ufun: buyer.withReservedValue(-3) }), 'the ufun of party 0'],
    ['a discount', withFirst({ ufun: expDiscounted(buyer, { discount: 0.99 }) }), 'the ufun of party 0'],
    ['a private limit', withFirst({ nSteps: 19 }), 'the nSteps of party 0 was 20'],
    ['another strategy', withFirst({ strategy: micro() }), 'the strategy of party 0 was "timeBased", and is "micro"'],
    [
      'other strategy options',
      withFirst({ strategy: timeBased() }),
      /in step 2, party 0 now answers .*0.* had answered .*1/,
    ],
  ])('with %s', (_, change, message) => {
    expect(() => resumeSession(text, { ...options, ...change })).toThrow(message);
  });
});

describe('forking', () => {
  test('at any turn, a fork left alone ends as the original, which it does not disturb', () => {
    fc.assert(
      fc.property(anyScripts, anyRules, fc.nat(), (scripts, rules, choice) => {
        const options = { ...rules, parties: partiesOf(...scripts) };
        const session = createSession(options);
        const moments = [];
        do moments.push({ step: session.state.step, party: session.party });
        while (session.turn());
        const moment = moments[choice % moments.length];
        const fork = session.fork(moment);
        expect({ step: fork.state.step, party: fork.party }).toEqual(moment);
        expect(fork.run()).toEqual(session.result);
        expect(resumeSession(session.checkpoint({ step: moment.step }), options).run()).toEqual(negotiate(options));
      }),
    );
  });

  test('tries another move, also before a fault', () => {
    const session = createSession({ nSteps: 9, parties: partiesOf([1, 2, 'throw'], [8, 7]) });
    expect(() => session.run()).toThrow('Out of ideas');
    expect(session.fork().status).toBe('error');
    const fork = session.fork({ step: 1, party: 1 });
    fork.play('accept');
    expect(fork.result.agreement).toEqual({ price: 2 });
    expect(pricesOf(session.result)).toHaveLength(4);
    expect(() => session.fork({ step: 3 })).toThrow('at most 2');
    expect(() => session.fork({ step: 2, party: 1 })).toThrow('Party 1 has had no turn in step 2');
  });
});

test('a checkpoint saved as a newcomer hears of the start has that party', () => {
  const saved = [];
  const session = createSession({ nSteps: 5, dynamicEntry: true, parties: partiesOf(scripted([1]), scripted([2])) });
  session.turn();
  session.join({ ufun: buyer, strategy: scripted([3], { onStart: () => saved.push(session.checkpoint()) }) });
  expect(saved.map(({ parties }) => parties.length)).toEqual([3]);
});
