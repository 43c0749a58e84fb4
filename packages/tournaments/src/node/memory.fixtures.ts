import { readFileSync } from 'node:fs';
import path from 'node:path';
import { playSmall, tempModule } from '../runs.fixtures.ts';

/** Notes each partner as a game starts, and offers by how many it has met. */
export const learner = (onStart = '') =>
  tempModule(`
    import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
    export default { name: 'a/b', create({ space, storage, party, partyNames }) {
      appendFileSync(storage + '/met', partyNames[1 - party] + '\\n');
      const met = readFileSync(storage + '/met', 'utf8').split('\\n').length - 1;
      return { onStart() { ${onStart} }, propose: () => space.at(met), respond: () => 'reject' };
    } };`);
export const league = (entrant, options) =>
  playSmall({ strategies: [entrant], opponents: ['alwaysAccept', 'tough'], memory: true, ...options });
export const metIn = (out) =>
  readFileSync(path.join(out, 'memory', '1-a_b', 'met'), 'utf8')
    .trim()
    .split('\n');
export const EVERYONE = [1, 2].flatMap(() => ['alwaysAccept', 'alwaysAccept', 'tough', 'tough']);
