import type { Outcome } from '@counteroffer/core';
import { printable } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';

/** What could pass for the end of a quotation or for a model's own control token, or is hidden from people. */
const MISLEADING = /[<>\u201c-\u201f\uff02\uff1c\uff1e\u{e0000}-\u{e007f}]/gu;

/** JSON on one line, with nothing in it that could be read as the prompt's own markup. */
export function literal(value: unknown): string {
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return printable(JSON.stringify(value)).replace(MISLEADING, (found) => found.split('').map(escaped).join(''));
}

/** At most `room` characters, with an ellipsis for what is cut. */
export function clip(text: string, room: number): string {
  return text.length <= room ? text : `${text.slice(0, Math.max(0, room - 1)).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** The text as a JSON string of at most `room` characters, or else `"…"`. */
export function quote(text: string, room: number): string {
  // An escape takes up to six characters, so the text is shortened in proportion until it fits.
  for (let kept = room - 2; ; ) {
    const quoted = literal(clip(text, kept));
    if (quoted.length <= room || kept <= 1) return quoted;
    kept = Math.floor((Math.min(kept, text.length) * room) / quoted.length);
  }
}

/** An outcome as a reply would write it, with the issues in their order. */
export function offerText(space: OutcomeSpace, outcome: Outcome): string {
  return `{${space.issues.map(({ name }) => `${literal(name)}: ${literal(outcome[name])}`).join(', ')}}`;
}

/** As many of the first lines as fit in `room` characters, line ends included. */
export function linesWithin(lines: Iterable<string>, room: number): string[] {
  const kept: string[] = [];
  let left = room;
  for (const line of lines) {
    left -= line.length + 1;
    if (left < 0) break;
    kept.push(line);
  }
  return kept;
}
