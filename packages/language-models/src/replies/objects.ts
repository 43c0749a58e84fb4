// Finds the JSON objects in a reply, among prose and code fences.
import { type DataNode, isDataMap, parseJson } from '@counteroffer/files';
import { quote } from '../prompts/quote.ts';
import { WrongReply } from './wrong-reply.ts';

/** A JSON object. Unlike a record, it has no inherited keys. */
export type Fields = ReadonlyMap<string, unknown>;

/** An object in a reply. */
export interface Found {
  readonly fields: Fields;
  readonly source: string;
  readonly start: number;
}

/** A string, perhaps left open, or a brace. */
const TOKEN = /"(?:[^"\\]+|\\.)*"?|'(?:[^'\\]+|\\.)*'?|[{}]/gs;
/** A string, a key without quotes, a comma that ends a list, or a carriage return. */
const UNTIDY = /"(?:[^"\\]+|\\.)*"|'(?:[^'\\]+|\\.)*'|\b\w+(?=\s*:)|,(?=\s*[}\]])|\r/gs;

/** The outermost objects. One that is broken spoils the reply, since it may be the one that was meant. */
export function objectsIn(answer: string): Found[] {
  const found: Found[] = [];
  const starts = /\{\s*(["'“‘\\]|\/[/*]|\w+\s*:|$)/g;
  for (let start = starts.exec(answer); start; start = starts.exec(answer)) {
    starts.lastIndex = endOfObject(answer, start.index);
    const source = answer.slice(start.index, starts.lastIndex);
    found.push({ source, start: start.index, fields: parse(source) });
  }
  return found;
}

function endOfObject(text: string, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(TOKEN)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth === 0) return start + index + 1;
  }
  throw new WrongReply('It was cut off, or a brace or a quote is left open.');
}

function parse(source: string): Fields {
  let root: DataNode;
  try {
    root = parseJson(source.replace(UNTIDY, tidied), 'The reply');
  } catch {
    throw new WrongReply('It is not valid JSON.');
  }
  return plain(root) as Fields;
}

/** Forgives single quotes, bare keys, trailing commas, and line ends within strings. */
function tidied(token: string): string {
  if (/^\w/.test(token)) return `"${token}"`;
  if (!/^["']/.test(token)) return '';
  const escaped = (part: string) => (part === "\\'" ? "'" : part.length > 1 ? part : JSON.stringify(part).slice(1, -1));
  return `"${token.slice(1, -1).replace(/\\.|["\n\r\t]/gs, escaped)}"`;
}

function plain({ value }: DataNode): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (!isDataMap(value)) return value;
  const fields = new Map<string, unknown>();
  for (const [key, item] of value.entries) {
    const name = String(key.value);
    if (fields.has(name)) throw new WrongReply(`It gives ${quote(name, 60)} twice.`);
    fields.set(name, plain(item));
  }
  return fields;
}
