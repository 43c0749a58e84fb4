import { readFileSync } from 'node:fs';
import { CounterofferError } from '@counteroffer/core';
import { printable, show } from '@counteroffer/core/internal';
import { accessingSync, importGraph, locateModule, packageOf } from '@counteroffer/files/disk';
import { digestOf } from './digest.ts';

/** Digests by name: './lib.js' for a file, and its name for a whole package. */
export type Imports = Readonly<Record<string, string>>;

/** A user's module as it stood on the disk when it was read. */
export interface ModuleCode {
  readonly file: string;
  readonly source: string;
  readonly imports: Imports;
  /** By path: the digest of the module's file, and then of each that it imports. */
  readonly files: readonly (readonly [file: string, digest: string])[];
}

/** Runs none of it. */
export async function readModule(text: string): Promise<ModuleCode> {
  const graph = (await importGraph(locateModule(text))).map((it) => ({ ...it, digest: digestOf(plain(it.text)) }));
  const parts = new Map<string, string[]>();
  for (const { file, label, isInPackage, digest } of graph.slice(1)) {
    // A package's version stands for its data and binaries.
    if (!parts.has(label)) parts.set(label, isInPackage ? [String(packageOf(file)?.version)] : []);
    parts.get(label)!.push(digest);
  }
  return {
    file: graph[0]!.file,
    source: plain(graph[0]!.text),
    imports: Object.fromEntries([...parts].map(([label, digests]) => [label, digestOf(digests.join())])),
    files: graph.map(({ file, digest }) => [file, digest]),
  };
}

/** Tells an export from every other, and from itself once its file has changed. */
export function digestOfExport({ source }: ModuleCode, name: string): string {
  return digestOf(name + source);
}

/** An edited player must not play under the old one's name. */
export function checkUnchanged({ files }: ModuleCode): void {
  for (const [file, digest] of files) {
    if (digestOf(plain(accessingSync('load', file, () => readFileSync(file, 'utf8')))) === digest) continue;
    throw new CounterofferError('invalid-file', printable(`"${file}" has changed since it was loaded.`));
  }
}

/** Names the first import that differs. A package that only one side has is an optional one, such as a platform's. */
export function differingImport(one: Imports, other: Imports): string | undefined {
  const [first, second] = [new Map(Object.entries(one)), new Map(Object.entries(other))];
  for (const label of new Set([...first.keys(), ...second.keys()])) {
    const isFile = /^([./#]|[a-z]+:)/i.test(label);
    if (first.get(label) === second.get(label) || (!isFile && first.has(label) !== second.has(label))) continue;
    return `${isFile ? 'the file' : 'the package'} ${show(label)}`;
  }
  return undefined;
}

/** The same for checkouts that differ in their line ends. */
function plain(text: string): string {
  return text.replace(/^\ufeff|\r(?=\n)/g, '');
}
