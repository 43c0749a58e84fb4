import { CounterofferError } from './errors.ts';
import { parseDecimal, show } from './text.ts';

/** Options as text can give them. */
export type TextOptions = Readonly<Record<string, string | number | boolean>>;

/**
 * Reads what follows a name in a text such as 'timeBased:curve=2:stochastic=true'. A colon before a slash is part of a
 * value, as in 'model=C:\models'. Errors quote the `whole` text.
 */
export function parseOptions(text: string, whole: string): TextOptions {
  const refuse = (problem: string) => new CounterofferError('invalid-option', `In ${show(whole)}, ${problem}.`);
  const options = new Map<string, TextOptions[string]>();
  for (const setting of text.split(/:(?![\\/])/).map((part) => part.trim())) {
    const [, key, value] = /^(\w+)\s*=\s*(.+)$/.exec(setting) ?? [];
    if (key === undefined || value === undefined) throw refuse(`write ${show(setting)} as option=value`);
    if (options.has(key)) throw refuse(`the option ${key} is set twice`);
    options.set(key, value === 'true' || value === 'false' ? value === 'true' : (parseDecimal(value) ?? value));
  }
  return Object.fromEntries(options);
}

/** A name with its options, as `parseOptions` reads them. */
export function nameWithOptions(name: string, options: TextOptions = {}): string {
  return [name, ...Object.entries(options).map(([key, value]) => `${key}=${value}`)].join(':');
}

/** What a module's export is known by: its name and options, unless it took that name from the option `name`. */
export function nameOfExport(name: string, options: TextOptions = {}): string {
  return options.name === name ? name : nameWithOptions(name, options);
}
