import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { defineStrategy, inOneMove, timeBased, withData } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { ask, checkSameMoves, checkStory, checkStrategy, recordMoves } from './index.ts';

const space = outcomeSpace({ price: integer(0, 9) });
const ufun = linearAdditive(space, { values: { price: (price) => price / 9 }, reservedValue: 0 });

/** Boulware, with words on its responses. */
const talking = (words) =>
  defineStrategy('talking', (context) => {
    const inner = timeBased().create(context);
    return {
      propose: (state) => inner.propose(state),
      respond(state) {
        const response = inner.respond(state);
        return withData(response, words(response));
      },
    };
  });
const polite = talking((response) => (response === 'accept' ? 'Yes' : 'No'));
const echo = defineStrategy('echo', () => inOneMove(({ messages }) => withData(null, messages?.[0].data)));

test('ask gives what was sent with any move', () => {
  expect(ask(polite, { ufun, offer: { price: 9 } })).toMatchObject({ action: 'accept', data: 'Yes' });
  const rejection = { action: 'offer', outcome: { price: 9 }, rejectionData: 'No' };
  expect(ask(polite, { ufun, history: [{ price: 0 }], offer: { price: 1 } })).toMatchObject(rejection);
});

test('ask hands over a message, and sits a talker through the history', () => {
  expect(ask(echo, { ufun, message: 'Well?' })).toMatchObject({ action: 'decline', data: 'Well?' });
  const quitter = defineStrategy('quitter', () => ({ propose: () => withData('end', 'Bye'), respond: () => 'reject' }));
  expect(ask(quitter, { ufun, history: [{ price: 0 }] })).toMatchObject({ action: 'end', data: 'Bye' });
  expect(() => ask(echo, { ufun, offer: { price: 1 }, message: 'Well?' })).toThrow('message');
});

test('a story gives and expects messages, and shows them as text', () => {
  const story = [{ given: withData(null, 'A\u001b[2J'), expect: ({ data }) => data === 'A\u001b[2J' }];
  const { moves } = checkStory(echo, { ufun }, [...story, { given: withData('end', 'Bye') }]);
  expect(moves.at(-1)).toMatchObject({ action: 'end', data: 'Bye' });
  expect(() => checkStory(echo, { ufun }, [{ ...story[0], expect: 'accept' }])).toThrow(
    'it offers nothing with "A\\u001b[2J", but',
  );
  expect(() => checkStory(echo, { ufun }, [{ given: withData('wait', 'Hm') }])).toThrow('given');
});

test.each([
  ['accept', /then: the strategy accepts with "Yes"\n {2}now: {2}the strategy accepts with "Hm"/],
  ['reject', /now: {2}the strategy rejects with "Hm" and offers/],
])('a snapshot notices other words on %s', (changed, difference) => {
  const other = talking((response) => (response === changed ? 'Hm' : response === 'accept' ? 'Yes' : 'No'));
  expect(() => checkSameMoves(recordMoves(polite), recordMoves(other))).toThrow(difference);
});

test('the laws hold of a strategy that talks, and cover what it says', () => {
  checkStrategy(polite, { runs: 20 });
  for (const varied of ['accept', 'reject']) {
    let count = 0;
    const restless = talking((response) => (response === varied ? count++ : undefined));
    expect(() => checkStrategy(restless, { runs: 50 })).toThrow(/repeatable|independent|isolated/);
  }
});
