import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { dice, diceScenarios } from '../../../tournaments/src/dice.fixtures.ts';
import { runGames } from '../../../tournaments/src/index.ts';
import { tournamentReport } from './report.ts';

const fixed = (name, pips) => ({ name, roll: (_, sides) => pips * sides });

async function pageOf(players, options = {}) {
  const html = tournamentReport(await runGames(dice, { players, scenarios: diceScenarios, ...options }));
  const { document } = parseHTML(html);
  return { html, texts: (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent) };
}

test('shows the ranking with its margins, and the equilibria', async () => {
  const { html, texts } = await pageOf([fixed('low', 0), fixed('high', 1)]);
  expect(texts('h2')).toEqual(['Ranking', 'Payoffs', 'Differences', 'By scenario']);
  expect(texts('td').slice(0, 4)).toEqual(['1', 'high', '13.000 ± 88.943', '0']);
  expect(html).toContain('Pure equilibria, framed: high with high.');
  expect(html).toContain('from 0.000 (palest) to 13.000');
  expect(html).not.toContain('Not drawn');
});

test('a scenario far off the scale is left out of the figure, and the caption says so', async () => {
  const scenarios = [1, 2, 3, 4, 5, 6, 7, 8, 1000].map((sides) => ({ name: `d${sides}`, data: { sides } }));
  const { html, texts } = await pageOf([fixed('high', 1)], { scenarios });
  expect(html).toContain('Not drawn, but counted: 1 dot far off the scale.');
  expect(texts('svg text')).not.toContain('1,000');
  expect(texts('circle')).toHaveLength(8 + 1);
});

test.each([0, 0.3, -7])('where every score is %d, the intervals have no length, on an axis that has', async (score) => {
  const { html } = await pageOf(['a', 'b'].map((name) => ({ name, roll: () => score })));
  const figure = parseHTML(html).document.querySelector('svg');
  const bars = [...figure.querySelectorAll('[aria-label="rule"] line')];
  expect(bars.map((bar) => bar.getAttribute('x2') - bar.getAttribute('x1'))).toEqual([0, 0]);
  expect(figure.querySelectorAll('[aria-label="x-axis tick label"] text').length).toBeGreaterThan(2);
});

test('names and messages stay text', async () => {
  const name = '<script>"&</svg>';
  const thrower = { name, roll: () => JSON.parse('<img>') };
  const { texts } = await pageOf([thrower], { scenarios: [{ name, data: {} }] });
  expect(texts('script, img')).toEqual([]);
  expect(texts('svg text')).toContain(name);
  expect(texts('h2')).toEqual(['Ranking', 'Payoffs', 'By scenario', 'Faults']);
});

test('a large field makes a page of modest size, and games for three have no payoff matrix', async () => {
  const players = Array.from({ length: 60 }, (_, at) => fixed(`p${at}`, at));
  const { html } = await pageOf(players);
  expect(html.length).toBeLessThan(500_000);
  expect(html).not.toContain('NaN');
  expect((await pageOf(players.slice(0, 2), { lineups: [[0, 1, 1]] })).texts('h2')).not.toContain('Payoffs');
});

test('refuses what is no result', () => {
  expect(() => tournamentReport({})).toThrow(/from runTournament or runGames/);
});
