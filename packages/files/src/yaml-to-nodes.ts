// A parser's events become nodes here, so that a short and a long file mean the same.
import { limits } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { checkDepth, checkNodeCount, compact, type DataEntry, type DataNode, isDataMap } from './data-node.ts';
import { DECIMAL_COMMA, fileError, type Place } from './file-error.ts';
import type { YamlEvent } from './yaml-events.ts';
import { readLongYaml } from './yaml-long.ts';
import type { Yaml } from './yaml-package.ts';
import { resolveScalar, type YamlVersion } from './yaml-scalars.ts';
import { readShortYaml } from './yaml-short.ts';

/** Files that people write by hand have fewer characters. */
export const LONGEST_SHORT_YAML = 2 ** 18;

const HARMLESS_TAG = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|seq|map|python\/tuple))$/;

/** Parses one YAML document. `versionOf` is given its top-level keys. */
export function parseYamlWith(
  yaml: Yaml,
  text: string,
  file: string,
  versionOf: (keys: string[]) => YamlVersion,
): DataNode {
  const { keys, next } = (text.length > LONGEST_SHORT_YAML ? readLongYaml : readShortYaml)(yaml, text, file);
  const version = versionOf(keys);
  // An alias shares its anchor's node, but counts for all that it stands for.
  const anchors = new Map<string, { node: DataNode; size: number; height: number }>();
  let [count, deepest, aliases] = [0, 0, 0];

  function visit(event: YamlEvent, depth: number): DataNode {
    const { kind, line, tag, anchor } = event;
    const place = { file, line };
    if (kind === 'absent') return { line, value: null };
    if (kind === 'alias') return follow(event.text, depth, place);
    if (tag !== undefined && !HARMLESS_TAG.test(tag)) {
      throw fileError(place, `the tag ${show(tag)} cannot be read. A file holds data, not code.`, 'unsupported');
    }
    const [countBefore, deepestBefore] = [count++, deepest];
    const isScalar = kind === 'plain' || kind === 'quoted';
    deepest = isScalar ? depth : depth + 1;
    checkDepth(deepest, place);
    checkNodeCount(count, place);
    const node = isScalar ? scalarOf(event, version) : { line, value: contentOf(kind, depth + 1) };
    if (anchor) anchors.set(anchor, { node, size: count - countBefore, height: deepest - depth });
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  function follow(name: string, depth: number, place: Place): DataNode {
    if (++aliases > limits.fileAliases) {
      throw fileError(place, `the file has more than ${limits.fileAliases} aliases.`, 'too-large');
    }
    const anchor = anchors.get(name);
    if (!anchor) throw fileError(place, `the alias ${show(name)} comes before the end of any anchor of that name.`);
    count += anchor.size;
    deepest = Math.max(deepest, depth + anchor.height);
    checkNodeCount(count, place);
    checkDepth(deepest, place);
    return anchor.node;
  }

  function contentOf(kind: YamlEvent['kind'], depth: number): DataNode['value'] {
    if (kind === 'list') return untilEnd((item) => visit(item, depth));
    const entries = untilEnd((key): DataEntry => [visit(key, depth), visit(next(), depth)]);
    if (kind === 'flowMap') checkCommas(entries, file);
    return { entries: merged(entries) };
  }

  function untilEnd<T>(read: (event: YamlEvent) => T): T[] {
    const items: T[] = [];
    for (let event = next(); event.kind !== 'end'; event = next()) items.push(read(event));
    return compact(items);
  }

  return visit(next(), 0);
}

function scalarOf({ kind, line, text, tag }: YamlEvent, version: YamlVersion): DataNode {
  const isText = tag ? /!$|:str$/.test(tag) : kind === 'quoted';
  return isText ? { line, value: text } : { line, value: resolveScalar(text, version), spelling: text };
}

/** In `{ price: 0,6 }`, YAML sees a price of 0 and a key 6. */
function checkCommas(entries: readonly DataEntry[], file: string): void {
  for (const [at, [key, item]] of entries.entries()) {
    const before = entries[at - 1]?.[1].spelling;
    if (item.value !== null || item.spelling || !before || !/^\d/.test(key.spelling ?? '')) continue;
    throw fileError({ file, line: key.line }, `${show(`${before},${key.spelling}`)} is not a number. ${DECIMAL_COMMA}`);
  }
}

/** Applies `<<` keys: a map's own entries win, then those of the first map merged. */
function merged(entries: DataEntry[]): DataEntry[] {
  if (!entries.some(([key]) => key.spelling === '<<')) return entries;
  const sourcesOf = ([key, { value }]: DataEntry) => {
    const maps = Array.isArray(value) ? value.map((item: DataNode) => item.value) : [value];
    return key.spelling === '<<' && maps.every(isDataMap) ? maps : undefined;
  };
  const own = entries.filter((entry) => !sourcesOf(entry));
  const taken = new Set(own.map(([key]) => key.value));
  const inherited = entries.flatMap((entry) => sourcesOf(entry) ?? []).flatMap((map) => map.entries);
  return [...inherited.filter(([key]) => !taken.has(key.value) && taken.add(key.value)), ...own];
}
