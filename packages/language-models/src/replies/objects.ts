// Finds the JSON objects in a reply, among prose, code fences and a model's thinking.
import { type DataNode, isDataMap, parseJson } from '@counteroffer/files';
import { quote } from '../prompts/quote.ts';
import { WrongReply } from './wrong-reply.ts';

/** A JSON object. Unlike a record, it has no inherited keys. */
export type Fields = ReadonlyMap<string, unknown>;

/** An object in a reply. */
export interface Found {
  readonly fields: Fields;
  readonly source: string;
}

const THINKING_START = /^\s*<(think|thinking|reasoning)>/i;
const THINKING_END = /<\/(?:think|thinking|reasoning)>/i;
/** A string, perhaps left open, or a brace. */
const TOKEN = /"(?:[^"\\]+|\\.)*"?|[{}]/gs;

/** The reply without the thinking before it and the code fence around it. */
export function answerIn(reply: string): string {
  const end = THINKING_END.exec(reply);
  const isOpened = THINKING_START.test(reply);
  if (isOpened && !end) throw new WrongReply('It was cut off.');
  // Some servers leave out the opening tag. Within a JSON string, the closing one is only text.
  const hasThought = end && (isOpened || !/^\s*(```|[{[])/.test(reply));
  const text = (hasThought ? reply.slice(end.index + end[0].length) : reply).trim();
  const answer = (/^```\w*\n(.*)```$/s.exec(text.replaceAll('\r\n', '\n'))?.[1] ?? text).trim();
  if (answer === '') throw new WrongReply('It is empty.');
  return answer;
}

/** The outermost objects. One that is broken spoils the reply, since it may be the one that was meant. */
export function objectsIn(answer: string): Found[] {
  const found: Found[] = [];
  const starts = /\{\s*("|$)/g;
  for (let start = starts.exec(answer); start; start = starts.exec(answer)) {
    starts.lastIndex = endOfObject(answer, start.index);
    const source = answer.slice(start.index, starts.lastIndex);
    found.push({ source, fields: parse(source) });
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

/** Forgives a comma before a closing brace, and line ends within strings. */
function parse(source: string): Fields {
  const tidied = source.replace(/"(?:[^"\\]+|\\.)*"|,(?=\s*[}\]])|\r/gs, (token) =>
    token.startsWith('"') ? token.replace(/[\n\r\t]/g, (space) => JSON.stringify(space).slice(1, -1)) : '',
  );
  let root: DataNode;
  try {
    root = parseJson(tidied, 'The reply');
  } catch {
    throw new WrongReply('It is not valid JSON.');
  }
  return plain(root) as Fields;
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
