import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { ENTRY_POINTS, README_SCRIPT, ROOT } from './consumer.fixtures.ts';

const MOST_GZIPPED_BYTES = 40_000;

function bundle(contents) {
  // Without the paths to the source, `counteroffer` is the built package.
  const options = { bundle: true, minify: true, platform: 'browser', write: false, metafile: true, tsconfigRaw: {} };
  return buildSync({ ...options, stdin: { contents, resolveDir: ROOT } });
}

test('a bundled negotiation gives the trace in Chromium that it gives in Node', async () => {
  const script = bundle(`
    import * as all from 'counteroffer';
    const space = all.outcomeSpace(all.repeatIssue(all.integer(0, 9), 4));
    const ufuns = all.randomUfunPair(space, { seed: 3 });
    const results = all.strategyCatalog.map((entry) => {
      const strategies = [entry.create(), all.timeBased({ curve: 2.5, stochastic: true })];
      return all.negotiate({ nSteps: 60, seed: 7, parties: ufuns.map((ufun, at) => ({ ufun, strategy: strategies[at] })) });
    });
    globalThis.traces = JSON.stringify(results);`).outputFiles[0].text;
  const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: script });

  const inNode = JSON.parse(runInNewContext(`${script}; traces`, { performance, structuredClone }));

  expect(inNode[0].offers.length).toBeGreaterThan(20);
  expect(JSON.parse(await page.evaluate('traces'))).toEqual(inNode);
});

test("the README's script bundles to under 40 kB gzipped", () => {
  expect(gzipSync(bundle(README_SCRIPT).outputFiles[0].contents).length).toBeLessThan(MOST_GZIPPED_BYTES);
});

test('the root needs no package but seedrandom and immer', () => {
  const inputs = Object.keys(bundle("export * from 'counteroffer';").metafile.inputs);
  const packages = new Set(inputs.flatMap((file) => /.*node_modules\/([^/]+)/.exec(file)?.[1] ?? []));
  expect([...packages].filter((name) => name !== 'immer')).toEqual(['seedrandom']);
});

test.each(ENTRY_POINTS.filter((entry) => !/bridges|tournaments|vitest/.test(entry)))(
  '%s bundles for a browser',
  (entry) => {
    expect(bundle(`export * from '${entry}';`).errors).toEqual([]);
  },
);
