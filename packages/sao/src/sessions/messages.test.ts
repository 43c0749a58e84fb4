import { limits, manualClock } from '@counteroffer/core';
import { categorical, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive, withPrivateConstraint } from '@counteroffer/preferences';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  createSession,
  dataOf,
  defineStrategy,
  inOneMove,
  negotiate,
  negotiateAsync,
  outside,
  resumeSession,
  resumeSessionAsync,
  withData,
  withoutData,
} from '../index.ts';
import { anyRules, anyScripts, partiesOf, promising, scripted, wrapped } from '../mechanism/sessions.fixtures.ts';

/** Adds to every answer where it was given. */
const talking = (strategy) =>
  wrapped(strategy, (answer, { step }, { party }) => withData(answer(), `${party}@${step}`));
const saying = (...moves) =>
  defineStrategy('saying', () => {
    const left = [...moves];
    return inOneMove(() => left.shift() ?? null);
  });
const play = (...players) => negotiate({ nSteps: 3, parties: partiesOf(...players) });

function listener(heard, moves = [null]) {
  return defineStrategy('listener', (context) => {
    const inner = scripted(moves).create(context);
    return {
      propose: inner.propose,
      respond(state) {
        heard.push(['turn', state.messages]);
        return inner.respond(state);
      },
      onPartnerMessage: (message) => heard.push(['callback', message]),
      onEnd: () => heard.push(['end']),
    };
  });
}

describe('data on a move', () => {
  test.each([
    ['accept', 'accept', 'accept', 'accepted'],
    ['end', 'end', 'end', 'walkedAway'],
    ['leave', 'leave', 'leave', 'left'],
    ['noResponse', 'pass', 'pass', 'steps'],
    [null, 'pass', 'pass', 'steps'],
  ])('%s reaches the result, the observer and the partner', (word, move, type, reason) => {
    const [events, heard] = [[], []];
    const parties = partiesOf(listener(heard, [4]), saying(withData(word, { text: 'Well' })));
    const result = negotiate({ nSteps: 1, parties, onEvent: (event) => events.push(event) });
    const message = { step: 0, party: 1, move, data: { text: 'Well' } };
    expect(result).toMatchObject({ reason, messages: [{ ...message, nOffers: 1 }] });
    expect(events.filter(({ data }) => data)).toMatchObject([{ type, data: message.data }]);
    expect(heard).toEqual([['callback', message], ['end']]);
  });

  test('is in the next state of each other party, once', () => {
    const heard = [];
    const talker = saying(withData('noResponse', 'one'), null, withData(null, 'unread'));
    play(listener(heard, [4]), talker, saying(withData(null, 'two')));
    const states = heard.filter(([kind]) => kind === 'turn').map(([, messages]) => messages?.map(({ data }) => data));
    expect(states).toEqual([['one', 'two'], undefined]);
  });

  test('reaches the party whose opening offer is drawn', () => {
    const heard = [];
    const parties = partiesOf(listener(heard, [4]), saying(withData(null, 'You first')));
    negotiate({ nSteps: 2, avoidUltimatum: true, parties });
    expect(heard).toContainEqual(['turn', [expect.objectContaining({ data: 'You first' })]]);
  });

  test('does not give away what the rules hide', () => {
    const heard = [];
    const parties = partiesOf(listener(heard, [4]), saying(withData('accept', 'Hm')), [null]);
    negotiate({ nSteps: 2, hideProposer: true, hideAcceptances: true, parties });
    const message = { step: 0, party: null, move: null, data: 'Hm' };
    expect(heard.slice(0, 2)).toEqual([
      ['callback', message],
      ['turn', [message]],
    ]);
  });

  test('is a frozen copy', () => {
    const data = { lines: ['a'] };
    const [message] = play([4], saying({ outcome: null, move: 'end', data })).messages;
    data.lines.push('b');
    expect(message.data).toEqual({ lines: ['a'] });
    expect(Object.isFrozen(message.data.lines)).toBe(true);
  });

  test('is dropped with an acceptance that a private constraint overrules', () => {
    const [first, second] = partiesOf([4], saying(withData('accept', 'Deal')));
    const ufun = withPrivateConstraint(second.ufun, ({ price }) => price > 5);
    const result = negotiate({ nSteps: 1, parties: [first, { ...second, ufun }] });
    expect([result.agreement, result.messages]).toEqual([null, undefined]);
  });

  test('is never confused with an outcome', () => {
    const space = outcomeSpace({ outcome: categorical(['x']), move: categorical(['end']), data: categorical(['Bye']) });
    const ufun = linearAdditive(space, { values: { outcome: { x: 1 }, move: { end: 1 }, data: { Bye: 1 } } });
    const parties = [saying(space.at(0)), saying('accept')].map((strategy) => ({ ufun, strategy }));
    expect(negotiate({ nSteps: 1, parties }).agreement).toEqual(space.at(0));
    expect([withoutData(space.at(0)), dataOf(space.at(0))]).toEqual([space.at(0), undefined]);
  });

  test('goes through the default response', () => {
    const proposing = (proposal) => defineStrategy('proposing', () => ({ propose: () => proposal }));
    expect(play([4], proposing(withData(null, 'Hm'))).messages[0]).toMatchObject({ move: 'pass', data: 'Hm' });
    const parties = partiesOf([4], proposing(withData('wait', 'Hold on')));
    expect(negotiate({ nSteps: 1, maxWait: 0, parties }).messages).toMatchObject([{ move: 'wait', data: 'Hold on' }]);
  });

  test('changes nothing else, with or without promises, and every message is told once', async () => {
    await fc.assert(
      fc.asyncProperty(anyScripts, anyRules, async (scripts, rules) => {
        const talkers = scripts.map((script) => talking(scripted(script)));
        const events = [];
        const onEvent = (event) => event.type !== 'offer' && event.data && events.push(event.data);
        const { messages = [], ...result } = negotiate({ ...rules, parties: partiesOf(...talkers), onEvent });
        const bare = {
          ...result,
          offers: result.offers.map(({ data, ...offer }) => offer),
          faults: result.faults.length,
        };
        const silent = negotiate({ ...rules, parties: partiesOf(...scripts) });
        expect(bare).toStrictEqual({ ...silent, faults: silent.faults.length });
        expect(messages.map(({ step, party }) => `${party}@${step}`)).toEqual(events);
        const later = await negotiateAsync({ ...rules, parties: partiesOf(...talkers.map(promising)) });
        expect(later.messages ?? []).toEqual(messages);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

describe('bad data', () => {
  const responding = (response) => defineStrategy('bad', () => ({ propose: () => null, respond: () => response }));

  test.each([
    [{ response: 'accept', data: 'Hi' }, 'withData'],
    [{ outcome: null, move: 'acept', data: 'Hi' }, 'but returned "acept"'],
    [{ outcome: null, move: 'accept', text: 'Hi' }, '"text"'],
    [{ outcome: null, move: 'accept', data: Number.NaN }, 'plain data'],
    [{ outcome: null, move: 'accept', data: 'x'.repeat(limits.messageSize + 1) }, 'more than 100,000'],
  ])('case %# is a fault that says why', (response, why) => {
    expect(() => play([4], responding(response))).toThrow(why);
  });

  test.each([[undefined], [Promise.resolve('accept')]])('is refused on %s, which is no move', (move) => {
    expect(() => withData(move, 'Hi')).toThrow('withData: the move must be an outcome, a word or null');
  });

  test('is refused past the limit without being gone through', () => {
    let doubled = [];
    for (let level = 0; level < 60; level++) doubled = [doubled, doubled];
    for (const data of [doubled, { ['k'.repeat(limits.messageSize)]: 1 }]) {
      expect(() => withData({ price: 1 }, data)).toThrow(expect.objectContaining({ code: 'too-large' }));
    }
    expect(dataOf(withData('end', 'x'.repeat(limits.messageSize)))).toHaveLength(limits.messageSize);
  });

  test('from outside changes nothing', () => {
    const session = createSession({ nSteps: 2, parties: partiesOf(outside(), [4]) });
    expect(() => session.play(withData('accept', 'Hi'))).toThrow('no offer to accept');
    session.play(withData('end', 'Bye'));
    expect(session.result.messages).toMatchObject([{ move: 'end', data: 'Bye' }]);
  });
});

describe('a checkpoint', () => {
  test('brings back every message, in the lowest version that holds it', () => {
    fc.assert(
      fc.property(anyScripts, anyRules, fc.nat(8), (scripts, rules, nTurns) => {
        const parties = partiesOf(...scripts.map((script) => talking(scripted(script))));
        const options = { ...rules, parties, clock: manualClock() };
        const session = createSession(options);
        for (let turn = 0; turn < nTurns; turn++) session.turn();
        const checkpoint = session.checkpoint();
        const resumed = resumeSession(JSON.stringify(checkpoint), options);
        expect(resumed.state).toEqual(session.state);
        expect(checkpoint.version === 4).toBe(JSON.stringify(checkpoint.log).includes('"outcome":null'));
        expect(resumed.run()).toEqual(session.run());
      }),
      { seed: 2, numRuns: 100 },
    );
  });

  test('is refused if a party now says something else', () => {
    const optionsWith = (text) => ({ nSteps: 3, parties: partiesOf([4], saying(withData(null, text))) });
    const session = createSession(optionsWith('Yes'));
    session.step();
    expect(() => resumeSession(session.checkpoint(), optionsWith('No'))).toThrow(/now answers .*"No".*"Yes"/);
  });

  test('keeps what was played from outside', () => {
    const options = { nSteps: 3, parties: partiesOf([4], outside()) };
    const session = createSession(options);
    session.advance();
    session.play(withData('accept', 'Deal'));
    expect(resumeSession(JSON.stringify(session.checkpoint()), options).result).toEqual(session.result);
  });

  test('keeps the words of a rejection whose turn was cut short', async () => {
    const slow = defineStrategy('slow', () => ({
      respond: () => withData('reject', 'No'),
      propose: () => new Promise(() => {}),
    }));
    const options = { nSteps: 3, parties: partiesOf([4], slow) };
    const session = createSession(options);
    await session.turnAsync();
    const turn = session.turnAsync();
    session.cancel();
    await turn;
    expect(session.result.messages).toMatchObject([{ move: 'reject', data: 'No' }]);
    const resumed = await resumeSessionAsync(JSON.stringify(session.checkpoint()), options);
    expect(resumed.result).toEqual(session.result);
    expect(resumed.checkpoint().log).toEqual(session.checkpoint().log);
  });
});
