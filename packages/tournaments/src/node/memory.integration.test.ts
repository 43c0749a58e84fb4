import { expect, test } from 'vitest';
import { tempFolder } from '../runs.fixtures.ts';
import { EVERYONE, league, learner, metIn } from './memory.fixtures.ts';

test('a game whose worker is lost leaves nothing in memory', async () => {
  const out = tempFolder();
  const { faults } = await league(learner("if (party === 1 && partyNames[0] === 'tough') process.exit(1)"), {
    out,
    workers: 2,
  });
  expect(faults).toMatchObject([{ cause: 'crash', count: 2 }]);
  expect(metIn(out)).toEqual(EVERYONE.filter((_, game) => game % 4 !== 3));
});
