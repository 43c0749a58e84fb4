import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');
const slugOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const anchorsOf = (page) => [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => slugOf(heading));
export const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
    file: file ? path.resolve(path.dirname(page), file) : page,
    anchor,
  }));

/** The links of a page to a file or a heading that is not there. */
export const deadLinksOf = (page) =>
  linksOf(page).filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)));
