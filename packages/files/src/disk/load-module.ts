import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { CounterofferError } from '@counteroffer/core';
import { messageOf, printable } from '@counteroffer/core/internal';
import { codeOf } from './access.ts';
import { importGraph, isCode, type SourceFile } from './import-graph.ts';

/** Node stops at TypeScript with one of these before it runs anything. Which one goes by its version. */
const BEYOND_NODE = /^ERR_(UNKNOWN_FILE_EXTENSION|MODULE_NOT_FOUND|UNSUPPORTED_|INVALID_TYPESCRIPT|IMPORT_AT)/;
const TYPESCRIPT = /\.[cm]?ts$/i;

type Exports = Record<string, unknown>;

interface LoadOptions {
  /** The module's name in an error. Default: its path. */
  readonly shownAs?: string;
  /** Loads the file anew, unless this edition has been loaded before. */
  readonly edition?: string;
}

/** Loads a user's JavaScript or TypeScript file, or says in which line of which file that fails. */
export async function loadModule(file: string, { shownAs = file, edition }: LoadOptions = {}): Promise<Exports> {
  const url = pathToFileURL(file).href;
  if (edition !== undefined) delete createRequire(url).cache[realpathSync(file)];
  try {
    return await import(edition === undefined ? url : `${url}?edition=${edition}`);
  } catch (refusal) {
    const sources = (await importGraph(file)).filter(({ isInPackage }) => !isInPackage);
    let cause = refusal;
    const isBeyondNode = cause instanceof SyntaxError || BEYOND_NODE.test(codeOf(cause ?? {}) ?? '');
    if (isBeyondNode && sources.some((source) => TYPESCRIPT.test(source.file))) {
      try {
        return await loadTypeScript(file);
      } catch (error) {
        cause = error;
      }
    }
    const reason = await explain(cause, sources);
    throw new CounterofferError('unreadable-file', printable(`Cannot load "${shownAs}": ${reason}`), { cause });
  }
}

async function loadTypeScript(file: string): Promise<Exports> {
  const { createJiti } = await import('jiti');
  // A second copy of Counteroffer would not know the first one's objects.
  const jiti = createJiti(file, { interopDefault: false, nativeModules: ['counteroffer'] });
  return { ...(await jiti.import<Exports>(file)) };
}

async function explain(error: unknown, sources: readonly SourceFile[]): Promise<string> {
  const isSyntax = error instanceof SyntaxError || messageOf(error).startsWith('ParseError');
  const syntax = isSyntax ? await findSyntaxError(sources) : undefined;
  if (syntax !== undefined) return syntax;
  const place = placeOf(
    error,
    sources.map(({ file }) => file),
  );
  // What follows the first line is a list of importers.
  const message = messageOf(error).replace(/\nRequire stack:.*/s, '');
  return place === undefined ? message : `${message} (${place})`;
}

/** Node gives a module's syntax error no place, so the files are parsed again. */
async function findSyntaxError(sources: readonly SourceFile[]): Promise<string | undefined> {
  const { createJiti } = await import('jiti');
  for (const { file, text } of sources.filter((source) => isCode(source.file))) {
    const code = createJiti(file, { fsCache: false }).transform({
      source: text,
      filename: file,
      ts: TYPESCRIPT.test(file),
      async: true,
    });
    const [, report] = /^exports\.__JITI_ERROR__ = (.*)/.exec(code) ?? [];
    if (report === undefined) continue;
    const { message, line } = JSON.parse(report) as { message: string; line: number };
    return `${message.split('\n')[0]!.trim()} (${path.basename(file)}, line ${line})`;
  }
  return undefined;
}

/** The innermost line of these files on an error's stack, as in 'mine.js, line 3'. */
export function placeOf(error: unknown, files: readonly string[]): string | undefined {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  for (const [, found, line] of stack.matchAll(/^(?: +at |file:|\/).*[/\\]([^?\n]+?)(?:\?.*?)?:(\d+)(?::\d+\)?)?$/gm)) {
    const name = files.map((file) => path.basename(file)).find((it) => found === it || found === encodeURI(it));
    if (name !== undefined) return `${name}, line ${line}`;
  }
  return undefined;
}
