// A page may link to any file or folder of the repository. On the site, that link leads to a page that shows it.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { writtenPages } from '../../pages.ts';
import { DOCS, linkPath, ROOT } from './folders.ts';

const OUT = path.join(DOCS, 'source');
const LINK = /(?<=\]\()(?![a-z]+:|\/)[^)#\s]+/g;
const IMAGE = /!\[[^\]]*\]\([^)]*\)/g;
const LANGUAGES = ['ts', 'js', 'json', 'py', 'java', 'yaml', 'xml', 'csv', 'sh'];

/** The page that stands for a file or folder. That of a page is itself. */
export function pageFor(file: string): string {
  const isMarkdown = file.endsWith('.md');
  if (isMarkdown && !linkPath(DOCS, file).startsWith('../')) return file;
  // VitePress passes over names that start with a dot, and takes `x.json` for no page.
  const name = linkPath(ROOT, file).replace(/\.md$/, '').replaceAll('.', '-');
  return path.join(OUT, `${name}.md`);
}

export function writeLinkedFiles(): void {
  rmSync(OUT, { recursive: true, force: true });
  const files = new Set(writtenPages(DOCS).map((page) => path.join(DOCS, page)));
  for (const file of files) {
    const page = pageFor(file);
    const text = page === file ? readFileSync(file, 'utf8') : writePage(page, file);
    for (const [link] of text
      .replace(/^(`{3,}).*?^\1/gms, '')
      .replace(IMAGE, '')
      .matchAll(LINK)) {
      const target = path.resolve(path.dirname(page), decodeURI(link));
      if (existsSync(target) && !linkPath(DOCS, target).startsWith('api/')) files.add(target);
    }
  }
}

function writePage(page: string, file: string): string {
  const linkTo = (target: string) => linkPath(path.dirname(page), target);
  const text = `---\nsearch: false\nprev: false\nnext: false\n---\n\n${markdownOf(file, linkTo)}`;
  mkdirSync(path.dirname(page), { recursive: true });
  writeFileSync(page, text);
  return text;
}

function markdownOf(file: string, linkTo: (target: string) => string): string {
  const title = `# \`${linkPath(ROOT, file)}\`\n\n`;
  if (statSync(file).isDirectory()) {
    const names = readdirSync(file).filter((name) => !/^(\.|node_modules$)/.test(name));
    return title + names.map((name) => `- [\`${name}\`](${encodeURI(linkTo(path.join(file, name)))})\n`).join('');
  }
  if (/\.(svg|png)$/.test(file)) return `${title}![${path.basename(file)}](${linkTo(file)})\n`;
  const text = readFileSync(file, 'utf8');
  if (file.endsWith('.md')) return text.replace(LINK, (link) => linkTo(path.resolve(path.dirname(file), link)));
  const language = LANGUAGES.find((extension) => file.endsWith(`.${extension}`)) ?? 'text';
  const fence = '`'.repeat(8);
  return `${title}${fence}${language}\n${text.trimEnd()}\n${fence}\n`;
}
