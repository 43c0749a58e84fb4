import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder, tempModule } from '../runs.fixtures.ts';
import { tuneAsk } from './tuning.fixtures.ts';

test('one worker plays all rounds of a module, with the result of the calling thread', async () => {
  const out = tempFolder();
  const strategy = tempModule(`
    import { appendFileSync } from 'node:fs';
    appendFileSync(${JSON.stringify(path.join(out, 'loads'))}, '.');
    export default ({ ask = 20 } = {}) => {
      if (ask > 90) throw new Error('Too much.');
      return { name: 'asking', create: () => ({ propose: () => ({ price: ask }), respond: () => 'reject' }) };
    };`);
  const options = { strategy, opponents: ['random'], games: 400 };
  const result = await tuneAsk({ ...options, workers: 1 });

  expect(result.rounds.length).toBeGreaterThan(2);
  expect(result.dropped[0].message).toContain('Too much.');
  expect(readFileSync(path.join(out, 'loads'), 'utf8')).toBe('.');
  expect(await tuneAsk(options)).toEqual(result);
});
