import { expect, test, vi } from 'vitest';
import { counteroffer } from '../command-line.fixtures.ts';

const loaded = vi.hoisted(() => []);
vi.mock('@counteroffer/markets/factory-game', (load) => {
  loaded.push('factory-game');
  return load();
});
vi.mock('@counteroffer/markets/open-market', (load) => {
  loaded.push('open-market');
  return load();
});

test('a game is loaded only when it is played', { timeout: 60_000 }, async () => {
  await counteroffer('world', '--days', '1');
  expect(loaded).toEqual([]);
  await counteroffer('world', '--days', '1', '--game', 'open-market');
  expect(loaded).toEqual(['open-market']);
});
