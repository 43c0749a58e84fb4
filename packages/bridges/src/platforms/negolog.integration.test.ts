import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { manualClock } from '@counteroffer/core';
import { categorical, constrain, continuous, integer, outcomeSpace } from '@counteroffer/outcomes';
import { affineValue, expDiscounted, linearAdditive, mapping } from '@counteroffer/preferences';
import { defineStrategy, negotiateAsync, tough } from '@counteroffer/sao';
import { refuser } from '@counteroffer/scenarios/internal';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { tempFiles, tempFolder } from '../../../tournaments/src/files.fixtures.ts';
import { foreignAgent, stopPrograms } from '../index.ts';
import { standIn } from './negolog.fixtures.ts';
import { negolog } from './negolog.ts';

const space = outcomeSpace({ price: integer(0, 2), colour: categorical(['red', 'blue']) });
const scoring = (price, options) =>
  linearAdditive(space, {
    values: { price, colour: { red: 1, blue: 0 } },
    weights: { price: 0.75, colour: 0.25 },
    ...options,
  });
const selling = scoring((price) => price / 2, { reservedValue: 0.25 });
const buying = scoring((price) => 1 - price / 2);
const sent = (ufun) => negolog.preferences(ufun, refuser('NegoLog'));

describe('preferences', () => {
  test("those in NegoLog's form keep their numbers, and lose their discount", () => {
    const { terms, ...rest } = sent(expDiscounted(selling, { discount: 0.5 }));
    expect(rest).toEqual({ kind: 'additive', bias: 0, reservedValue: 0.25, discounts: [] });
    expect(terms.map(({ weight, scores }) => [weight, Object.fromEntries(scores)])).toEqual([
      [0.75, { 0: 0, 1: 0.5, 2: 1 }],
      [0.25, { red: 1, blue: 0 }],
    ]);
    expect(sent(buying).reservedValue).toBe(0);
  });

  test('any sum from 0 to 1 keeps its utilities, with weights that make 1 and scores from 0 to 1', () => {
    const tenths = fc.integer({ min: -10, max: 10 }).map((count) => count / 10);
    const numbers = fc.array(tenths, { minLength: 7, maxLength: 7 });
    const property = fc.property(numbers, ([a, b, c, red, blue, price, colour]) => {
      const values = { price: (at) => [a, b, c][at] / 4, colour: { red: red / 4, blue: blue / 4 } };
      const ufun = linearAdditive(space, { values, weights: { price, colour }, bias: 0.5 });
      const { terms } = sent(ufun);
      expect(terms[0].weight + terms[1].weight).toBeCloseTo(1, 12);
      for (const number of terms.flatMap(({ weight, scores }) => [weight, ...scores.map(([, score]) => score)])) {
        expect(number >= 0 && number <= 1).toBe(true);
      }
      for (const outcome of space) {
        const parts = terms.map(({ issue, weight, scores }) => weight * new Map(scores).get(outcome[issue]));
        expect(parts[0] + parts[1]).toBeCloseTo(ufun.evaluate(outcome), 12);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  const line = (issue) => linearAdditive(outcomeSpace({ x: issue }), { values: { x: affineValue({ slope: 1e-6 }) } });
  test.each([
    [scoring((price) => price), /a utility of 1.75, which is above 1.*--normalize/],
    [scoring((price) => -price), /a utility of -1.5, which is below 0.*--normalize/],
    [scoring((price) => price, { cap: 1 }), /the cap of 1 on a sum that reaches 1.75/],
    [scoring(() => 1, { reservedValue: 2 }), /the reserved value 2/],
    [mapping(space, { utilities: ({ price }) => price / 2 }), /a mapping ufun; it holds only additive ones/],
    [
      mapping(
        constrain(space, ({ price }) => price > 0),
        { utilities: () => 1 },
      ),
      /leaves out some combinations/,
    ],
    [line(continuous(0, 1)), /issue "x", which is continuous.*--tabulate/],
    [line(integer(0, 999_999)), /1,000,000 outcomes, since it lists them all.*--max-outcomes/],
  ])('what NegoLog cannot hold is refused: %#', (ufun, message) => {
    expect(() => sent(ufun)).toThrow(message);
  });
});

describe('the host', () => {
  let cwd = '';
  beforeEach(() => {
    cwd = standIn();
  });
  afterEach(() => stopPrograms());

  /** The agent sells, and unless it `isSecond` opens. Gives the result, and what the agent has logged. */
  async function play(name, { ufuns = [selling, buying], partner = tough(), isSecond, storage, ...options } = {}) {
    const log = path.join(cwd, 'said');
    writeFileSync(log, '');
    const parties = [
      { ufun: ufuns[0], strategy: foreignAgent(`negolog:mine.${name}`, { cwd }), storage },
      { name: 'Zoë', ufun: ufuns[1], strategy: partner },
    ];
    const result = await negotiateAsync({ nSteps: 2, parties: isSecond ? parties.toReversed() : parties, ...options });
    return {
      ...result,
      said: readFileSync(log, 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    };
  }

  test("an agent gets NegoLog's calls, with its times", async () => {
    expect((await play('Plain', { showNames: true })).said).toEqual([
      ['initiate', 'Zoë', 2],
      ['act', 0],
      ['receive_bid', '0 red', 0.5],
      ['act', 0.5],
      ['terminate', false, 'Zoë', 1],
    ]);
    const { said, agreement } = await play('Yielding', { isSecond: true, hideProposer: true });
    expect(agreement).toEqual({ price: 0, colour: 'red' });
    expect(said).toEqual([
      ['initiate', 'party0', 2],
      ['receive_bid', '0 red', 0],
      ['act', 0],
      ['receive_bid', '0 red', 0.5],
      ['act', 0.5],
      ['terminate', true, 'party0', 0.5],
    ]);
  });

  test('of several packages of one name on the path, each agent is found in its own', async () => {
    const agent = (name, base) => `import mine\nclass ${name}(mine.${base}): pass`;
    const file = tempFiles({
      'a/agents/__init__.py': agent('First', 'Plain'),
      'b/agents/__init__.py': agent('Second', 'Yielding'),
      'c/agents/deep/third.py': agent('Third', 'Plain'),
      'c/agents/__init__.py': '',
    });
    const env = { PYTHONPATH: ['a', 'b', 'c'].map(file).join(path.delimiter) };
    const statuses = [];
    for (const name of ['Second', 'deep.third.Third', 'First', 'Second']) {
      const strategy = foreignAgent(`negolog:agents.${name}`, { cwd, env });
      const parties = [
        { ufun: buying, strategy: tough() },
        { ufun: selling, strategy },
      ];
      statuses.push((await negotiateAsync({ nSteps: 2, parties })).status);
    }
    expect(statuses).toEqual(['agreement', 'timedOut', 'timedOut', 'agreement']);
  });

  test('time is the larger share of two limits, and stays below 1 without any', async () => {
    const timesOf = ({ said }) => said.filter(([call]) => call === 'act').map(([, time]) => time);
    const clock = manualClock();
    const slow = defineStrategy('slow', () => ({
      propose: () => null,
      respond() {
        clock.advance(30);
        return 'reject';
      },
    }));
    const timed = await play('Plain', { nSteps: 10, timeLimit: 100, clock, partner: slow });
    expect(timed.said[0]).toEqual(['initiate', 'party1', 100]);
    expect(timesOf(timed)).toEqual([0, 0.3, 0.6, 0.9]);
    const endless = await play('Plain', { nSteps: undefined, pEnd: 0.25, seed: 12 });
    expect(timesOf(endless).slice(0, 6)).toEqual([0.2, 0.4, 0.6, 0.8, 1 - 1e-9, 1 - 1e-9]);
  });

  test.each(['reject', 'noResponse'])(
    'after a partner passes with %s, the bid that it accepts is offered',
    async (response) => {
      const once = defineStrategy('once', () => ({
        propose: ({ step }) => (step === 0 ? { price: 1, colour: 'blue' } : null),
        respond: ({ step }) => (step === 0 ? 'reject' : response),
      }));
      const { offers, said } = await play('Yielding', { nSteps: 4, partner: once });
      expect(offers.at(-1)).toMatchObject({ party: 0, step: 3, outcome: { price: 1, colour: 'blue' } });
      expect(said.filter(([call]) => call === 'receive_bid')).toHaveLength(1);
    },
  );

  test('values of any kind reach it as text, and come back as they were', async () => {
    const values = [1, '01', true, 2.5, '价格'];
    const mixed = outcomeSpace({ 'größe: x': categorical(values) });
    const ufun = mapping(mixed, { utilities: (outcome) => 1 - values.indexOf(outcome['größe: x']) / 4 });
    const echo = defineStrategy('echo', () => {
      let at = 0;
      return { propose: () => ({ 'größe: x': values[at++] }), respond: () => 'reject' };
    });
    const { offers, said } = await play('Touring', { ufuns: [ufun, ufun], partner: echo, isSecond: true, nSteps: 5 });
    expect(offers.filter(({ party }) => party === 1).map(({ outcome }) => outcome['größe: x'])).toEqual(values);
    const heard = said.filter(([call]) => call === 'receive_bid').map(([, bid]) => bid);
    expect(heard).toEqual(['1', '01', 'true', '2.5', '价格']);
  });

  test('what one game does to its preferences does not reach the next', async () => {
    const [first, second] = [await play('Vandal'), await play('Vandal')];
    expect(first.said[0][0].slice(0, 2)).toEqual(['2 red', '2 blue']);
    expect(second.said).toEqual(first.said);
  });

  test('a seed repeats a game, even through generators that are made without one', async () => {
    const offers = async (seed) => (await play('Random', { seed, nSteps: 20 })).offers;
    const [first, other, again] = [await offers(1), await offers(2), await offers(1)];
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  test('files that it writes last in its storage, and otherwise go with the game', async () => {
    const storage = tempFolder();
    const games = [];
    for (const options of [{}, {}, { storage }, { storage }]) games.push((await play('Learner', options)).said[0]);
    expect(games.map(([hasSeen]) => hasSeen)).toEqual([false, false, false, true]);
    expect(existsSync(games[0][1])).toBe(false);
    expect(readdirSync(storage)).toEqual(['seen']);
    expect(readdirSync(cwd)).not.toContain('seen');
  });

  test('options go to the constructor, and estimators are built by name', async () => {
    const { said } = await play('Tuned:e=0.2:estimators=Frequency,nenv.OpponentModel.Frequency');
    expect(said[0]).toEqual([0.2, ['Frequency', 'Frequency']]);
  });

  test('a fault names the agent and the cause', async () => {
    for (const [name, message] of [
      ['Hasty', /mine.Hasty": It accepted before it had received an offer/],
      ['Silent', /Its act returned None, which is no Offer or Accept/],
      ['Inventive', /Its bid has 'free' for issue 'price', which is none of its values/],
      ['Failing', /ZeroDivisionError: division by zero \(.*mine.py, line \d+\)/],
      ['Stranger', /'mine.Stranger' is no NegoLog agent/],
      ['Plain:e=1', /unexpected keyword argument 'e'/],
      ['Plain:estimators=mine.Stranger', /'mine.Stranger' is no estimator/],
    ]) {
      await expect(play(name)).rejects.toThrow(message);
    }
  });

  test('a third party is refused', async () => {
    const strategies = [foreignAgent('negolog:mine.Plain', { cwd }), tough(), tough()];
    const playing = negotiateAsync({ nSteps: 2, parties: strategies.map((strategy) => ({ ufun: selling, strategy })) });
    await expect(playing).rejects.toThrow('NegoLog cannot express a session of 3 parties');
  });

  test('without NegoLog, the error says how to get it', async () => {
    const strategy = foreignAgent('negolog:agents.Atlas3Agent', { cwd: tempFolder(), env: { PYTHONPATH: '' } });
    const parties = [strategy, tough()].map((strategy) => ({ ufun: selling, strategy }));
    await expect(negotiateAsync({ nSteps: 2, parties })).rejects.toThrow(/cannot find NegoLog.*on PYTHONPATH/);
  });
});
