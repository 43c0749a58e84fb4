import path from 'node:path';
import { createMarkdownRenderer } from 'vitepress';
import { expect, test } from 'vitest';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { DOCS } from './folders.ts';
import { plainMarkdown } from './plain-markdown.ts';

async function shown(text) {
  const md = await createMarkdownRenderer(DOCS, plainMarkdown);
  const template = md.render(text, { path: path.join(DOCS, 'guides/page.md'), relativePath: 'guides/page.md' });
  return renderToString(createSSRApp({ template }));
}

test('what looks like a tag, Vue, attributes or an emoji stays text', async () => {
  const html = await shown('A List<T>, {{ 1 + 1 }}, `{{ open`, {{{ and a:x:b {.wide}\n\n<T>\n\n```text\n{{ 2 }}\n```');
  expect(html).toContain('A List&lt;T&gt;, {{ 1 + 1 }}, <code>{{ open</code>, {{{ and a:x:b {.wide}');
  expect(html).toContain('<p>&lt;T&gt;</p>');
  expect(html).toContain('{{ 2 }}');
});

test('a link to a file outside the pages leads to the page that shows it', async () => {
  const html = await shown('[a](../examples/party.py) [b](../../README.md#manual) [c](../limits.md)');
  expect(Array.from(html.matchAll(/href="(.*?)"/g), ([, link]) => link)).toEqual([
    './../source/docs/examples/party-py.html',
    './../source/README.html#manual',
    './../limits.html',
  ]);
});
