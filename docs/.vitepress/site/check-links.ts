import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { filesIn, linkPath } from './folders.ts';

/** Throws if a built page has a link that leads nowhere. VitePress itself checks neither anchors nor the sidebar. */
export function checkLinks(site: string): void {
  const pages = new Map(filesIn(site, '.html').map((file) => [file, readFileSync(file, 'utf8')]));
  const anchors = new Map([...pages].map(([file, html]) => [file, new Set(valuesOf('id', html))]));
  const dead = [...pages].flatMap(([page, html]) => {
    const leads = (link: string) => {
      const [file = '', anchor] = decodeURI(link).split('#');
      const target = file ? path.join(path.dirname(page), file.replace(/\/$/, '/index.html')) : page;
      return anchor ? anchors.get(target)?.has(anchor) : existsSync(target);
    };
    const links = [...new Set(valuesOf('(?:href|src)', html))].filter((link) => !/^[a-z]+:/.test(link));
    return links.filter((link) => !leads(link)).map((link) => `${linkPath(site, page)}: ${link}`);
  });
  if (dead.length > 0) throw new Error(`These links lead nowhere:\n${dead.join('\n')}`);
}

function valuesOf(attribute: string, html: string): string[] {
  return Array.from(html.matchAll(new RegExp(`<[a-z][^<>]*? ${attribute}="([^"]*)"`, 'g')), ([, value]) => value!);
}
