import { withData } from '@counteroffer/sao';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alternatingOffers, bargaining, car, tau, tauStrategyCatalog, war } from '../index.ts';
import { anyTables, fourOf, partiesOf, scripted, table, traceOf } from '../scenarios.fixtures.ts';
import { obviousSession } from './obvious.fixtures.ts';

const PAIR = [table(0, 0, 1, 2), table(0, 2, 1, 0)];
const play = (protocol, strategies, options = {}) =>
  protocol.negotiate({ nSteps: 9, parties: partiesOf(PAIR, strategies), ...options });

function expectObvious(protocol, tables, names, rules) {
  const strategies = names.map((name) => tauStrategyCatalog.find((entry) => entry.name === name).create());
  const result = protocol.negotiate({ nSteps: rules.nSteps, parties: partiesOf(tables, strategies) });
  const found = { status: result.status, agreement: result.agreement?.id ?? null, trace: traceOf(result) };
  expect(found).toEqual(obviousSession(tables, names, rules));
}

test('TAU and its strategies do what the obvious rules do', () => {
  const names = fourOf('cab', 'can', 'car', 'wab', 'wan', 'war');
  fc.assert(
    fc.property(anyTables(), names, fc.constantFrom('once', 'every'), (tables, chosen, acceptance) =>
      expectObvious(tau({ acceptance }), tables, chosen, { acceptance }),
    ),
    { numRuns: 400 },
  );
});

test('general bargaining does what the obvious rules do', () => {
  const rules = fc.record({
    offering: fc.constantFrom('free', 'unique', 'tau'),
    combine: fc.constantFrom('all', 'any'),
  });
  fc.assert(
    fc.property(
      anyTables(),
      fourOf('cab', 'can', 'car'),
      rules,
      fc.integer({ min: 1, max: 12 }),
      (tables, names, it, nSteps) => expectObvious(bargaining({ ...it }), tables, names, { ...it, nSteps }),
    ),
    { numRuns: 300 },
  );
});

test.each([
  [[0, 1, 0], 'It has offered {"id": 0} before'],
  [[0, 0, 1], 'Having repeated {"id": 0}, it may offer nothing else'],
  [[0, 1, 'wait'], 'propose returned "wait", which only alternating offers allows'],
  [[0, 1, 'leave'], 'propose returned "leave"'],
])('the offers %j are a fault under the rule of TAU', (moves, message) => {
  for (const protocol of [tau(), bargaining({ offering: 'tau' })]) {
    const { faults } = play(protocol, [scripted([0, 1, 2]), scripted(moves)], { onFault: 'end' });
    expect(faults).toMatchObject([{ party: 1, step: 2, message: expect.stringContaining(message) }]);
  }
});

test("'noResponse' is a fault, and 'end' ends the session at once", () => {
  expect(() => play(tau(), [car(), scripted([0], () => 'noResponse')])).toThrow('respond returned "noResponse"');
  const result = play(tau(), [car(), scripted([0], () => 'end')]);
  expect(result).toMatchObject({ status: 'ended', reason: 'walkedAway', endedBy: 1, offers: { length: 1 } });
});

test('offering nothing ends the session once the step is judged', () => {
  const strategies = [scripted([null], () => 'accept'), car()];
  expect(play(bargaining(), strategies)).toMatchObject({ status: 'ended', reason: 'noResponse', endedBy: 0 });
  expect(play(bargaining({ combine: 'any' }), strategies).agreement).toEqual({ id: 0 });
});

test('only rules that run out of offers need no deadline', () => {
  expect(() => play(bargaining(), [car()], { nSteps: undefined })).toThrow('might never end');
  const result = play(bargaining({ offering: 'unique' }), [scripted([0, 1, 2])], { nSteps: undefined });
  expect(result).toMatchObject({ status: 'ended', step: 3 });
});

test('a W strategy refuses a protocol that could hold it to its offers', () => {
  expect(() => play(alternatingOffers(), [war()])).toThrow('war offers irrational outcomes');
  expect(() => play(bargaining({ combine: 'any' }), [war()])).toThrow('Play it under tau(), or use car');
  expect(play(bargaining(), [war()]).agreement).toEqual({ id: 1 });
});

test('data travels with offers and with other moves', () => {
  const seen = [];
  const talker = scripted([withData({ id: 0 }, 'hello'), withData('end', 'bye')], () => withData('accept', 'fine'));
  const reader = scripted([1], ({ data }) => seen.push(data) && 'reject');
  const events = [];
  const result = play(tau(), [talker, reader], { onEvent: ({ type, data }) => data && events.push([type, data]) });
  expect(seen).toEqual(['hello']);
  expect(result.messages).toEqual([
    { step: 0, party: 0, move: 'accept', data: 'fine', nOffers: 2 },
    { step: 1, party: 0, move: 'end', data: 'bye', nOffers: 2 },
  ]);
  expect(events).toEqual([
    ['offer', 'hello'],
    ['accept', 'fine'],
    ['end', 'bye'],
  ]);
});

test('a party reads each message once, on its next turn', () => {
  const read = [];
  const talker = scripted([0, 1, 2], ({ step }) => withData('reject', step));
  play(tau(), [
    talker,
    scripted([0, 1, 2], ({ messages }) => read.push(messages?.map(({ data }) => data)) && 'reject'),
  ]);
  expect(read).toEqual([undefined, [0], [1], [2]]);
});
