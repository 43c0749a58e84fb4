import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { playSmall, tempFolder, tempModule } from '../runs.fixtures.ts';

/** Notes each partner as a game starts, and offers by how many it has met. */
const learner = (onStart = '') =>
  tempModule(`
    import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
    export default { name: 'a/b', create({ space, storage, party, partyNames }) {
      appendFileSync(storage + '/met', partyNames[1 - party] + '\\n');
      const met = readFileSync(storage + '/met', 'utf8').split('\\n').length - 1;
      return { onStart() { ${onStart} }, propose: () => space.at(met), respond: () => 'reject' };
    } };`);
const league = (entrant, options) =>
  playSmall({ strategies: [entrant], opponents: ['alwaysAccept', 'tough'], memory: true, ...options });
const metIn = (out) =>
  readFileSync(path.join(out, 'memory', '1-a_b', 'met'), 'utf8')
    .trim()
    .split('\n');
const EVERYONE = [1, 2].flatMap(() => ['alwaysAccept', 'alwaysAccept', 'tough', 'tough']);

test('a game whose worker is lost leaves nothing in memory', async () => {
  const out = tempFolder();
  const { faults } = await league(learner("if (party === 1 && partyNames[0] === 'tough') process.exit(1)"), {
    out,
    workers: 2,
  });
  expect(faults).toMatchObject([{ cause: 'crash', count: 2 }]);
  expect(metIn(out)).toEqual(EVERYONE.filter((_, game) => game % 4 !== 3));
});
