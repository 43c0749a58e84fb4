import { CounterofferError } from '@counteroffer/core';
import { type Draft, enableMapSet, Immer, isDraft, original } from 'immer';

/** A moment that a world can be rolled back to. */
export interface Bookmark {
  /** The day that was next to be played. */
  readonly day: number;
}

// Without a bookmark the state is changed in place, so it must never be frozen.
const immer = new Immer({ autoFreeze: false });

/**
 * All of a world that a rollback restores. While there is a bookmark the state is an immer draft, which leaves the marked state
 * untouched and copies only what changes. Otherwise it is a plain object, and costs nothing.
 */
export class StateStore<State extends object> {
  state: State;
  readonly #marked: { readonly bookmark: Bookmark; readonly state: State }[] = [];

  constructor(state: State) {
    this.state = state;
  }

  mark(bookmark: Bookmark): Bookmark {
    enableMapSet();
    const state = this.#settled();
    this.#marked.push({ bookmark, state });
    this.#resume(state);
    return bookmark;
  }

  rollback(bookmark: Bookmark): void {
    this.#resume(this.#forget(bookmark));
  }

  commit(bookmark: Bookmark): void {
    this.#forget(bookmark);
    this.#resume(this.#settled());
  }

  /** Drops the bookmark and all later ones, and returns the state that it marked. */
  #forget(bookmark: Bookmark): State {
    const at = this.#marked.findIndex((marked) => marked.bookmark === bookmark);
    if (at >= 0) return this.#marked.splice(at)[0]!.state;
    throw new CounterofferError(
      'invalid-option',
      'This world does not hold that bookmark. A rollback or a commit uses up its bookmark and all later ones.',
    );
  }

  #settled(): State {
    return isDraft(this.state) ? (immer.finishDraft(this.state) as State) : this.state;
  }

  #resume(state: State): void {
    this.state = this.#marked.length > 0 ? (immer.createDraft(state) as State) : state;
  }
}

/** The part of a world's state that one reader or writer needs. */
export interface StateHolder<State> {
  readonly state: State & { readonly day: number };
}

/** A record that never changes as itself, and not as a draft that dies with its bookmark. */
export function undrafted<T>(record: T): T {
  return isDraft(record) ? (original(record as Draft<T>) as T) : record;
}
