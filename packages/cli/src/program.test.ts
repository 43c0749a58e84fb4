import { expect, test } from 'vitest';
import { manifest } from '../../release/consumer.fixtures.ts';
import { counteroffer } from './command-line.fixtures.ts';

test('--version prints the version of the package', async () => {
  expect(await counteroffer('--version')).toEqual({ code: 0, out: `${manifest.version}\n`, err: '' });
});

test.each([
  'URL',
  'worker --redis 6379 --rediss=URL',
  'worker --redis 6379 --workers URL',
  'tournament URL --strategies micro',
  'tournament --strategies micro --out --redis URL',
  'run x --redis=URL',
])('a misplaced Redis URL is not repeated: %s', async (line) => {
  for (const url of ['redis://me:s3cret@127.0.0.1', 'rediss://127.0.0.1?password=s3cret']) {
    const { code, err } = await counteroffer(...line.replace('URL', url).split(' '));
    expect(code).toBe(1);
    expect(err).toContain('…');
    expect(err).not.toContain('s3cret');
  }
});
