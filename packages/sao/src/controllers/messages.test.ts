import { expect, test } from 'vitest';
import {
  acceptNext,
  composeStrategy,
  createController,
  defineStrategy,
  negotiate,
  syncController,
  withData,
} from '../index.ts';
import { partiesOf, seller } from '../mechanism/sessions.fixtures.ts';

const against = (party, first = [4]) => negotiate({ nSteps: 2, parties: [...partiesOf(first), party] });

test('a composed strategy sends what its offering does', () => {
  const composed = (proposal) =>
    composeStrategy('composed', { offering: { create: () => () => proposal }, acceptance: acceptNext() });
  const { messages } = against({ ufun: seller, strategy: composed(withData(null, 'Go on')) });
  expect(messages.map(({ data }) => data)).toEqual(['Go on', 'Go on']);
  // As it does when its next move is a bare 'end'.
  expect(against({ ufun: seller, strategy: composed(withData('end', 'Bye')) }).status).toBe('agreement');
});

test('a synchronised controller sends data with any move', () => {
  const controller = syncController({ ufun: seller }, () => ({
    answer: (batch) => batch.map(({ state }) => withData(state.step === 0 ? null : 'accept', state.step)),
  }));
  expect(against(controller.seat()).messages).toMatchObject([
    { move: 'pass', data: 0 },
    { move: 'accept', data: 1 },
  ]);
});

test("a controller's negotiator hears messages and sends them", () => {
  const heard = [];
  const controller = createController({ ufun: seller }, () => ({
    join: () => ({
      propose: () => withData('leave', 'Bye'),
      respond: () => 'reject',
      onPartnerMessage: ({ data }) => heard.push(data),
    }),
  }));
  const greeter = defineStrategy('greeter', () => ({ propose: () => withData(null, 'Hi') }));
  expect(against(controller.seat(), greeter).messages.map(({ data }) => data)).toEqual(['Hi', 'Bye']);
  expect(heard).toEqual(['Hi']);
});
