import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { affine } from '@counteroffer/preferences';
import { negotiateAsync } from '@counteroffer/sao';
import { afterEach, expect, test } from 'vitest';
import { partyFile, play } from '../programs.fixtures.ts';
import { stopPrograms } from './pool.ts';
import { program } from './program.ts';

afterEach(() => stopPrograms());

const party = (handlers) => program([process.execPath, partyFile(handlers)]);
const estimating = (body) =>
  party(`start: () => ({ type: 'ready', estimates: true }), estimate: ({ outcomes }) => ${body}`);

test("a program is sent its partner's preferences only under showUfuns", async () => {
  const strategy = party(
    `turn: () => ({ type: 'offer', outcome: { price: 9 }, data: heard.findLast((it) => it.issues) })`,
  );
  const sent = async (showUfuns) => (await play(strategy, { showUfuns, nSteps: 1 })).offers[0].data;
  expect(await sent(false)).not.toHaveProperty('partnerPreferences');
  const { terms, ...rest } = (await sent(true)).partnerPreferences;
  expect(rest).toEqual({ kind: 'additive', bias: 0, reservedValue: 0, discounts: [] });
  expect(terms[0].scores[3]).toEqual([3, 7]);
});

test('one that has not said that it estimates is not asked', async () => {
  expect(await play(party(), { scoreEstimates: true })).toMatchObject({
    faults: [],
    estimates: [{ accuracy: 0 }, { accuracy: 0 }],
  });
});

test('an estimate comes after the end, and in parts that fit a line', async () => {
  const ufun = affine(outcomeSpace({ price: integer(0, 69_999) }), { weights: { price: 1 } });
  const strategy = estimating(
    "({ type: 'estimate', utilities: outcomes.map(([price]) => heard.some((it) => it.type === 'end') ? price / 7 : 0) })",
  );
  const parties = [strategy, party()].map((it) => ({ ufun, strategy: it }));
  expect((await negotiateAsync({ nSteps: 1, scoreEstimates: true, parties })).estimates[0]).toEqual({ accuracy: 1 });
}, 60_000);

test.each([
  ["({ type: 'estimate', utilities: null })", undefined],
  ["({ type: 'estimate', utilities: [1] })", /asked for 11 utilities, and gave 1/],
  ["({ type: 'error', message: 'No idea' })", /No idea/],
  ['process.exit(3)', /code 3/],
])('the reply %s scores 0, and costs neither this game nor the next', async (body, error) => {
  const strategy = estimating(body);
  for (const _ of [1, 2]) {
    const result = await play(strategy, { scoreEstimates: true });
    expect(result).toMatchObject({ status: 'agreement', faults: [] });
    expect(result.estimates[0]).toEqual({ accuracy: 0, error: error && expect.stringMatching(error) });
  }
});
