import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { manualClock } from '@counteroffer/core';
import { categorical, continuous, integer, outcomeSpace } from '@counteroffer/outcomes';
import { expDiscounted, linearAdditive, mapping } from '@counteroffer/preferences';
import { inOneMove, negotiateAsync } from '@counteroffer/sao';
import { refuser } from '@counteroffer/scenarios/internal';
import { afterEach, describe, expect, test } from 'vitest';
import { tempFolder } from '../../../tournaments/src/files.fixtures.ts';
import { foreignAgent, stopPrograms } from '../index.ts';
import { standInParties } from './geniusweb.fixtures.ts';
import { geniusweb } from './geniusweb.ts';

afterEach(() => stopPrograms());

const space = outcomeSpace({ 価格: integer(1, 3), extra: categorical(['нет', 1, true]) });
const ufun = linearAdditive(space, {
  values: { 価格: (price) => (price - 1) / 2, extra: { нет: 0, 1: 0.5, true: 1 } },
  weights: { 価格: 0.75, extra: 0.25 },
});
const [low, top] = [
  { 価格: 1, extra: 1 },
  { 価格: 3, extra: true },
];

describe('the profile', () => {
  const profileOf = (given) =>
    JSON.parse(geniusweb.preferences(given, refuser('GeniusWeb')).files[0].content).LinearAdditiveUtilitySpace;

  test('has a label for every value, and says nothing of a discount', () => {
    const profile = profileOf(expDiscounted(ufun, { discount: 0.5 }));
    expect(profile.domain.issuesValues).toEqual({
      価格: { values: ['1', '2', '3'] },
      extra: { values: ['нет', '1', 'true'] },
    });
    expect(profile.issueWeights).toEqual({ 価格: 0.75, extra: 0.25 });
    expect(profile.issueUtilities.価格.DiscreteValueSetUtilities.valueUtilities).toEqual({ 1: 0, 2: 0.5, 3: 1 });
  });

  test.each([
    [-Infinity, undefined],
    [0, undefined],
    [0.5, { 価格: '2', extra: '1' }],
    [0.51, { 価格: '2', extra: 'true' }],
    [1, { 価格: '3', extra: 'true' }],
  ])('holds the reserved value %d as the worst rational bid', (reservedValue, values) => {
    expect(profileOf(ufun.withReservedValue(reservedValue)).reservationBid?.issuevalues).toEqual(values);
  });

  test('cuts off what rounded weights add above 1', () => {
    const values = { 価格: (price) => price / 3, extra: () => 1 };
    const { issueWeights } = profileOf(linearAdditive(space, { values, weights: { 価格: 0.50005, extra: 0.5 } }));
    expect(issueWeights.価格 + issueWeights.extra).toBe(1);
    expect(issueWeights.価格).toBeCloseTo(0.50005, 4);
  });

  const over = (issue, score) => linearAdditive(outcomeSpace({ x: issue }), { values: { x: score } });

  test.each([
    [/above 1.*--normalize/, over(integer(0, 2), (x) => x)],
    [/below 0.*--normalize/, over(integer(-1, 0), (x) => x)],
    [/"x", which is continuous.*--tabulate/, over(continuous(0, 1), (x) => x)],
    [/"x", which has over 2,000 values.*--max-outcomes/, over(integer(0, 1e9), () => 0)],
    [/the empty label in issue "x"/, over(categorical(['', 'a']), () => 0)],
    [/only additive/, mapping(space, { utilities: () => 0 })],
    [/reserved value 1.5, which is above every utility/, ufun.withReservedValue(1.5)],
  ])('is refused with %s', (message, given) => {
    expect(() => profileOf(given)).toThrow(message);
  });
});

/** The party opens against a partner that makes these moves. */
async function play(strategy, moves, options = {}) {
  const storage = tempFolder();
  const partner = {
    name: 'partner',
    create: () => inOneMove(({ step }) => moves.at(Math.min(step, moves.length - 1))),
  };
  const { partnerName, ...rest } = options;
  const parties = [
    { name: 'me', ufun, strategy, storage },
    { name: partnerName, ufun, strategy: partner },
  ];
  const result = await negotiateAsync({ nSteps: 4, onFault: 'end', parties, ...rest });
  const file = path.join(storage, 'diary.json');
  return { ...result, storage, diary: existsSync(file) && JSON.parse(readFileSync(file, 'utf8')) };
}

test("a party hears every action under its actor's name, and saves before the session has ended", async () => {
  const { party, folder } = standInParties();
  const options = { showNames: true, partnerName: 'tit-for-tat' };
  const { agreement, diary, storage } = await play(party('Base:e=0.5'), [low, 'accept'], options);
  expect(agreement).toEqual(top);
  expect(diary).toEqual({
    parameters: { storage_dir: storage, e: 0.5 },
    heard: ['me_1 Offer', 'tit_for_tat_2 Offer', 'me_1 Offer', 'tit_for_tat_2 Accept'],
    times: [0, 0.25],
    agreed: ['me_1', 'tit_for_tat_2'],
  });
  expect(readdirSync(folder)).not.toContain('party.log');

  const odd = await play(party('Base'), ['end'], { showNames: true, partnerName: '../交渉' });
  expect(odd.diary.heard[1]).toMatch(/^party_交渉_[0-9a-f]{8}_2 EndNegotiation$/);
  const hidden = await play(party('Base'), [low], { nSteps: 1, hideProposer: true });
  expect(hidden.diary).toMatchObject({ heard: ['party0_1 Offer', 'party1_2 Offer'], agreed: [] });
});

test('progress follows the rounds, whether or not the party advances it, and the clock', async () => {
  const { party } = standInParties(`
class Counting(Base):
    def turn(self):
        assert isinstance(self.progress, ProgressRounds) and isinstance(self.progress, ProgressTime)
        assert self.progress.getCurrentRound() == len(self.diary["times"]) - 1
        self.progress = self.progress.advance()
        super().turn()`);
  expect((await play(party('Counting'), [low])).diary.times).toEqual([0, 0.25, 0.5, 0.75]);

  const timesWith = async (limits) => {
    const clock = manualClock();
    const onEvent = ({ type }) => type === 'stepEnd' && clock.advance(4000);
    const { diary } = await play(party('Base'), [low, low, 'end'], { ...limits, clock, onEvent });
    return diary.times.map((time) => Number(time.toFixed(2)));
  };
  expect(await timesWith({ nSteps: Infinity, timeLimit: 10_000 })).toEqual([0, 0.4, 0.8]);
  expect(await timesWith({ nSteps: 4, timeLimit: 10_000 })).toEqual([0, 0.4, 0.8]);
  expect(await timesWith({ nSteps: 4, timeLimit: 100_000 })).toEqual([0, 0.25, 0.5]);
  expect(await timesWith({ nSteps: Infinity, pEnd: 1e-9 })).toEqual([0, 0, 0]);
});

test('under rounds, time passes for a party that waits for it, and does not go back', async () => {
  const { party } = standInParties(`
class Waiting(Base):
    def turn(self):
        while len(self.diary["times"]) == 2 and self.progress.get(0) < 0.55: pass
        super().turn()`);
  expect((await play(party('Waiting'), [low])).diary.times).toEqual([0, 0.25, expect.closeTo(0.55, 4), 0.75]);
});

test('a party may act and save from other threads', async () => {
  const { party } = standInParties(`
class Threaded(Base):
    def turn(self): threading.Timer(0.05, super().turn).start()
    def finish(self): threading.Timer(0.05, super().finish).start()`);
  const { agreement, diary } = await play(party('Threaded'), ['accept']);
  expect(agreement).toEqual(top);
  expect(diary.agreed).toHaveLength(2);
});

test('a party accepts what is on the table, and offers what its partner has left behind', async () => {
  const { party } = standInParties(`
class Accepting(Base):
    def turn(self):
        if len(self.diary["times"]) < 3: super().turn()
        else: self.send(Accept(self.me, self.received))
class Echoing(Base):
    def send(self, action):
        super().send(Accept(*action.args) if len(self.diary["times"]) > 1 else action)`);
  expect(await play(party('Accepting'), [low])).toMatchObject({ agreement: low, step: 2 });
  const { offers } = await play(party('Accepting'), [low, null, 'accept']);
  expect(offers.at(-1)).toMatchObject({ party: 0, step: 2, outcome: low });
  const echoed = await play(party('Echoing'), [null, 'accept']);
  expect(echoed.offers.map(({ outcome }) => outcome)).toEqual([top, top]);
});

test('each way of failing is one fault that says what happened, and the next game goes on', async () => {
  const failures = [
    ['pass', /sent no action on its turn/],
    ['1 / 0', /ZeroDivisionError.*mine\.py, line \d+/],
    ['threading.Thread(target=lambda: {}["key"]).start()', /KeyError: 'key'.*mine\.py/],
    ['self.reporter.log(50, "Failed", ValueError("caught"))', /ValueError: caught/],
    ['self.connection.close()', /closed its connection/],
    ['super().turn(); super().turn()', /sent Offer out of turn/],
    ['self.send(None)', /sent None, which is no Offer/],
    ['self.send(EndNegotiation(PartyId("other")))', /in the name of other/],
    ['self.send(Offer(self.me, Bid({})))', /none of the values of issue '価格'/],
    ['self.send(Accept(self.me, None))', /holds None, which is no Bid/],
    [
      'self.send(Accept(self.me, Bid({"価格": DiscreteValue("2"), "extra": DiscreteValue("1")})))',
      /not the last offer/,
    ],
  ];
  const { party } = standInParties(
    failures.map(([code], at) => `\nclass Failing${at}(Base):\n    def turn(self): ${code}`).join(''),
  );
  for (const [at, [, message]] of failures.entries()) {
    const { faults } = await play(party(`Failing${at}`), [low]);
    expect(faults.map((fault) => fault.message)).toEqual([expect.stringMatching(message)]);
  }
  expect((await play(party('Base'), ['accept'])).agreement).toEqual(top);
  expect((await play(party('Plain'), [low])).faults[0].message).toMatch(/no party of GeniusWeb/);
});

test('a missing platform is named', async () => {
  const options = { cwd: tempFolder(), env: { PYTHONPATH: '', PYTHONNOUSERSITE: '1' } };
  const { faults } = await play(foreignAgent('geniusweb:mine.Party', options), [low]);
  expect(faults[0].message).toMatch(/cannot find GeniusWeb.*PYTHONPATH/);
});
