// The site shows the manual's pages as they are written, and adds the generated folders `api/` and `source/`.
import { defineConfig } from 'vitepress';
import { checkLinks } from './site/check-links.ts';
import { linkPackages } from './site/folders.ts';
import { librarySource } from './site/library-source.ts';
import { writeLinkedFiles } from './site/linked-files.ts';
import { plainMarkdown } from './site/plain-markdown.ts';
import { writeReference } from './site/reference.ts';
import { BASE_MARK, makeRelocatable } from './site/relocatable.ts';
import { firstLink, manualSidebar } from './site/sidebar.ts';

/** Some of zod's comments look to Rollup like misplaced annotations. */
const rollupOptions = {
  onLog<Level, Log extends { code?: string }>(level: Level, log: Log, print: (level: Level, log: Log) => void) {
    if (log.code !== 'INVALID_ANNOTATION') print(level, log);
  },
};

const searchOptions = {
  /** An export comes before the members of interfaces that share its name, which lie one heading deeper. */
  boostDocument: (id: string, _term: string, stored?: { titles?: string[] }) =>
    id.includes('/api/') && (stored?.titles?.length ?? 0) > 2 ? 0.4 : 1,
};

export default async () => {
  linkPackages();
  const reference = await writeReference();
  writeLinkedFiles();
  const manual = manualSidebar();
  return defineConfig({
    title: 'Counteroffer',
    description: 'A typed, reproducible and fast multi-issue negotiation engine',
    base: process.argv.includes('build') ? BASE_MARK : '/',
    // No icon, and so no request for one outside the site's folder.
    head: [['link', { rel: 'icon', href: 'data:,' }]],
    metaChunk: true,
    markdown: plainMarkdown,
    themeConfig: {
      nav: [
        { text: 'Manual', link: firstLink(manual), activeMatch: '^/(?!api/|playground|$)' },
        { text: 'API', link: '/api/', activeMatch: '^/api/' },
        { text: 'Playground', link: '/playground' },
      ],
      sidebar: { '/api/': reference, '/': manual },
      search: { provider: 'local', options: { miniSearch: { searchOptions } } },
      outline: [2, 3],
    },
    vite: {
      plugins: [librarySource()],
      worker: { format: 'es', plugins: () => [librarySource()], rollupOptions },
      esbuild: { jsx: 'automatic', jsxImportSource: 'vue' },
      build: { target: 'es2022', chunkSizeWarningLimit: 4000, rollupOptions },
    },
    buildEnd({ outDir }) {
      makeRelocatable(outDir);
      checkLinks(outDir);
    },
  });
};
