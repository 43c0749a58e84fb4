import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkLinks } from './check-links.ts';

function check(markup) {
  const site = mkdtempSync(path.join(tmpdir(), 'site-'));
  onTestFinished(() => rmSync(site, { recursive: true }));
  mkdirSync(path.join(site, 'guides'));
  writeFileSync(path.join(site, 'index.html'), '<h2 id="café">');
  writeFileSync(path.join(site, 'guides/page.html'), `<h2 id="own">${markup}`);
  return () => checkLinks(site);
}

test.each(['../', '../index.html#caf%C3%A9', '#own', 'https://example.invalid/'])('%s leads somewhere', (link) => {
  expect(check(`<a class="x" href="${link}">`)).not.toThrow();
});

test.each(['../gone.html', '../#own', '#café', './'])('%s is named as dead', (link) => {
  expect(check(`<a href="${link}">`)).toThrow(`guides/page.html: ${link}`);
});

test('a missing image is dead, and a link in text is none', () => {
  expect(check('<img src="gone.svg">')).toThrow('gone.svg');
  expect(check('<code>&lt;a href="gone.html"&gt;</code>')).not.toThrow();
});
