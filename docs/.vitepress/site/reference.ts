import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Application, PageEvent, type TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import type { DefaultTheme } from 'vitepress';
import { DOCS, filesIn, ROOT } from './folders.ts';
import { sourceOf } from './library-source.ts';

const MANIFEST = path.join(ROOT, 'package.json');
const OUT = path.join(DOCS, 'api');
const OVERVIEW = path.join(OUT, 'index.md');

/** These tables only repeat the signature. */
const TYPE_PARAMETERS = /^#+ Type Parameters\n\n(\|.*\n)+/gm;
/** As headings, each of these would be found by the search a hundred times. */
const STOCK_HEADING =
  /^#{4,} (Parameters|Returns|Examples?|Extends|Extended by|Properties|Methods|Accessors|Inherited from|Overrides|Type Declaration|(?:Call|Get) Signature)$/gm;

/** What the subpaths are for that have no package, and so no description, of their own. */
const JOBS: Record<string, string> = {
  'markets/factory-game': 'The factory game and its managers',
  'markets/open-market': 'The open market and its managers',
  vitest: 'Matchers for vitest',
};

const OPTIONS: TypeDocOptions & PluginOptions = {
  plugin: ['typedoc-plugin-markdown'],
  tsconfig: path.join(ROOT, 'tsconfig.json'),
  out: OUT,
  router: 'module',
  entryFileName: 'index.md',
  readme: 'none',
  logLevel: 'Warn',
  skipErrorChecking: true,
  validation: false,
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  excludeProtected: true,
  groupOrder: ['Functions', 'Variables', 'Classes', 'Interfaces', 'Type Aliases', '*'],
  sort: ['alphabetical-ignoring-documents'],
  hidePageHeader: true,
  hideBreadcrumbs: true,
  sanitizeComments: true,
  useCustomAnchors: true,
  useCodeBlocks: true,
  expandParameters: true,
  parametersFormat: 'table',
  propertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideSources: true },
  pageTitleTemplates: { module: 'counteroffer/{name}' },
};

/** Writes a page for each subpath that the package exports, from its doc comments. Returns their sidebar. */
export async function writeReference(): Promise<DefaultTheme.SidebarItem[]> {
  const subpaths = Object.keys(JSON.parse(readFileSync(MANIFEST, 'utf8')).exports)
    .filter((subpath) => subpath !== '.' && !subpath.endsWith('.json'))
    .map((subpath) => subpath.slice(2));
  const entryPoints = subpaths.map((subpath) => sourceOf(`counteroffer/${subpath}`));
  if (isOutdated()) await generate(subpaths, entryPoints);
  return [{ text: 'API', link: '/api/', items: subpaths.map((text) => ({ text, link: `/api/${text}` })) }];
}

/** Reading the source takes a third of a build, which an edit to a page does not need. */
function isOutdated(): boolean {
  const packages = path.join(ROOT, 'packages');
  const folders = readdirSync(packages).map((name) => path.join(packages, name, 'src'));
  const sources = folders.filter(existsSync).flatMap((folder) => filesIn(folder, '.ts'));
  const written = statSync(OVERVIEW, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return [MANIFEST, fileURLToPath(import.meta.url), ...sources].some((file) => statSync(file).mtimeMs > written);
}

async function generate(subpaths: readonly string[], entryPoints: string[]): Promise<void> {
  const app = await Application.bootstrapWithPlugins({ ...OPTIONS, entryPoints });
  app.renderer.on(PageEvent.END, (page) => {
    page.contents = page.contents?.replace(TYPE_PARAMETERS, '').replace(STOCK_HEADING, '**$1**');
  });
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the source.');
  for (const module of project.children ?? []) {
    const file = project.getSymbolIdFromReflection(module)?.fileName;
    module.name = subpaths[entryPoints.indexOf(file ?? '')]!;
  }
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the reference.');
  writeFileSync(OVERVIEW, overview(subpaths, entryPoints));
}

function overview(subpaths: readonly string[], entryPoints: readonly string[]): string {
  const rows = subpaths.map((subpath, at) => {
    const manifest = entryPoints[at]!.replace(/src\/index\.ts$/, 'package.json');
    const job = manifest.endsWith('.json')
      ? JSON.parse(readFileSync(manifest, 'utf8')).description
      : (JOBS[subpath] ?? '');
    return `| [\`counteroffer/${subpath}\`](${subpath}.md) | ${job} |`;
  });
  const root = '`counteroffer` itself exports all of `core`, `outcomes`, `preferences` and `sao`.';
  return ['# API', '', root, '', '| Import | For |', '| --- | --- |', ...rows, ''].join('\n');
}
