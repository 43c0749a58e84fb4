import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { failing, sensible, startServer } from '../../../language-models/src/server.fixtures.ts';
import { counteroffer, JOB_OFFER, scratchFolder } from '../command-line.fixtures.ts';

const KEY = 'sk-test-0123456789abcdef';
afterEach(() => vi.unstubAllEnvs());

const tournament = (strategy, ...flags) =>
  counteroffer('tournament', JOB_OFFER, '--strategies', `linear,${strategy}`, '--steps', '3', '--json', ...flags);

test('a tournament is recorded, and resumed without a call or a trace of the key', async () => {
  vi.stubEnv('COUNTEROFFER_API_KEY', KEY);
  const echoing = (request) => sensible(request).replace('Offer no.', request.headers.authorization);
  const { url, requests } = await startServer(echoing);
  const at = scratchFolder({ 'tone.txt': 'Be brief, and kind.' });
  const model = `chat:org/small:8b@${url}:record=${at('model.jsonl')}:instructions=${at('tone.txt')}`;
  const flags = ['--repetitions', '3', '--concurrency', '4', '--workers', '0', '--keep-offers'];
  const first = await tournament(model, ...flags, '--out', at('first'));
  expect(JSON.parse(first.out)).toMatchObject({ games: 12, faults: [] });
  expect(requests[0].body).toMatchObject({ model: 'org/small:8b' });
  expect(requests[0].body.messages[0].content).toContain('Be brief, and kind.');
  const written = ['model.jsonl', ...readdirSync(at('first')).map((name) => `first/${name}`)].map((name) =>
    readFileSync(at(name), 'utf8'),
  );
  expect(written[0]).toContain('Bearer [key]');
  expect(written.join() + first.out + first.err).not.toContain(KEY);

  // As after a crash: the results lack their last games, and the recording has them.
  const [results, nCalls] = [at('first/games.jsonl'), requests.length];
  writeFileSync(results, `${readFileSync(results, 'utf8').split('\n').slice(0, 5).join('\n')}\n`);
  expect((await tournament(model, ...flags, '--out', at('first'))).out).toBe(first.out);
  expect(requests).toHaveLength(nCalls);

  writeFileSync(at('tone.txt'), 'Be rude.');
  expect(await tournament(model, ...flags, '--out', at('first'))).toMatchObject({ code: 1 });
});

test('a tournament tells what the model has used, and gives it time', async () => {
  const [{ url, requests }, at] = [await startServer(sensible), scratchFolder({})];
  const model = `chat:small@${url}:maxTotalCalls=7:fallback=linear`;
  const { out, err } = await tournament(model, '--workers', '0', '--out', at('results'));
  expect([JSON.parse(out).faults, requests.length]).toEqual([[], 7]);
  expect(err).toContain(`${model}: 7 calls, 700 tokens in and 70 out`);
  expect(err).toContain('Give --concurrency');
  expect(readFileSync(at('results/games.jsonl'), 'utf8')).toContain('"timeBudget":3600');
});

test.each([
  ['a failed run of a centre', 'run generated:dinners --strategies MODEL', 1],
  [
    'a tuning',
    'tune generated:random:count=2 --strategy linear --vary maxAspiration=0.9,1 --games 80 --steps 1 --workers 0 --opponents MODEL:maxTotalCalls=3:fallback=linear',
    0,
  ],
])('%s tells what the model has used', async (_, line, code) => {
  const { url } = await startServer('No move.');
  const result = await counteroffer(...line.replace('MODEL', `chat:small@${url}`).split(' '));
  expect(result).toMatchObject({ code, err: expect.stringContaining(': 3 calls') });
});

test("a server's error is a forfeit, and the key is the one that keyVariable names", async () => {
  vi.stubEnv('OTHER_KEY', KEY);
  const { url } = await startServer(({ headers }) => failing(401, `Unknown: ${headers.authorization}`));
  const { out, err } = await tournament(`chat:small@${url}:keyVariable=OTHER_KEY`, '--workers', '0');
  expect(out).toContain('Unknown: Bearer [key]');
  expect(out + err).not.toContain(KEY);
});

test("no other service's key is sent unasked", async () => {
  vi.stubEnv('OPENAI_API_KEY', KEY);
  vi.stubEnv('COUNTEROFFER_API_KEY', undefined);
  const { url, requests } = await startServer('Hello');
  await tournament(`chat:small@${url}?api-version=2024-10-21:strategy=boulware:structured=false`, '--workers', '0');
  expect(requests[0].url).toBe('/v1/chat/completions?api-version=2024-10-21');
  expect([requests[0].headers.authorization, requests[0].body.response_format]).toEqual([undefined, undefined]);
});

test.each([
  ['chat:small', 'No URL is a default'],
  ['chat:small@URL:fallbak=linear', 'no option "fallbak"'],
  ['chat:small@URL:fallback=lineer', 'linear'],
  ['chat:small@URL:maxCalls=many', 'maxCalls'],
  ['chat:small@URL:replay=nowhere.jsonl', 'it does not exist'],
  ['chat:small@URL:record=a:replay=b', 'not both'],
  ['chat:small@URL?token=0123456789', 'may hold no key'],
  ['chat:small@URL?api-version=1&token=0123456789,,', 'may hold no key'],
  ['chat:small@http://me:0123456789@HOST', 'may hold no key'],
  [`chat:small@URL/${KEY}`, 'may hold no key'],
  [`chta:small@URL/${KEY}`, 'may hold no key'],
  ['chat:small@URL:apiKey=0123456789', 'may hold no key'],
  ['chat:small@URL:keyVariable=sk-0123456789', 'an environment variable that is set'],
])('%s is refused before any call, without a secret in the error', async (text, problem) => {
  vi.stubEnv('COUNTEROFFER_API_KEY', KEY);
  const { url, requests } = await startServer(sensible);
  const { code, err } = await tournament(text.replace('URL', url).replace('HOST', new URL(url).host), '--workers', '0');
  expect([code, err, requests]).toEqual([1, expect.stringContaining(problem), []]);
  expect(err).not.toContain('0123456789');
});
