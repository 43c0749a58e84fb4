import { CounterofferError, type Value } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';

/** An element to write. Attributes that are `undefined` are left out. */
export interface Tag {
  readonly name: string;
  readonly attributes: Readonly<Record<string, Value | undefined>>;
  readonly children: readonly Tag[];
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

export function tag(name: string, attributes: Tag['attributes'] = {}, children: readonly Tag[] = []): Tag {
  return { name, attributes, children };
}

/** `verbatim` is for parsers that decode no entity. Then no value may hold both kinds of quote. */
export function formatXml(root: Tag, { verbatim = false } = {}): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${format(root, '', verbatim)}`;
}

function format({ name, attributes, children }: Tag, indent: string, verbatim: boolean): string {
  const settings = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}=${quoted(String(value), verbatim)}`],
  );
  const start = `${indent}<${name}${settings.join('')}`;
  if (children.length === 0) return `${start}/>\n`;
  return `${start}>\n${children.map((child) => format(child, `${indent}  `, verbatim)).join('')}${indent}</${name}>\n`;
}

function quoted(text: string, verbatim: boolean): string {
  if (FORBIDDEN.test(text)) {
    throw new CounterofferError('unsupported', `XML cannot express ${show(text)}: it forbids one of its characters.`);
  }
  if (verbatim) return text.includes('"') ? `'${text}'` : `"${text}"`;
  // A parser would turn a bare tab or line end in an attribute into a space.
  return `"${text.replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`)}"`;
}
