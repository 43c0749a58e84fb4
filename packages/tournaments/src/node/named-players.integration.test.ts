import { timeBased } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { played, texts } from './named-players.fixtures.ts';

test('two of a kind play under their names, alike as objects, as text and in a worker', async () => {
  const objects = [timeBased({ curve: 2, name: 'patient' }), timeBased({ curve: 0.5, name: 'eager' })];
  const { games } = await played({ strategies: objects });
  expect(new Set(games.flatMap(({ players }) => players))).toEqual(new Set(['patient', 'eager']));
  for (const workers of [0, 1]) expect((await played({ strategies: texts, workers })).games).toEqual(games);
});
