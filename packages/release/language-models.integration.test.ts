// The packed build in users' projects, against a chat server on loopback: the guide, and both ends of the AI SDK's range.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { readManualPage } from '../../docs/manual.ts';
import { shellStepsOf } from '../../docs/shell-steps.ts';
import { start } from '../cli/src/commands/tournament.fixtures.ts';
import { failing, sensible, startServer } from '../language-models/src/server.fixtures.ts';
import { blocksOf, emptyFolder, JOB_OFFER, packInto } from './consumer.fixtures.ts';
import { node24 } from './node-24.fixtures.ts';

const GUIDE = 'first-language-model.md';
const FILES = shellStepsOf(readManualPage(GUIDE)).flatMap(({ files }) => Object.entries(files));

const scriptWith = (imports, option) => `
  import { negotiateAsync, tough } from 'counteroffer';
  import { languageModel } from 'counteroffer/language-models';
  import { buyer, seller } from './deal.js';
  ${imports}
  const strategy = languageModel({ ${option} });
  const parties = [{ ufun: buyer, strategy }, { ufun: seller, strategy: tough() }];
  const { offers } = await negotiateAsync({ nSteps: 1, parties });
  console.log(JSON.stringify({ offer: offers[0], usage: strategy.usage }));`;

const packing = emptyFolder();
let tarball = '';
beforeAll(() => {
  tarball = packInto(packing);
});

/** Not waited for in a way that blocks, since the server is in this process. */
const shell = ({ options }, line) =>
  start('sh', ['-ec', line], { ...options, env: { ...options.env, NO_COLOR: '1' } }).finished;

describe('without the AI SDK', () => {
  const project = emptyFolder();
  const [install, record, replay] = blocksOf(GUIDE, 'sh');
  beforeAll(() => {
    project.shell(install.replace('/path/to/the/clone/counteroffer.tgz', tarball));
    for (const file of FILES) project.write(...file);
  });

  test('the guide leads to a recorded test', async () => {
    const accepting = (request) =>
      /round 6 of 6/.test(request.body.messages[1].content) ? 'Accept' : sensible(request);
    const { url, requests } = await startServer(accepting);
    const recorded = await shell(project, `COUNTEROFFER_API_KEY=sk-0123456789 ${record.replace(/http\S+/, url)}`);
    expect(recorded).toMatchObject({ code: 0, out: expect.stringContaining('2 passed') });
    expect(readFileSync(path.join(project.folder, 'buyer.jsonl'), 'utf8')).not.toContain('sk-0123456789');
    const nCalls = requests.length;
    expect(await shell(project, replay)).toMatchObject({ code: 0, out: expect.stringContaining('2 passed') });
    project.write('buyer.js', Object.fromEntries(FILES)['buyer.js'].replace('friendly', 'stern'));
    expect((await shell(project, replay)).err).toMatch(/no reply to this request.*friendly.*stern/);
    expect(requests).toHaveLength(nCalls);
  });

  test('the command plays a model', async () => {
    const { url } = await startServer(sensible);
    const flags = `--steps 2 --strategies tough,chat:small@${url}`;
    expect(await shell(project, `node_modules/.bin/counteroffer run ${JOB_OFFER} ${flags}`)).toMatchObject({
      code: 0,
      out: expect.stringContaining('Offer no.'),
      err: expect.stringContaining('2 calls, 200 tokens in and 20 out'),
    });
  });

  test('a model of the SDK asks for it', async () => {
    project.write('sdk.js', scriptWith('', 'model: { modelId: "small", doGenerate() {} }'));
    expect((await shell(project, 'node sdk.js')).err).toContain('The option model needs the package ai.');
  });

  test('a bundle plays in a browser', async () => {
    const contents = scriptWith('', `complete: async () => '{"offer": {"price": 90, "delivery": "express"}}'`);
    const stdin = { contents, resolveDir: project.folder };
    const [{ text }] = buildSync({ stdin, bundle: true, platform: 'browser', format: 'esm', write: false }).outputFiles;
    const browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? project.run('which', 'chromium').trim(),
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const logged = page.waitForEvent('console');
    await page.addScriptTag({ content: text, type: 'module' });
    expect(JSON.parse((await logged).text())).toMatchObject({ offer: { outcome: { price: 90 } }, usage: { calls: 1 } });
  });
});

describe.each([
  ['ai@6.0.0', '@ai-sdk/openai-compatible@2.0.0', () => process.execPath],
  ['ai@7', '@ai-sdk/openai-compatible@3', node24],
])('with %s', (sdk, provider, node) => {
  const folder = emptyFolder();

  test('a model has the type, gets the schema, and is corrected and retried once over', async () => {
    const project = folder.using(node());
    project.write('package.json', '{ "type": "module" }');
    project.run('npm', 'install', tarball, sdk, provider, 'typescript@5.9');
    const cutOff = { message: { content: '{"action": "end"}' }, finish: 'length' };
    const { url, requests } = await startServer(failing(429, 'Busy', { 'retry-after': '1' }), 'Hm', cutOff, sensible);
    const script = scriptWith(
      "import { createOpenAICompatible } from '@ai-sdk/openai-compatible';",
      `model: createOpenAICompatible({ name: 'local', baseURL: '${url}', supportsStructuredOutputs: true })('small')`,
    );
    project.write(...FILES[0]);
    project.write('sdk.js', script);
    const strictly = '--noEmit --strict --allowJs --checkJs --skipLibCheck --module nodenext --target es2022';
    expect(project.shell(`node_modules/.bin/tsc ${strictly} sdk.js`)).toBe('');

    const { out, err } = await shell(project, 'node sdk.js');
    expect(err).toBe('');
    expect(JSON.parse(out)).toMatchObject({
      offer: { outcome: { price: 85, delivery: 'express' } },
      usage: { calls: 4, inputTokens: 300, outputTokens: 30, wrongReplies: 2 },
    });
    expect(requests).toHaveLength(4);
    expect(requests[1].at - requests[0].at).toBeGreaterThan(990);
    expect(requests[0].body.messages[0].role).toBe('system');
    expect(requests[0].body.response_format.json_schema.schema.required).toEqual(['action', 'offer', 'message']);
  });
});
