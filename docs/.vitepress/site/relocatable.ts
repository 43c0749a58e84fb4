// VitePress must be told the folder that a site is served from. It is told a mark, which is then replaced by the way
// from each file to the site's top, so that one build works in any folder.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { filesIn, linkPath } from './folders.ts';

export const BASE_MARK = '/__base__/';

/** The top bar and the sidebar outlive the page's address, so their links must not stay relative to it. */
const PIN_LINKS = `<script>for (const a of document.querySelectorAll('a[href^="."]')) a.href = a.href</script>`;

const REWRITERS: Record<string, (text: string, top: string) => string> = {
  '.html': (text, top) => text.replaceAll(BASE_MARK, top).replace('</body>', `${PIN_LINKS}</body>`),
  '.css': (text, top) => text.replaceAll(BASE_MARK, top),
  '.js': rewriteScript,
};

export function makeRelocatable(site: string): void {
  for (const [extension, rewrite] of Object.entries(REWRITERS)) {
    for (const file of filesIn(site, extension)) {
      const text = readFileSync(file, 'utf8');
      if (text.includes(BASE_MARK)) writeFileSync(file, rewrite(text, `${linkPath(path.dirname(file), site) || '.'}/`));
    }
  }
}

/** Has each string with the mark replace it when the script runs. */
function rewriteScript(text: string, top: string): string {
  const replacement = `.replaceAll("${BASE_MARK}",decodeURI(new URL("${top}",import.meta.url).pathname))`;
  const pieces: string[] = [];
  let done = 0;
  const visit = (node: ts.Node): void => {
    if (!text.slice(node.pos, node.end).includes(BASE_MARK)) return;
    if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) {
      pieces.push(text.slice(done, node.end), replacement);
      done = node.end;
    } else node.forEachChild(visit);
  };
  visit(ts.createSourceFile('chunk.js', text, ts.ScriptTarget.Latest));
  return pieces.join('') + text.slice(done);
}
