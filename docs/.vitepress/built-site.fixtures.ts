import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

const DIST = path.join(import.meta.dirname, 'dist');
const FOLDER = '/some/sub folder/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves what `docs:build` wrote from a sub-folder, as a plain static host would. Returns a way to open its pages. */
export function builtSite() {
  const server = createServer(async ({ url }, response) => {
    const name = decodeURI(url).replace(/\/$/, '/index.html');
    const file = path.join(DIST, name.slice(FOLDER.length));
    if (!name.startsWith(FOLDER) || !existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? 'text/plain' }).end(await readFile(file));
  });
  let browser: Browser;
  beforeAll(async () => {
    if (!existsSync(DIST)) throw new Error('There is no site to test. Run `pnpm docs:build` first.');
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
    browser = await chromium.launch({ executablePath });
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  /** The test fails if the page throws, misses a file or asks for one outside the site. */
  return async function open(address, options = {}) {
    const top = encodeURI(`http://127.0.0.1:${server.address().port}${FOLDER}`);
    const permissions = ['clipboard-read', 'clipboard-write'];
    const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, permissions, ...options });
    const page = await context.newPage();
    const faults = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('request', (request) => request.url().startsWith(top) || faults.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(new URL(address, top).href);
    return page;
  };
}
