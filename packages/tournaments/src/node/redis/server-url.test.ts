import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { ServerUrl } from './server-url.ts';
import { startWorker } from './worker.ts';

const printedBy = async (run) => inspect(await (async () => run())().catch((error) => error), { showHidden: true });

test.each([
  ['redis://me:s3cret@127.0.0.1:port', /must be a URL/],
  ['http://me:s3cret@127.0.0.1', /must be a URL/],
  ['me:s3cret@127.0.0.1', /must be a URL/],
  ['redis://me:s3cret%@127.0.0.1', /percent-encode/],
  ['redis://:x@s3cret/x@127.0.0.1', /percent-encode/],
  ['redis://:x@s3cret#x@127.0.0.1', /percent-encode/],
  ['redis://:x@s3cret?x=y@127.0.0.1', /percent-encode/],
  [{ password: 's3cret' }, /must be a URL/],
  ...['/s3cret', '/-1', '/1.5', '/2x', '/1/2', '/1e1', '?db=s3cret'].map((end) => [`redis://127.0.0.1${end}`, /whole/]),
])('refuses %j without repeating it', async (url, message) => {
  const printed = await printedBy(() => new ServerUrl(url));
  expect(printed).toMatch(message);
  expect(printed).not.toContain('s3cret');
});

test.each(['redis://h', 'redis://h/', 'rediss://u:p%40@h:1/15', 'redis://[::1]/0?password=a@b&family=6'])(
  'takes %s',
  (url) => expect(new ServerUrl(url).withSecrets()).toBe(url),
);

test('an error keeps the code of its cause, and no password that the server repeats', () => {
  const thrown = Object.assign(new Error('ERR a@b is wrong'), { name: 'ReplyError', code: 'X', args: ['a@b'] });
  const error = new ServerUrl('redis://:a%40b@h:1').error('Cannot reach', thrown);
  expect(error).toMatchObject({ message: 'Cannot reach Redis at redis://h:1: ERR … is wrong.', cause: { code: 'X' } });
  expect(inspect(error)).not.toContain('a@b');
});

test('a URL in the place of another argument is not repeated', async () => {
  const url = 'redis://me:s3cret@127.0.0.1';
  for (const options of [url, [url], { redis: url, workers: url }, { redis: url, modules: url }]) {
    const printed = await printedBy(() => startWorker(options));
    expect(printed).toContain('redis://…');
    expect(printed).not.toContain('s3cret');
  }
});
