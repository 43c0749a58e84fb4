import { categorical, integer, type OutcomeOf, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { expectTypeOf, test } from 'vitest';
import {
  type AsyncStrategy,
  type AsyncTalkingStrategy,
  createSession,
  type Data,
  dataOf,
  defineStrategy,
  inOneMove,
  type NegotiationResult,
  negotiate,
  negotiateAsync,
  outside,
  type Party,
  type Proposal,
  proposedOutcome,
  type Response,
  resumeSession,
  runSessions,
  type Strategy,
  type TalkingStrategy,
  tough,
  withData,
  withoutData,
} from '../index.ts';

const space = outcomeSpace({ price: integer(0, 9), delivery: categorical(['express', 'standard']) });
type Deal = OutcomeOf<typeof space>;
const ufun = linearAdditive(space, { values: { price: (price) => price, delivery: { express: 1, standard: 0 } } });
type Chat = { text: string; mood?: 'calm' | 'cross' };

const chatty = defineStrategy<Deal, Chat>('chatty', () => ({
  propose: ({ step }) =>
    step > 3
      ? withData('end', { text: 'Bye', mood: 'cross' })
      : withData({ price: 1, delivery: 'express' }, { text: 'Hi' }),
  respond: ({ data, messages }) => withData('accept', { text: data?.text ?? messages?.[0]?.data.text ?? '' }),
  onPartnerMessage: ({ data }) => void expectTypeOf(data).toEqualTypeOf<Chat>(),
  onPartnerOffer: ({ data }) => void expectTypeOf(data).toEqualTypeOf<Chat | undefined>(),
}));
const counting = defineStrategy<Deal, number>('counting', () => ({ propose: ({ step }) => withData(null, step) }));
const [chatter, counter, builtIn] = [
  { ufun, strategy: chatty },
  { ufun, strategy: counting },
  { ufun, strategy: tough() },
];

test('a strategy is held to what it says it sends and reads', () => {
  expectTypeOf(chatty).toEqualTypeOf<TalkingStrategy<Deal, Chat>>();
  // @ts-expect-error: not a Chat
  defineStrategy<Deal, Chat>('word', () => ({ propose: () => withData('end', { txt: 'Bye' }) }));
  // @ts-expect-error: not a Chat
  defineStrategy<Deal, Chat>('offer', () => ({ propose: () => withData(space.at(0), 3) }));
  // @ts-expect-error: a Chat has no such field
  defineStrategy<Deal, Chat>('read', () => ({ propose: ({ data }) => (data?.price ? null : 'end') }));
  // @ts-expect-error: there is nothing to accept
  defineStrategy<Deal, Chat>('eager', () => ({ propose: () => withData('accept', { text: '' }) }));
  // @ts-expect-error: a misspelt value
  defineStrategy<Deal, Chat>('value', () => ({ propose: () => withData({ price: 1, delivery: 'x' }, { text: '' }) }));
  // @ts-expect-error: a date is no plain data
  defineStrategy<Deal, { at: Date }>('date', () => ({ propose: () => withData(null, { at: new Date() }) }));
});

test('results, events and sessions have the type that the parties agree on', () => {
  const result = negotiate({
    nSteps: 1,
    parties: [builtIn, chatter, chatter],
    onEvent(event) {
      if (event.type === 'accept') expectTypeOf(event.data).toEqualTypeOf<Chat | undefined>();
    },
  });
  expectTypeOf(result).toEqualTypeOf<NegotiationResult<Deal, Chat>>();
  expectTypeOf(result).toExtend<NegotiationResult<Deal>>();
  expectTypeOf(result.messages![0]!.data).toEqualTypeOf<Chat>();

  const options = { nSteps: 1, parties: [chatter, { ufun, strategy: outside() }] };
  const session = createSession(options);
  session.play(withData('accept', { text: 'Yes' }));
  // @ts-expect-error: not a Chat
  session.play(withData('accept', 'Yes'));
  // @ts-expect-error: it sends numbers
  session.join(counter);
  expectTypeOf(resumeSession('', options).state.data).toEqualTypeOf<Chat | undefined>();
  expectTypeOf(runSessions([session])).toEqualTypeOf<NegotiationResult<Deal, Chat>[]>();
});

test('parties that disagree are refused', () => {
  // @ts-expect-error: a Chat and a number
  negotiate({ nSteps: 1, parties: [chatter, counter] });
  // @ts-expect-error: also with a party between that fits both
  negotiateAsync({ nSteps: 1, parties: [counter, builtIn, chatter] });
  const parties = [chatter, counter];
  // @ts-expect-error: also in an array made before
  createSession({ nSteps: 1, parties });
});

test('a party may read more than it sends, and not less', () => {
  const open = defineStrategy<Deal, never, Data>('open', () => ({ propose: () => null }));
  const strict = defineStrategy<Deal, Required<Chat>>('strict', () => ({ propose: () => null }));
  expectTypeOf(negotiate({ nSteps: 1, parties: [{ ufun, strategy: open }, chatter] })).toEqualTypeOf<
    NegotiationResult<Deal, Chat>
  >();
  // @ts-expect-error: it counts on a mood
  negotiate({ nSteps: 1, parties: [{ ufun, strategy: strict }, chatter] });
});

test('an interface serves as the type', () => {
  interface Note {
    readonly lines: readonly { readonly text: string }[];
    sender?: Sender;
  }
  interface Sender {
    name: string;
  }
  const note: Note = { lines: [] };
  const strategy = defineStrategy<Deal, Note>('noting', () => ({
    propose: ({ data }) => withData(null, data ?? note),
  }));
  const { messages } = negotiate({ nSteps: 1, parties: [{ ufun, strategy }, builtIn] });
  expectTypeOf(messages![0]!.data).toExtend<Note>();
});

test('promises, whole turns and wrappers', async () => {
  const later = defineStrategy<Deal, Chat>('later', () => ({
    propose: async () => 'end',
    respond: async () => withData('accept', { text: 'Yes', mood: 'calm' }),
  }));
  const whole = defineStrategy<Deal, Chat>('whole', () =>
    inOneMove<Deal, Chat>(({ data }) => withData('accept', data)),
  );
  const wrapped = defineStrategy<Deal, Chat>('wrapped', (context) => {
    const inner = (tough() as Strategy as unknown as Strategy<Deal>).create(context);
    return {
      propose: (state) => withData(inner.propose(state), { text: 'Hi' }),
      respond: (state) => withData(inner.respond(state), { text: 'Hm' }),
    };
  });
  expectTypeOf(later).toEqualTypeOf<AsyncTalkingStrategy<Deal, Chat>>();
  expectTypeOf([whole, wrapped]).toEqualTypeOf<TalkingStrategy<Deal, Chat>[]>();
  const parties = [{ ufun, strategy: later }, chatter];
  expectTypeOf(await negotiateAsync({ nSteps: 1, parties })).toEqualTypeOf<NegotiationResult<Deal, Chat>>();
  // @ts-expect-error: needs negotiateAsync
  negotiate({ nSteps: 1, parties });
  expectTypeOf(later).toExtend<AsyncStrategy<Deal>>();
  expectTypeOf(chatty).toExtend<Strategy<Deal>>();
});

test('answers can be taken apart', () => {
  const negotiator = chatty.create(null as never);
  const [response, proposal] = [negotiator.respond(null as never), negotiator.propose(null as never)];
  expectTypeOf(withoutData(response)).toEqualTypeOf<Response>();
  expectTypeOf(withoutData(proposal)).toEqualTypeOf<Deal | null | 'end' | 'leave' | 'wait'>();
  expectTypeOf(proposedOutcome(proposal)).toEqualTypeOf<Deal | null>();
  expectTypeOf(dataOf(response)).toEqualTypeOf<Chat | undefined>();
});

test('without type arguments, data is any data', () => {
  const loose = defineStrategy('loose', () => ({ propose: () => null, respond: () => withData('accept', 'Yes') }));
  expectTypeOf(loose).toEqualTypeOf<TalkingStrategy>();
});

test('the types of release 1.0.0 are as they were', () => {
  const negotiator = tough().create(null as never);
  expectTypeOf(negotiator.respond).returns.toEqualTypeOf<Response>();
  expectTypeOf(negotiator.propose).returns.toEqualTypeOf<Proposal>();
  expectTypeOf(negotiate({ nSteps: 1, parties: [builtIn, builtIn] })).toEqualTypeOf<NegotiationResult<Deal>>();
  expectTypeOf<ReturnType<typeof negotiate>>().toEqualTypeOf<NegotiationResult>();
  expectTypeOf<Party['strategy']>().toExtend<Strategy>();
  expectTypeOf<Strategy>().toExtend<Party['strategy']>();
  expectTypeOf<AsyncStrategy>().toExtend<ReturnType<typeof defineStrategy>>();
  expectTypeOf<ReturnType<typeof defineStrategy>>().toExtend<AsyncStrategy>();
  expectTypeOf<ReturnType<typeof inOneMove>>().toExtend<ReturnType<AsyncStrategy['create']>>();
});
