import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { accessingSync } from './access.ts';

const REQUIRE = /\brequire\(\s*(['"`])([^'"`\n]+)\1\s*\)/g;
const PACKAGE_NAME = /^(?![a-z]+:|[./#\\])(?:@[^/]+\/)?[^/]+/i;
const OURS = /^(counteroffer|@counteroffer\/.+)$/;

/** A file of a module's code. */
export interface SourceFile {
  /** Absolute. */
  readonly file: string;
  /** How the module reaches it, as in './lib.js', wherever the module is kept. In a package, that package's name. */
  readonly label: string;
  readonly isInPackage: boolean;
  readonly text: string;
}

interface Request {
  readonly specifier: string;
  readonly condition: 'import' | 'require';
}

/**
 * A module's file, and then all that it imports or requires by a literal name, at any depth, but for Node's modules
 * and ours. Nothing is run, and every version of Node finds the same files.
 */
export async function importGraph(entry: string): Promise<SourceFile[]> {
  const read = (file: string) => accessingSync('load', file, () => readFileSync(file, 'utf8'));
  const root = accessingSync('load', entry, () => realpathSync(entry));
  const graph = new Map([[root, { file: root, label: '.', isInPackage: false, text: read(root) }]]);
  for (const importer of graph.values()) {
    for (const request of await requestsOf(importer)) {
      const { specifier } = request;
      const name = PACKAGE_NAME.exec(specifier)?.[0];
      if (isBuiltin(specifier) || OURS.test(name ?? '')) continue;
      const file = await resolve(request, importer.file);
      if (file === undefined || graph.has(file) || isOurs(file)) continue;
      const label = name ?? (importer.isInPackage ? importer.label : joined(importer.label, specifier));
      graph.set(file, { file, label, isInPackage: importer.isInPackage || name !== undefined, text: read(file) });
    }
  }
  return [...graph.values()];
}

export function isCode(file: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(file);
}

/** The nearest package.json above a file. */
export function packageOf(file: string): { folder: string; name?: string; version?: string } | undefined {
  const folder = path.dirname(file);
  if (folder === file) return undefined;
  try {
    const { name, version } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
    // One without a name only says how its folder's files are to be read.
    if (name !== undefined) return { folder, name, version };
  } catch {}
  return packageOf(folder);
}

/** For a module that reaches Counteroffer by a path. */
function isOurs(file: string): boolean {
  if (!/[/\\](dist|packages)[/\\]/.test(file)) return false;
  return OURS.test(packageOf(file)?.name ?? '');
}

function joined(importer: string, specifier: string): string {
  if (!specifier.startsWith('.')) return specifier;
  const label = path.posix.join(path.posix.dirname(importer), specifier);
  return /^(\.\.\/|\/|file:)/.test(label) ? label : `./${label}`;
}

async function requestsOf({ file, text }: SourceFile): Promise<Request[]> {
  if (!isCode(file)) return [];
  const required = Array.from(
    text.matchAll(REQUIRE),
    (match): Request => ({ specifier: match[2]!, condition: 'require' }),
  );
  const { init, parse } = await import('es-module-lexer');
  await init();
  try {
    const imported = parse(text)[0].filter((it) => (it.type === 'dynamic' ? !it.probablyTypeOnly : !it.typeOnly));
    return [
      ...imported.flatMap(({ specifier }): Request[] => (specifier ? [{ specifier, condition: 'import' }] : [])),
      ...required,
    ];
  } catch {
    // Loading it will say what is wrong.
    return required;
  }
}

async function resolve({ specifier, condition }: Request, importer: string): Promise<string | undefined> {
  const plain = path.resolve(path.dirname(importer), specifier);
  if (specifier.startsWith('.') && isFile(plain)) return realpathSync(plain);
  const { createJiti } = await import('jiti');
  const found = createJiti(importer).esmResolve(specifier, { try: true, conditions: ['node', condition] });
  const file = found?.startsWith('file:') ? fileURLToPath(found) : found;
  return file !== undefined && isFile(file) ? realpathSync(file) : undefined;
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
