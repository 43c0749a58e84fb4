import { limits } from '@counteroffer/core';
import type { Event } from 'js-yaml';
import { checkDepth } from './data-node.ts';
import { lineCounter } from './line-counter.ts';
import { END, notYaml, secondDocument, type YamlDocument, type YamlEvent } from './yaml-events.ts';
import type { Yaml } from './yaml-package.ts';
import { checkYamlSize } from './yaml-size.ts';

/** Reads with js-yaml, which is stricter than the yaml package, and needs a tenth of its time and memory. */
export function readLongYaml({ jsYaml }: Yaml, source: string, file: string): YamlDocument {
  const { EVENT_ID, SCALAR_STYLE, COLLECTION_STYLE, getScalarValue } = jsYaml;
  const text = checkYamlSize(source, file);
  const parsed = parse(jsYaml, text, file);

  const keys: string[] = [];
  let [depth, children, documents] = [0, 0, 0];
  for (const event of parsed) {
    if (event.type === EVENT_ID.DOCUMENT) documents++;
    else if (event.type !== EVENT_ID.POP && documents > 1 && offsetOf(event) >= 0) {
      throw secondDocument(text, file, offsetOf(event));
    }
    const isTop = depth === 2 && event.type !== EVENT_ID.POP && parsed[1]!.type === EVENT_ID.MAPPING;
    if (isTop && children++ % 2 === 0) keys.push(event.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : '');
    if (event.type === EVENT_ID.POP) depth--;
    else if (event.type !== EVENT_ID.SCALAR && event.type !== EVENT_ID.ALIAS) depth++;
  }

  const lineAt = lineCounter(text);
  function translate(event: Event | undefined): YamlEvent {
    if (!event || event.type === EVENT_ID.DOCUMENT) return { kind: 'absent', line: 1, text: '' };
    if (event.type === EVENT_ID.POP) return END;
    const line = lineAt(offsetOf(event));
    const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return { kind: 'alias', line, text: anchor! };
    const tag = event.tagStart < 0 ? undefined : fullTag(text.slice(event.tagStart, event.tagEnd));
    if (event.type === EVENT_ID.SCALAR) {
      const kind = event.style === SCALAR_STYLE.PLAIN ? 'plain' : 'quoted';
      return { kind, line, text: getScalarValue(text, event), tag, anchor };
    }
    const map = event.style === COLLECTION_STYLE.FLOW ? 'flowMap' : 'map';
    return { kind: event.type === EVENT_ID.MAPPING ? map : 'list', line, text: '', tag, anchor };
  }

  // Each event is let go as its node is built, since a small heap has no room for both.
  parsed.reverse().pop();
  return { keys, next: () => translate(parsed.pop()) };
}

function parse(jsYaml: Yaml['jsYaml'], text: string, file: string): Event[] {
  try {
    // It may count a level twice.
    return jsYaml.parseEvents(text, { maxDepth: 2 * limits.fileDepth + 2 });
  } catch (error) {
    if (!(error instanceof jsYaml.YAMLException)) throw error;
    if (error.reason.includes('maxDepth')) checkDepth(Infinity, { file, line: (error.mark?.line ?? 0) + 1 });
    throw notYaml(text, file, error.mark?.position ?? 0, error.reason);
  }
}

function offsetOf(event: Extract<Event, { anchorStart: number }>): number {
  return 'start' in event ? event.start : 'valueStart' in event ? event.valueStart : event.anchorStart;
}

function fullTag(tag: string): string {
  return tag.replace(/^!!/, 'tag:yaml.org,2002:').replace(/^!<(.*)>$/, '$1');
}
