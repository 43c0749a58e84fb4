import { existsSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import type { Plugin } from 'vitepress';
import { ROOT } from './folders.ts';

const TSCONFIG = path.join(ROOT, 'tsconfig.base.json');
const { options } = ts.parseJsonConfigFileContent({ extends: TSCONFIG, files: [] }, ts.sys, ROOT);

/** The source file behind an import such as 'counteroffer/plots'. */
export function sourceOf(specifier: string): string {
  const { resolvedModule } = ts.resolveModuleName(specifier, TSCONFIG, options, ts.sys);
  if (!resolvedModule) throw new Error(`tsconfig.base.json has no path for ${specifier}.`);
  return resolvedModule.resolvedFileName;
}

/** Bundles the library from its source, with the entry points that a browser gets, so that it need not be built. */
export function librarySource(): Plugin {
  return {
    name: 'library-source',
    enforce: 'pre',
    resolveId(specifier) {
      if (!/^@?counteroffer(\/|$)/.test(specifier)) return undefined;
      const source = sourceOf(specifier);
      const forBrowsers = source.replace(/index\.ts$/, 'browser.ts');
      return { id: existsSync(forBrowsers) ? forBrowsers : source };
    },
  };
}
