import { CounterofferError } from '@counteroffer/core';
import { checkFunction, checkSynchronous } from '@counteroffer/core/internal';
import type { UndoLog } from './undo-log.ts';

/** The bookmarks and trials that a simulator gives its user. */
export class Bookmarks {
  readonly #log: UndoLog;
  /** The bookmarks of running trials, and those before them, are not the user's to drop. */
  #heldDepth = 0;

  /** @internal */
  constructor(log: UndoLog) {
    this.#log = log;
  }

  /** Bookmarks nest, and cost nothing. */
  bookmark(): void {
    this.#log.bookmark();
  }

  /** Returns to the newest bookmark, and keeps it. */
  rollback(): void {
    this.#expectBookmark('roll back to');
    this.#log.rollback();
  }

  /** Drops the newest bookmark, and keeps the changes. */
  deleteBookmark(): void {
    this.#expectBookmark('delete');
    this.#log.deleteBookmark();
  }

  /** Returns what `code` does, and takes back all its operations unless `keep` accepts that. A throw takes them back too. */
  trial<T>(code: () => T, keep?: (result: T) => boolean): T {
    checkFunction('A trial', code);
    if (keep !== undefined) checkFunction("A trial's keep", keep);
    const held = this.#heldDepth;
    this.#heldDepth = this.#log.depth + 1;
    try {
      return this.#log.trial(() => checkSynchronous("A trial's result", code()), keep);
    } finally {
      this.#heldDepth = held;
    }
  }

  #expectBookmark(action: string): void {
    if (this.#log.depth > this.#heldDepth) return;
    const where = this.#heldDepth > 0 ? ' from within this trial' : '';
    throw new CounterofferError('invalid-option', `There is no bookmark${where} to ${action}. Call bookmark() first.`);
  }
}
