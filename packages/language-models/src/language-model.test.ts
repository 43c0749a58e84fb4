import { inspect } from 'node:util';
import { expDiscounted, linearDiscounted, withPrivateConstraint } from '@counteroffer/preferences';
import {
  alwaysAccept,
  createSession,
  defineStrategy,
  inOneMove,
  negotiate,
  negotiateAsync,
  timeBased,
  tough,
  withData,
} from '@counteroffer/sao';
import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { askAsync, checkStrategyAsync } from '../../testing/src/index.ts';
import {
  ACCEPT,
  BEST,
  buyer,
  FAIR,
  moving,
  offering,
  ownOffers,
  play,
  RUINOUS,
  replying,
  seller,
  textOf,
} from './deal.fixtures.ts';
import { languageModel } from './index.ts';

const never = () => new Promise(() => {});
const faultOf = async (...args) => (await play(...args)).faults[0]?.message;

test.each([
  [ACCEPT, { status: 'agreement', messages: [{ move: 'accept', data: { text: 'Deal.' } }] }],
  ['{"action": "end", "message": "Bye"}', { status: 'ended', messages: [{ move: 'end', data: { text: 'Bye' } }] }],
  [
    '{"action": "pass", "message": "Why?"}',
    { status: 'timedOut', messages: [{ move: 'pass', data: { text: 'Why?' } }] },
  ],
])('%s is played with its words, in one call', async (reply, result) => {
  const complete = replying(reply);
  expect(await play(languageModel({ complete }), moving(FAIR))).toMatchObject(result);
  expect(complete.requests).toHaveLength(1);
});

describe('the guard', () => {
  test.each([ACCEPT, offering(RUINOUS)])('stops %s, even in the last step, unless it is off', async (reply) => {
    expect(await faultOf(languageModel({ complete: replying(reply) }))).toContain('less than ending without one');
    expect(await faultOf(languageModel({ complete: replying(reply), guard: false }))).toBeUndefined();
  });

  test('goes by the discount of the step in which a deal may close', async () => {
    const ufun = expDiscounted(buyer, { discount: 0.5, dynamicReservation: false });
    const complete = replying(offering(FAIR));
    const result = await play(languageModel({ complete }), undefined, { ufun, nSteps: 5 });
    expect([ownOffers(result).length, result.faults[0].step]).toEqual([1, 1]);
    expect(textOf(complete.requests[2])).toMatch(
      /By now a deal must be worth 0.4.*round 3, and must then be worth 0.8/s,
    );
    const accepting = languageModel({ complete: replying('pass', ACCEPT) });
    expect(await play(accepting, moving(FAIR), { ufun, nSteps: 5 })).toMatchObject({ agreement: FAIR, step: 1 });
  });

  test('lets no partner close a deal late that a discount has made irrational', async () => {
    const cases = fc.record({
      factor: fc.constantFrom('step', 'relativeTime'),
      nParties: fc.integer({ min: 2, max: 3 }),
      seat: fc.nat(1),
      from: fc.nat(8),
      oneOfferPerStep: fc.boolean(),
    });
    let nDeals = 0;
    await fc.assert(
      fc.asyncProperty(cases, async ({ factor, nParties, seat, from, oneOfferPerStep }) => {
        const ufun = linearDiscounted(buyer, {
          cost: factor === 'step' ? 0.11 : 1.1,
          factor,
          dynamicReservation: false,
        });
        const complete = ({ messages }) => (messages.length === 2 ? offering(FAIR) : 'pass');
        const late = defineStrategy('late', () =>
          inOneMove(({ step, offer }) => (offer && step >= from ? 'accept' : null)),
        );
        const parties = Array(nParties).fill({ ufun: seller, strategy: late });
        const options = {
          parties: parties.with(seat, { ufun, strategy: languageModel({ complete }) }),
          oneOfferPerStep,
        };
        const { agreement, utilities } = await negotiateAsync({ nSteps: 9, ...options });
        nDeals += Number(agreement !== null);
        expect(utilities[seat]).toBeGreaterThanOrEqual(ufun.reservedValue);
      }),
    );
    expect(nDeals).toBeGreaterThan(10);
  });

  test('counts the seconds that the model has taken', async () => {
    const ufun = linearDiscounted(buyer, { cost: 10, factor: 'elapsed', dynamicReservation: false });
    const complete = () => new Promise((resolve) => setTimeout(resolve, 60, ACCEPT));
    const result = await play(languageModel({ complete, maxCorrections: 0 }), moving(FAIR), {
      ufun,
      clock: { now: () => 0 },
    });
    expect(result.faults[0].message).toContain('You may not accept it.');
  });

  test('goes by a new ufun', async () => {
    const parties = [
      { ufun: seller, strategy: moving(FAIR) },
      { ufun: buyer, strategy: languageModel({ complete: replying(ACCEPT) }) },
    ];
    const session = createSession({ nSteps: 1, onFault: 'end', parties });
    session.setUfun(1, buyer.withReservedValue(0.9));
    expect((await session.runAsync()).status).toBe('error');
  });

  test('can be narrowed, but not widened, by a function', async () => {
    const complete = replying(offering(RUINOUS), offering(FAIR), offering(BEST));
    expect(ownOffers(await play(languageModel({ complete, guard: ({ price }) => price !== 100 })))).toEqual([BEST]);
  });

  test('holds a private constraint even when it is off', async () => {
    const ufun = withPrivateConstraint(buyer, { bounds: { price: { max: 90 } } });
    const complete = replying(offering(FAIR), offering(BEST));
    expect(ownOffers(await play(languageModel({ complete, guard: false }), undefined, { ufun }))).toEqual([BEST]);
  });

  test.each(['fallback', 'strategy'])('holds for the %s', async (option) => {
    const strategy = languageModel({ complete: replying(''), [option]: alwaysAccept() });
    expect(await faultOf(strategy)).toMatch(new RegExp(`The ${option} "alwaysAccept" accepted .* less than`));
  });

  test('makes a model that takes anything keep the laws, on every kind of space and ufun', async () => {
    const complete = ({ messages }) => {
      const shown = [...messages[0].content.matchAll(/^- (\{.*\}) is worth/gm)].at(-1)?.[1];
      return messages.length === 2 ? ACCEPT : `{"action": "offer", "offer": ${shown}}`;
    };
    const strategy = languageModel({ complete, fallback: timeBased() });
    await checkStrategyAsync(strategy, { runs: 30 });
    expect(strategy.usage.calls).toBeGreaterThan(strategy.usage.wrongReplies);
  });
});

describe('a fallback', () => {
  test('moves only in the turns that the model fails, and hears all of the session', async () => {
    const heard = [];
    const fallback = defineStrategy('listener', () => ({
      propose: () => BEST,
      onPartnerOffer: (_, { step }) => heard.push(step),
      onTearDown: async () => heard.push('end'),
    }));
    const strategy = languageModel({ complete: replying(offering(FAIR), new Error('Down'), offering(FAIR)), fallback });
    expect(ownOffers(await play(strategy, undefined, { nSteps: 3 }))).toEqual([FAIR, BEST, FAIR]);
    expect([heard, strategy.usage.failures]).toEqual([[0, 1, 2, 'end'], 1]);
  });

  test('moves when a model that ignores the signal is out of time', async () => {
    const complete = replying(never);
    const strategy = languageModel({ complete, fallback: tough() });
    const result = await play(strategy, undefined, { turnTimeLimit: 0.2, clock: { now: () => 0 } });
    expect([ownOffers(result), complete.requests[0].signal.aborted]).toEqual([[BEST], true]);
  });

  test("hides no mistake of the user's", async () => {
    const strategy = languageModel({ complete: () => ({ content: 'Hi' }), fallback: tough() });
    expect(await faultOf(strategy)).toContain("The result of complete must be the model's text");
  });
});

test('what complete does to a request reaches no later one', async () => {
  const careless = ({ messages, schema }) => {
    messages.shift();
    delete schema.required;
    throw Object.assign(new Error('Busy'), { status: 429 });
  };
  const complete = replying(careless, offering(FAIR));
  await play(languageModel({ complete }));
  expect(complete.requests[1]).toMatchObject({
    messages: [{ role: 'system' }, {}],
    schema: { required: { length: 3 } },
  });
});

test.each([
  ['Bearer secret-word', new Error('Bad header: Bearer secret-word')],
  ['sk-0123456789', Object.assign(new Error('Bad request'), { status: 400, responseBody: '{"key":"sk-0123456789"}' })],
  ['0123456789abcdef0123456789abcdef', new Error('No quota for 0123456789abcdef0123456789abcdef')],
])("%s in another client's error is in neither the fault nor its cause", async (key, error) => {
  const playing = play(languageModel({ complete: replying(error) }), undefined, { onFault: 'throw' });
  const shown = await playing.catch((thrown) => inspect(thrown, { depth: 9 }));
  expect(shown).toContain('The model failed');
  expect(shown).not.toContain(key);
});

test('null from complete is an empty reply, and is sent back', async () => {
  expect(ownOffers(await play(languageModel({ complete: replying(null, offering(FAIR)) })))).toEqual([FAIR]);
});

test('without any limit, a stall ends after the timeout', async () => {
  expect(await faultOf(languageModel({ complete: never, timeout: 0.02 }))).toContain('did not answer in time');
});

test.each([
  ['seconds', { 'Retry-After': '500' }],
  ['milliseconds', new Headers({ 'retry-after-ms': '500000' })],
  ['a date', { 'retry-after': new Date(Date.now() + 36e5).toUTCString() }],
])("a function's 429 that asks for too long a wait, as %s, fails at once", async (_, headers) => {
  const complete = replying(Object.assign(new Error('Busy'), { status: 429, headers }), offering(FAIR));
  expect(await faultOf(languageModel({ complete }))).toContain('too late for a retry, with status 429: Busy');
});

test('a pause between retries shrinks to fit a short turn', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const complete = replying(Object.assign(new Error('Down'), { statusCode: 500 }), offering(FAIR));
  const playing = play(languageModel({ complete }), undefined, { turnTimeLimit: 0.2 });
  await vi.advanceTimersByTimeAsync(150);
  expect(ownOffers(await playing)).toEqual([FAIR]);
});

describe('caps', () => {
  const reply = { text: offering(FAIR), inputTokens: 90, outputTokens: 10 };
  const threeSessions = (strategy) => Promise.all([0, 1, 2].map(() => play(strategy, undefined, { nSteps: 5 })));

  test.each([
    ['maxCalls', 2, 6],
    ['maxTokens', 250, 9],
    ['maxTotalCalls', 4, 4],
    ['maxTotalTokens', 300, 3],
  ])('%s of %i allows %i calls in three sessions at once', async (option, cap, calls) => {
    const complete = replying(reply);
    const strategy = languageModel({ complete, [option]: cap });
    for (const { faults } of await threeSessions(strategy)) expect(faults[0].message).toContain(`${option}, ${cap}`);
    expect(complete.requests).toHaveLength(calls);
    expect(strategy.usage).toMatchObject({ calls, inputTokens: 90 * calls, outputTokens: 10 * calls });
  });

  test('bare text is counted at four characters a token', async () => {
    const strategy = languageModel({ complete: replying(ACCEPT.padEnd(400)) });
    await play(strategy, moving(FAIR));
    expect(strategy.usage.outputTokens).toBe(100);
  });
});

describe('with a strategy that decides', () => {
  const speaker = (reading) =>
    replying(({ task }) =>
      task === 'read' ? JSON.stringify({ offer: reading }) : '{"message": "Kindly consider this."}',
    );

  test("the moves are the strategy's own whatever the model says, and the prompt has no preferences", async () => {
    const [strategy, complete] = [timeBased({ stochastic: true }), replying(ACCEPT)];
    const [alone, worded] = [
      await play(strategy, tough(), { nSteps: 9 }),
      await play(languageModel({ complete, strategy }), tough(), { nSteps: 9 }),
    ];
    expect(worded.offers).toMatchObject(alone.offers);
    expect(worded.offers[1].data).toEqual({ text: 'Deal.' });
    expect(complete.requests.map(textOf).join()).not.toMatch(/worth|0\.\d/);
  });

  test('a move goes without words if the model has none', async () => {
    const strategy = languageModel({ complete: replying(new Error('Down')), strategy: tough() });
    expect((await play(strategy)).offers[1]).toEqual({ step: 0, party: 1, outcome: BEST });
    expect(strategy.usage.failures).toBe(1);
  });

  test('words that it would accept come back as an offer, for the person to accept', async () => {
    const complete = speaker(FAIR);
    const person = moving(withData(null, 'A hundred, by express?'), 'accept');
    const strategy = defineStrategy('easy', () => ({ propose: () => BEST, respond: () => 'accept' }));
    const result = await play(languageModel({ complete, strategy }), person, { nSteps: 2 });
    expect(result).toMatchObject({ agreement: FAIR, offers: [{ party: 1 }], acceptances: [{ party: 0 }] });
    expect(complete.requests.map(({ task }) => task)).toEqual(['read', 'word']);
    expect(textOf(complete.requests[0])).toContain('<partner-words>"A hundred, by express?"</partner-words>');
  });

  test.each([
    ['propose too little', RUINOUS],
    ['propose nothing', null],
    ['are misread', { price: 3 }],
  ])('words that %s get its own offer', async (_, reading) => {
    const strategy = languageModel({ complete: speaker(reading), strategy: tough() });
    expect(ownOffers(await play(strategy, moving(withData(null, 'Hm'))))).toEqual([BEST]);
  });

  test('words that come with an offer are not read', async () => {
    const complete = speaker(BEST);
    await play(languageModel({ complete, strategy: tough() }), moving(withData(RUINOUS, 'I mean 80, by express')));
    expect(complete.requests.map(({ task }) => task)).toEqual(['word']);
  });
});

test('the kit can ask it', async () => {
  const complete = replying(ACCEPT);
  const move = await askAsync(languageModel({ complete }), {
    ufun: buyer,
    offer: FAIR,
    data: 'Last chance',
    nSteps: 10,
    step: 9,
  });
  expect(move.action).toBe('accept');
  expect(textOf(complete.requests[0])).toMatch(/Last chance.*round 10 of 10, the last/s);
});

test('negotiate refuses it before any call', () => {
  const complete = replying(ACCEPT);
  const party = { ufun: buyer, strategy: languageModel({ complete }) };
  expect(() => negotiate({ nSteps: 1, parties: [party, party] })).toThrow('negotiateAsync');
  expect(complete.requests).toEqual([]);
});

test.each([
  [{ complete: undefined }, 'No model is a default'],
  [{ complete: undefined, model: 'openai/some-model' }, 'a model from a provider'],
  [{ model: { doGenerate() {} } }, 'not both'],
  [{ fallback: tough }, 'with its parentheses'],
  [{ fallback: tough(), strategy: tough() }, 'no fallback with a strategy'],
  [{ recording: 'file.jsonl' }, 'recording(file)'],
  [{ guard: 0.5 }, 'guard'],
  [{ instructions: 'x'.repeat(4001) }, 'at most 4,000 characters'],
  [{ maxPromptLength: 100 }, 'at least 5000'],
  [{ maxCalls: -1 }, 'maxCalls'],
  [{ retries: 1 }, 'no option "retries"'],
])('options %# are refused', (options, problem) => {
  expect(() => languageModel({ complete: never, ...options })).toThrow(problem);
});
