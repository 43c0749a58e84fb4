import { stem } from '../files.ts';
import type { ScenarioNote } from '../selection.ts';
import type { Part } from './identify.ts';
import type { Warn } from './warn.ts';

/** A file with a slip in each of its thousand rectangles needs no thousand notes. */
const MOST_PER_FILE = 10;

/** Gathers the readers' warnings, file by file. */
export class IgnoredNotes {
  readonly #messages = new Map<Part, string[]>();

  warnOf(file: Part): Warn {
    const messages: string[] = [];
    this.#messages.set(file, messages);
    return (message) => {
      if (messages.length < MOST_PER_FILE) messages.push(message);
    };
  }

  about(files: readonly Part[]): ScenarioNote[] {
    return [...new Set(files)].flatMap((file) => {
      const subject = { files: [file.name], ...(file.role === 'profile' && { profile: stem(file.name) }) };
      return (this.#messages.get(file) ?? []).map((message) => ({ kind: 'ignored', ...subject, message }));
    });
  }
}
