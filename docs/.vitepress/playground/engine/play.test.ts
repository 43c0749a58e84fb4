import { describe, expect, test } from 'vitest';
import { FIRST_SETUP } from '../model/setup.ts';
import { verdictOf } from '../model/verdict.ts';
import { HOSTILE_FILE, setupWith, tableSource } from '../setups.fixtures.ts';
import { play } from './play.ts';
import { appraise } from './turn.ts';

const POINTS = [
  [1, 0.1],
  [0.8, 0.7],
  [0.1, 1],
  [0.5, 0.4],
  [0.6, 0.7],
];
const asBuyer = (moves, partner = 'alwaysAccept', source = tableSource(POINTS)) =>
  setupWith({ source, players: ['person', partner], nSteps: 2, moves });

test('the first view is a deal on the frontier, near the Nash point', async () => {
  const view = await play(FIRST_SETUP);
  expect(verdictOf(view)).toMatchObject({ title: 'A deal on the Pareto frontier', isGood: true });
  expect(view.summary.session.distance.nash).toBeLessThan(0.05);
});

test('a large space keeps its exact frontier, unless nearly all of it lies there', async () => {
  const viewAt = (conflict) => {
    const source = { kind: 'random', seed: 1, issues: 5, values: 10, conflict };
    return play(setupWith({ source, players: ['linear', 'linear'], nSteps: 4 }));
  };
  expect((await viewAt(0.75)).summary.exact).toBe(true);
  const { summary, script } = await viewAt(1);
  expect(summary.frontier.length).toBeLessThan(20_000);
  expect(script).toContain('{ result, epsilon: 0.0002 }');
});

test.each([
  [asBuyer([['d']]), 'A deal 0.424 from the Pareto frontier', 'b'],
  [asBuyer([['e']]), 'A deal 0.200 from the Pareto frontier', 'b'],
  [asBuyer([['a']]), 'A deal on the Pareto frontier', undefined],
  [asBuyer(['end']), 'buyer walked away', 'b'],
  [asBuyer([['a'], ['a']], 'tough'), 'Time ran out', 'b'],
  [asBuyer(['end'], 'tough', tableSource(POINTS, [0.9, 0.9])), 'buyer walked away', undefined],
  [asBuyer([['c']], 'alwaysAccept', tableSource(POINTS, [0.3, 0])), 'A deal that one should have refused', undefined],
])('an ending has its verdict and its better deal: %#', async (setup, title, better) => {
  const view = await play(setup);
  expect([verdictOf(view).title, view.better?.outcome.deal]).toEqual([title, better]);
});

describe("a person's turn", () => {
  test("is the same whatever the partner's utilities, as long as it moves alike", async () => {
    const other = tableSource(
      POINTS.map(([own, theirs]) => [own, 100 * theirs ** 3]),
      [0, 17],
    );
    const setups = [asBuyer([['a']], 'tough'), asBuyer([['a']], 'tough', other)];
    const [first, second] = [await play(setups[0]), await play(setups[1])];
    expect(first).toMatchObject({ kind: 'turn', step: 1, draft: ['a'], payoffs: { accept: 0.1, end: 0 } });
    expect(second).toEqual(first);
    expect(await appraise(setups[1], ['d'])).toEqual(await appraise(setups[0], ['d']));
  });

  test('appraises an offer and its neighbours, or says why it is none', async () => {
    const alternatives = [[1, 0.8, 0.1, 0.5, 0.6]];
    expect(await appraise(asBuyer([]), ['d'])).toEqual({ utility: 0.5, problem: null, alternatives });
    expect(await appraise(asBuyer([]), ['z'])).toMatchObject({
      utility: null,
      problem: expect.stringMatching(/"deal"/),
    });
  });

  test('pays what the session would, discounts included', async () => {
    const setup = setupWith({ source: { kind: 'supplyContract' }, players: ['linear', 'person'], nSteps: 1 });
    const { payoffs, offers, canOffer } = await play(setup);
    const paid = async (move) => (await play({ ...setup, moves: [move] })).summary.session.payoffs[1];
    expect(payoffs).toEqual({ accept: await paid('accept'), end: await paid('end') });
    expect(payoffs.accept).toBeLessThan(offers[0].utility);
    expect(canOffer).toBe(false);
  });
});

test.each([
  [asBuyer([['a'], ['a']]), /more moves than/],
  [asBuyer([['a', 'b']]), /2 values for 1 issue/],
  [asBuyer(['accept']), /no offer|nothing/i],
  [
    setupWith({ source: { kind: 'files', files: [HOSTILE_FILE] }, profiles: [0, 3] }),
    /has 3 profiles, and this needs 4/,
  ],
  [
    setupWith({ source: { kind: 'files', files: [{ name: 'cut.json', text: HOSTILE_FILE.text.slice(0, 90) }] } }),
    /cut\.json/,
  ],
])('what cannot be played is refused with its cause: %#', (setup, cause) => expect(play(setup)).rejects.toThrow(cause));
