import { expect, test } from 'vitest';
import { interleaved, isMessageList, textOfData } from './transcript.ts';

test('messages fall between the offers that they were sent between', () => {
  const [a, b] = [{ offer: 'a' }, { offer: 'b' }];
  const [first, second, third, last] = [0, 1, 1, 2].map((nOffers, id) => ({ nOffers, id }));
  expect(interleaved([a, b], [first, second, third, last])).toEqual([first, a, second, third, b, last]);
});

test('data reads as its text, and loses nothing else', () => {
  const all = ['Hi', { text: 'Hi' }, { text: 'Hi', mood: 1 }, { text: 1 }, null, undefined];
  expect(all.map((data) => textOfData(data, 99))).toEqual(['Hi', 'Hi', 'Hi {"mood":1}', '{"text":1}', 'null', '']);
  expect(textOfData('a😀😀', 3)).toBe('a…');
});

test.each([{ party: 2 }, { step: -1 }, { nOffers: '1' }, { move: 'toString' }, { data: undefined }])(
  'a message with %j is damaged',
  (damage) => {
    const message = { step: 0, party: 1, move: 'end', data: null, nOffers: 0 };
    expect([isMessageList([message], 2), isMessageList([{ ...message, ...damage }], 2)]).toEqual([true, false]);
  },
);
