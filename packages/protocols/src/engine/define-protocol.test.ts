import { manualClock } from '@counteroffer/core';
import { withPrivateConstraint } from '@counteroffer/preferences';
import { outside } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { car, defineProtocol, tau } from '../index.ts';
import { partiesOf, scripted, table } from '../scenarios.fixtures.ts';

const PAIR = [table(0, 0, 1, 2), table(0, 2, 1, 0)];
const optionsWith = (strategy = car(), more = {}) => ({ nSteps: 3, parties: partiesOf(PAIR, [strategy]), ...more });
const withCallbacks = (callbacks) => ({
  name: 'told',
  create: (context) => ({ ...scripted([0]).create(), ...callbacks(context) }),
});

test('a party is told where it is, and of each event in order', async () => {
  const log = [];
  const names = [
    'onSetUp',
    'onStart',
    'onStepStart',
    'onPartnerOffer',
    'onPartnerResponse',
    'onStepEnd',
    'onEnd',
    'onTearDown',
  ];
  const strategy = withCallbacks(({ party, protocol }) => {
    if (party === 0) return {};
    log.push(protocol);
    return Object.fromEntries(names.map((name) => [name, () => log.push(name)]));
  });
  await tau().negotiateAsync(optionsWith(strategy, { nSteps: 1 }));
  expect(log).toEqual([{ name: 'tau', offeringIsAccepting: false }, ...names]);
  expect(() => tau().negotiate(optionsWith(strategy))).toThrow('must be awaited');
});

test('a response sees who stands behind the offer, also an old one', () => {
  const states = [];
  function* play(session) {
    const offer = yield* session.propose(0);
    yield* session.respond(1, offer);
    while (session.nextStep()) yield* session.respond(1, yield* session.propose(0));
    yield* session.respond(0, offer);
    yield* session.respond(1, offer);
    return null;
  }
  const strategy = scripted([0], (state) => states.push(state) && 'accept');
  const result = defineProtocol({ name: 'mine', play }).negotiate(optionsWith(strategy, { nSteps: 2 }));
  const seen = states.map(({ step, nAcceptances, alreadyAccepted }) => [step, nAcceptances, alreadyAccepted]);
  expect(seen).toEqual([
    [0, 0, false],
    [0, 0, false],
    [1, 0, false],
    [2, 1, false],
    [2, 2, true],
  ]);
  expect(result).toMatchObject({ status: 'timedOut', reason: 'steps', step: 2 });
});

test("a party's own deadline and pEnd use the steps up", () => {
  const counting = scripted([0, 1, 2]);
  const parties = partiesOf(PAIR, [counting]).map((party, at) => (at === 1 ? { ...party, nSteps: 2 } : party));
  expect(tau().negotiate({ parties })).toMatchObject({ reason: 'steps', step: 2, endedBy: 1 });
  expect(tau().negotiate(optionsWith(counting, { pEnd: 1 }))).toMatchObject({ reason: 'chance', step: 1 });
});

test.each(['negotiate', 'negotiateAsync'])('under %s, play stops where the session ends', async (driver) => {
  const log = [];
  function* play(session) {
    try {
      yield* session.propose(0);
      log.push('went on');
      return { id: 0 };
    } finally {
      log.push('closed');
    }
  }
  const result = await defineProtocol({ name: 'mine', play })[driver](optionsWith(scripted(['end'])));
  expect([result.reason, log]).toEqual(['walkedAway', ['closed']]);
});

test('a signal reaches a session whose parties answer at once', async () => {
  function* play(session) {
    while (session.nextStep()) yield* session.ask(0, 'propose', {}, () => {});
    return null;
  }
  const options = optionsWith(scripted([0]), { nSteps: 1e15, signal: AbortSignal.timeout(1) });
  await expect(defineProtocol({ name: 'mine', play }).negotiateAsync(options)).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test('no protocol can impose what a private constraint forbids', () => {
  function* play(session) {
    return (yield* session.propose(0)).outcome;
  }
  const { parties } = optionsWith();
  parties[1].ufun = withPrivateConstraint(parties[1].ufun, ({ id }) => id !== 2);
  const result = defineProtocol({ name: 'dictator', play }).negotiate({ nSteps: 1, parties });
  expect(result).toMatchObject({ status: 'ended', endedBy: 1, agreement: null });
});

function* returning(value) {
  yield* [];
  return value;
}

test.each([
  [
    function* (session) {
      yield session.propose(0);
    },
    'with yield* and not yield',
  ],
  [
    function* (session) {
      yield* session.respond(1, session.propose(0));
    },
    'The offer must be one from',
  ],
  [
    function* (session) {
      yield* session.propose(2);
    },
    'The party must be an index from 0 to 1, but is 2',
  ],
  [
    async function* (session) {
      yield* session.propose(0);
    },
    'a generator, as from function* without async',
  ],
  [() => returning(undefined), 'What play returns must be an outcome or null'],
  [() => returning({ id: 7 }), 'Invalid outcome'],
])("the protocol's own mistake %# is no party's fault, and all hear of the end", (play, message) => {
  const reasons = [];
  const strategy = withCallbacks(() => ({ onEnd: ({ reason }) => reasons.push(reason) }));
  const protocol = defineProtocol({ name: 'mine', play });
  expect(() => protocol.negotiate(optionsWith(strategy, { onFault: 'skip' }))).toThrow(message);
  expect(reasons).toEqual(['cancelled', 'cancelled']);
});

test.each([
  [{ name: '' }, 'name must be some text'],
  [{ play: undefined }, 'play must be a function'],
  [{ methods: 'vote' }, 'methods must be an array of names'],
  [{ maxSteps: 5 }, 'maxSteps must be a function'],
  [{ rounds: 5 }, 'no option "rounds"'],
])('the definition %j is refused', (change, message) => {
  expect(() => defineProtocol({ name: 'mine', play: returning, ...change })).toThrow(message);
});

test('a party needs a strategy that plays by itself', () => {
  expect(() => tau().negotiate({ parties: partiesOf(PAIR, [undefined]) })).toThrow('parties[0].strategy must be');
  expect(() => tau().negotiate(optionsWith(outside()))).toThrow('played from outside');
});

test('a protocol reads the time by the tightest deadline of any party', () => {
  const [clock, times] = [manualClock(), []];
  const protocol = defineProtocol({
    name: 'timed',
    *play(session) {
      while (session.nextStep()) {
        times.push([session.step, session.relativeTime, session.secondsLeft]);
        yield* session.propose(0);
        clock.advance(1);
      }
      return null;
    },
  });
  const [first, second] = partiesOf(PAIR, [car()]);
  protocol.negotiate({
    nSteps: 99,
    timeLimit: 10,
    hiddenTimeLimit: 9,
    clock,
    parties: [first, { ...second, nSteps: 3 }],
  });
  expect(times).toEqual([
    [0, 0.25, 10],
    [1, 0.5, 9],
    [2, 0.75, 8],
  ]);
});

test('a strategy that is made asynchronously is refused, also where no method is needed', () => {
  const protocol = defineProtocol({ name: 'any', methods: [], *play() {} });
  expect(() => protocol.negotiate(optionsWith({ name: 'late', create: async () => ({}) }))).toThrow(
    /Party 0 .*an object/,
  );
});
