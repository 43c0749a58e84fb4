import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gamesIn, playSmall, strategyModule, tempFolder } from '../runs.fixtures.ts';
import { loadTournament } from './read-results.ts';

const mean = (numbers) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

test('entrants meet each opponent in both seats, and not each other', async () => {
  const out = tempFolder();
  const result = await playSmall({ strategies: ['tough', 'micro'], opponents: ['linear'], out });
  const lineups = (await gamesIn(out)).slice(0, 4).map(({ players }) => players.join());
  expect(lineups).toEqual(['tough,linear', 'linear,tough', 'micro,linear', 'linear,micro']);
  expect(result).toMatchObject({ games: 8, equilibria: null, field: { opponents: ['linear'], isRanked: false } });
  expect(result.ranking.map(({ role }) => role)).toEqual(['entrant', 'entrant']);
  expect(await loadTournament(out)).toEqual(result);
});

test("whoever is ranked has the mean of a round robin's games against the opponents", async () => {
  const [everyone, out] = [['boulware', 'conceder', 'micro', 'random'], tempFolder()];
  await playSmall({ strategies: everyone, out });
  const seats = (await gamesIn(out)).flatMap(({ players, scores }) =>
    players.map((name, seat) => ({ name, partner: players[1 - seat], advantage: scores[seat].advantage })),
  );
  const against = (name, partners) =>
    expect.closeTo(
      mean(seats.filter((it) => it.name === name && partners.includes(it.partner)).map((it) => it.advantage)),
      12,
    );
  const some = fc.shuffledSubarray(everyone, { minLength: 1 });

  const property = fc.asyncProperty(some, some, fc.boolean(), async (strategies, opponents, fieldGames) => {
    const { ranking, field } = await playSmall({ strategies, opponents, fieldGames });
    const names = ranking.map(({ name }) => name);
    expect(new Set(names)).toEqual(new Set([...strategies, ...(fieldGames ? opponents : [])]));
    expect(ranking.map(({ scores }) => scores.advantage.mean)).toEqual(names.map((name) => against(name, opponents)));
    expect(field.payoffs).toEqual(names.map((name) => opponents.map((other) => against(name, [other]))));
    expect(field.opponentPayoffs).toEqual(names.map((name) => opponents.map((other) => against(other, [name]))));
  });
  await fc.assert(property, { numRuns: 12 });
});

test('the faults of an opponent that is not ranked are reported', async () => {
  const opponents = [strategyModule('bad', 'onStart() { throw new Error("no") }')];
  expect((await playSmall({ strategies: ['tough'], opponents })).faults).toMatchObject([{ name: 'bad', count: 4 }]);
});

test('an opponent keeps its name when an entrant shares it', async () => {
  const [next, old] = [strategyModule('mine', ''), strategyModule('mine', '')];
  const { ranking, field } = await playSmall({ strategies: [next], opponents: [old] });
  expect([ranking[0].name, field.opponents]).toEqual([next, ['mine']]);
});

test.each([
  [{ fieldGames: true }, /need opponents/],
  [{ opponents: [] }, /opponents must be a list of one or more/],
  [{ opponents: ['linear', 'linear'] }, /"linear" is given twice/],
  [{ opponents: ['linear', 'micro'], fieldGames: true, selfPlay: false }, /Allow self-play/],
])('refuses %j', async (options, message) => {
  await expect(playSmall({ strategies: ['tough'], ...options })).rejects.toThrow(message);
});
