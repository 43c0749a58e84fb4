import { limits } from '@counteroffer/core';
import { parseDecimal, printable, show, showCount } from '@counteroffer/core/internal';
import { Parser } from 'htmlparser2';
import { compact } from './data-node.ts';
import { fileError, numberMend, type Place } from './file-error.ts';
import { lineCounter } from './line-counter.ts';

/** An element without its text, which no scenario format uses. */
export interface XmlElement extends Place {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly XmlElement[];
}

/** Names and values by turns. A `Map` for each element would take four times the memory. */
class Attributes {
  readonly #items: readonly string[];

  constructor(items: readonly string[]) {
    this.#items = items;
  }

  get(name: string): string | undefined {
    for (let at = 0; at < this.#items.length; at += 2) if (this.#items[at] === name) return this.#items[at + 1];
    return undefined;
  }

  keys(): string[] {
    return this.#items.filter((_, at) => at % 2 === 0);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }
}

const NO_ATTRIBUTES = new Attributes([]);
const NO_CHILDREN: readonly XmlElement[] = [];
const MOST_ATTRIBUTES = 100;

/** An element whose end is still to come. */
interface OpenElement extends Place {
  readonly tag: string;
  readonly attributes: string[];
  readonly children: XmlElement[];
}

/** The tag of the first element, found without parsing the rest. */
export function rootTag(text: string): string | undefined {
  let found: string | undefined;
  const onopentagname = (tag: string) => {
    found ??= tag;
    parser.pause();
  };
  const parser = new Parser({ onopentagname }, { xmlMode: true });
  parser.write(text);
  return found;
}

/**
 * Parses XML as forgivingly as Genius does, and expands no entity but the five standard ones. It refuses an element
 * that is left open, because guessing where it ends would lose data silently.
 */
export function parseXml(text: string, file: string): XmlElement {
  checkTagCount(text, file);
  const lineAt = lineCounter(text);
  const roots: XmlElement[] = [];
  const open: OpenElement[] = [];
  const names = new Map<string, string>();
  // Every element would otherwise hold its own copy of the same few names.
  const shared = (name: string) => names.get(name) ?? (names.size < 1000 ? names.set(name, name).get(name)! : name);
  let lastOpenedAt = -1;

  const parser: Parser = new Parser(
    {
      onopentagname(tag) {
        const element = { tag: shared(tag), attributes: [], children: [], file, line: lineAt(parser.startIndex) };
        if (open.length === 0 && roots[0]) {
          throw fileError(element, `${tagOf(element)} stands after the end of ${tagOf(roots[0])}.`);
        }
        if (open.push(element) > limits.fileDepth) {
          throw fileError(element, `elements are nested more than ${limits.fileDepth} deep.`, 'too-large');
        }
      },
      onattribute(name, value) {
        const element = open.at(-1)!;
        const earlier = new Attributes(element.attributes).get(name);
        if ((earlier ?? value) !== value) throw fileError(element, `${show(name)} is set twice.`);
        if (element.attributes.push(shared(name), value) > 2 * MOST_ATTRIBUTES) {
          throw fileError(element, `${tagOf(element)} has more than ${MOST_ATTRIBUTES} attributes.`, 'too-large');
        }
      },
      onopentag() {
        lastOpenedAt = parser.endIndex;
      },
      onclosetag(_tag, isImplied) {
        const { tag, attributes, children, line } = open.pop()!;
        const element = {
          tag,
          attributes: attributes.length > 0 ? new Attributes(compact(attributes)) : NO_ATTRIBUTES,
          children: children.length > 0 ? compact(children) : NO_CHILDREN,
          file,
          line,
        };
        const closesItself = parser.endIndex === lastOpenedAt;
        if (isImplied && !closesItself) throw fileError(element, `${tagOf(element)} is never closed.`);
        (open.at(-1)?.children ?? roots).push(element);
      },
    },
    { xmlMode: true },
  );
  parser.write(text);

  const [root] = roots;
  if (root === undefined || open.length > 0) {
    const where = open.length > 0 ? ` inside ${tagOf(open.at(-1)!)}` : '';
    throw fileError(
      { file, line: lineAt(text.length) },
      `the file is cut off${where}, or a tag or quote is left open.`,
    );
  }
  return root;
}

function checkTagCount(text: string, file: string): void {
  let count = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) count++;
  if (count <= limits.fileNodes) return;
  throw fileError({ file }, `the file has more than ${showCount(limits.fileNodes)} tags.`, 'too-large');
}

export function tagOf(element: Pick<XmlElement, 'tag'>): string {
  return `<${printable(element.tag.slice(0, 60))}>`;
}

export function childrenOf(element: XmlElement, tag: string): XmlElement[] {
  return element.children.filter((child) => child.tag === tag);
}

export function childOf(element: XmlElement, tag: string): XmlElement | undefined {
  return element.children.find((child) => child.tag === tag);
}

export function textAttribute(element: XmlElement, name: string): string {
  const text = element.attributes.get(name);
  if (text === undefined) throw fileError(element, `${tagOf(element)} has no ${name}.`);
  return text;
}

export function numberAttribute(element: XmlElement, name: string): number {
  const text = textAttribute(element, name);
  const number = parseDecimal(text);
  if (number !== undefined) return number;
  const mend = numberMend(text);
  throw fileError(element, `the ${name} of ${tagOf(element)} is ${show(text)}, which is not a number.${mend}`);
}

export function integerAttribute(element: XmlElement, name: string): number {
  const number = numberAttribute(element, name);
  if (Number.isSafeInteger(number)) return number;
  throw fileError(element, `the ${name} of ${tagOf(element)} is ${number}, which is not an integer.`);
}
