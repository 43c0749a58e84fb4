import path from 'node:path';
import type { Plugin } from 'vitepress';
import { DOCS } from './folders.ts';

const CONFIG = path.join(DOCS, '.vitepress/config.ts');

/** A compiled page imports Vue, which is installed here and not above the page. */
export function vueForPages(): Plugin {
  return {
    name: 'vue-for-pages',
    enforce: 'pre',
    resolveId(specifier, importer, options) {
      if (!/^vue(\/|$)/.test(specifier) || !importer?.includes('.md')) return undefined;
      return this.resolve(specifier, CONFIG, options);
    },
  };
}
