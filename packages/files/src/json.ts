import { show } from '@counteroffer/core/internal';
import { checkDepth, checkNodeCount, compact, type DataEntry, type DataNode } from './data-node.ts';
import { DECIMAL_COMMA, fileError } from './file-error.ts';

const WORD = /true|false|null|NaN|-?Infinity|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const CONSTANTS: Record<string, boolean | null> = { true: true, false: false, null: null };

/**
 * Parses JSON, with the infinities that Python writes. `JSON.parse` will not do: it refuses those, gives no lines,
 * reorders keys such as "10" and hides a repeated key.
 */
export function parseJson(text: string, file: string): DataNode {
  let [at, line, count] = [0, 1, 0];

  function peek(): string | undefined {
    for (; at < text.length && ' \t\n'.includes(text[at]!); at++) if (text[at] === '\n') line++;
    return text[at];
  }

  function expected(what: string): Error {
    const rest = text.slice(at, at + 40);
    if (at + rest.length === text.length && /^[\w.+-]*$/.test(rest) && what !== 'the end') {
      return fileError({ file, line }, `the file is cut off: ${what} should follow.`);
    }
    const mend = /^\d,\d$/.test(text.slice(at - 2, at + 1)) ? ` ${DECIMAL_COMMA}` : '';
    return fileError({ file, line }, `expected ${what}, but found ${show(rest.split('\n')[0])}.${mend}`);
  }

  function string(): string {
    const start = at;
    for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
    if (at++ >= text.length) throw fileError({ file, line }, 'the file is cut off, or a quote is left open.');
    try {
      return JSON.parse(text.slice(start, at));
    } catch {
      throw fileError({ file, line }, 'a quote is left open, or a string holds a tab or a bad backslash escape.');
    }
  }

  function sequence<T>(end: string, read: () => T): T[] {
    const items: T[] = [];
    for (at++; peek() !== end; items.push(read())) {
      if (items.length === 0) continue;
      if (text[at] !== ',') throw expected(`"," or "${end}"`);
      at++;
    }
    at++;
    return compact(items);
  }

  function entry(depth: number): DataEntry {
    if (peek() !== '"') throw expected('a key in double quotes');
    const key = node(depth);
    if (peek() !== ':') throw expected('":"');
    at++;
    return [key, node(depth)];
  }

  function node(depth: number): DataNode {
    const first = peek();
    const place = { file, line };
    checkNodeCount(++count, place);
    if (first === '[' || first === '{') checkDepth(depth + 1, place);
    if (first === '[') return { line, value: sequence(']', () => node(depth + 1)) };
    if (first === '{') return { line, value: { entries: sequence('}', () => entry(depth + 1)) } };
    if (first === '"') return { line, value: string() };
    WORD.lastIndex = at;
    const word = WORD.exec(text)?.[0];
    if (word === undefined) throw expected('a value');
    at += word.length;
    return { line, value: word in CONSTANTS ? (CONSTANTS[word] as boolean | null) : Number(word) };
  }

  const root = node(0);
  if (peek() !== undefined) throw expected('the end');
  return root;
}
