/**
 * Nested bookmarks for trials: data that share a log are rolled back together. A bookmark costs nothing, a rollback as
 * much as the changes that it undoes, and nothing is kept while there is no bookmark.
 */
export class UndoLog {
  readonly #undos: (() => void)[] = [];
  readonly #bookmarks: number[] = [];

  /** The number of bookmarks. */
  get depth(): number {
    return this.#bookmarks.length;
  }

  /** Notes how to take back a change. `undo` must not record anything itself. */
  record(undo: () => void): void {
    if (this.#bookmarks.length > 0) this.#undos.push(undo);
  }

  /** Sets an item of an array, so that it can be taken back. */
  set<T>(array: { [index: number]: T }, index: number, value: T): void {
    const old = array[index]!;
    this.record(() => {
      array[index] = old;
    });
    array[index] = value;
  }

  bookmark(): void {
    this.#bookmarks.push(this.#undos.length);
  }

  /** Returns to the newest bookmark, and keeps it. */
  rollback(): void {
    const kept = this.#bookmarks.at(-1) ?? 0;
    while (this.#undos.length > kept) this.#undos.pop()!();
  }

  /** Drops the newest bookmark, and keeps the changes. */
  deleteBookmark(): void {
    this.#bookmarks.pop();
    if (this.#bookmarks.length === 0) this.#undos.length = 0;
  }

  /** Runs `code`, and takes back its changes unless `keep` accepts its result. Bookmarks that it leaves are dropped. */
  trial<T>(code: () => T, keep?: (result: T) => boolean): T {
    const depth = this.#bookmarks.push(this.#undos.length);
    let isKept = false;
    try {
      const result = code();
      isKept = keep?.(result) ?? false;
      return result;
    } finally {
      this.#bookmarks.length = depth;
      if (!isKept) this.rollback();
      this.deleteBookmark();
    }
  }
}
