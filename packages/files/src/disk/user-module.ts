import { accessSync } from 'node:fs';
import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import { parseOptions, printable, show, type TextOptions } from '@counteroffer/core/internal';
import { accessingSync } from './access.ts';
import { loadModule } from './load-module.ts';

const NAME = String.raw`^(.*?\.[cm]?[jt]s)(?:#([\w$]+))?`;
/** In this order, since a path can hold a colon, and an option's value can end as a module's name does. */
const FORMS = [String.raw`:(\s*\w+\s*=.*)$`, '$', ':(.*)$'].map((rest) => new RegExp(NAME + rest, 'is'));

/** A module that the user has named. */
export interface UserModule {
  /** As the user wrote it. */
  readonly file: string;
  /** The exports that the user's text stands for: the one after its `#`, or else all. */
  readonly exports: ReadonlyMap<string, unknown>;
}

/** Whether a text is `file.js` or `file.js#export`, with or without options, as against the name of something built in. */
export function namesModule(text: string): boolean {
  return FORMS.some((form) => form.test(text));
}

/** The file that a text names, the export after its `#` and the options after that, if any. */
export function splitModuleName(text: string): { file: string; wanted?: string; options?: TextOptions } {
  const [, file = text, wanted, options] = FORMS.find((form) => form.test(text))?.exec(text) ?? [];
  return { file, wanted, options: options === undefined ? undefined : parseOptions(options, text) };
}

/** What an exported function makes of the options. Without any, the export itself. */
export function withOptions(exported: unknown, options: TextOptions | undefined): unknown {
  if (options === undefined) return exported;
  if (typeof exported === 'function') return exported({ ...options });
  throw new CounterofferError('invalid-option', 'To take options, it must export a function of them.');
}

/** The absolute path of the module that a text names. */
export function locateModule(text: string): string {
  const { file } = splitModuleName(text);
  // The loader's own message for a missing file names the importer, which means nothing to the user.
  accessingSync('load', file, () => accessSync(file));
  return path.resolve(file);
}

/** With an `edition`, the file is read anew, even if this process has loaded another edition of it. */
export async function importModule(text: string, edition?: string): Promise<UserModule> {
  const { file, wanted } = splitModuleName(text);
  const exports = new Map(Object.entries(await loadModule(locateModule(text), { shownAs: file, edition })));
  if (wanted === undefined) return { file, exports };
  if (!exports.has(wanted)) throw noExport(file, wanted, [...exports.keys()]);
  return { file, exports: new Map([[wanted, exports.get(wanted)]]) };
}

/** The only export, or else the default one. Its `label` is its name, or for the default one the file's. */
export function chosenExport({ file, exports }: UserModule): { name: string; label: string; value: unknown } {
  const names = [...exports.keys()];
  const name = names.length === 1 ? names[0]! : 'default';
  if (!exports.has(name)) throw noExport(file, name, names);
  return { name, label: name === 'default' ? path.parse(file).name : name, value: exports.get(name) };
}

function noExport(file: string, name: string, names: readonly string[]): CounterofferError {
  const mend = names.length > 0 ? ` Its exports are ${names.join(', ')}; name one as in ${file}#${names[0]}.` : '';
  return new CounterofferError('invalid-option', printable(`"${file}" has no export ${show(name)}.${mend}`));
}
