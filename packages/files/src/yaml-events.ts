import type { CounterofferError } from '@counteroffer/core';
import { printable } from '@counteroffer/core/internal';
import { fileError } from './file-error.ts';
import { lineCounter } from './line-counter.ts';

/** A step through a YAML document. A list or map goes on until its `end`; a map's keys and values take turns. */
export interface YamlEvent {
  /** `absent` is the value of a key that has no colon. */
  readonly kind: 'plain' | 'quoted' | 'absent' | 'alias' | 'list' | 'map' | 'flowMap' | 'end';
  readonly line: number;
  /** A scalar's content, or the name that an alias refers to. */
  readonly text: string;
  readonly tag?: string;
  readonly anchor?: string;
}

export interface YamlDocument {
  /** Those of the top level. */
  readonly keys: string[];
  readonly next: () => YamlEvent;
}

export const END: YamlEvent = { kind: 'end', line: 0, text: '' };

export function notYaml(text: string, file: string, offset: number, problem: string): CounterofferError {
  const cause = likelyCause(text.slice(text.slice(0, offset).lastIndexOf('\n') + 1));
  const place = { file, line: lineCounter(text)(offset) };
  return fileError(place, `this is not YAML: ${printable(problem.slice(0, 200))}.${cause}`);
}

export function secondDocument(text: string, file: string, offset: number): CounterofferError {
  return fileError({ file, line: lineCounter(text)(offset) }, 'a second YAML document starts here. A file holds one.');
}

/** `rest` starts at the line of the fault. */
function likelyCause(rest: string): string {
  if (/^.*\n?.*\u00a0/.test(rest.slice(0, 500))) return ' A no-break space stands where an ordinary one should.';
  return rest.trim().includes('\n') ? '' : ' The file may be cut off.';
}
