import { invalidOption } from '@counteroffer/core/internal';
import { freeze } from 'immer';
import { held, type StateHolder } from './state-store.ts';

/** Something that every agent can read. */
export interface Notice<T = unknown> {
  readonly id: number;
  readonly section: string;
  readonly day: number;
  /** `null` if the world posted it. */
  readonly author: string | null;
  readonly value: T;
}

export interface BoardState {
  readonly sections: Map<string, Notice[]>;
  nNotices: number;
}

/** A bulletin board with named sections. */
export class Board {
  readonly #store: StateHolder<BoardState>;
  readonly #author: string | null;

  /** @internal */
  constructor(store: StateHolder<BoardState>, author: string | null) {
    this.#store = store;
    this.#author = author;
  }

  /** A section's notices, oldest first. */
  read<T = unknown>(section: string): Notice<T>[] {
    return (this.#store.state.sections.get(section) ?? []).map(held) as Notice<T>[];
  }

  /** Posts a frozen copy of the value, which must be plain data. */
  post<T>(section: string, value: T): Notice<T> {
    if (typeof section !== 'string') throw invalidOption('The section', 'a name', section);
    return this.pin(section, freeze(copyOf(value), true));
  }

  /** Takes a notice down, and returns whether it was up. An agent can remove only its own. */
  remove({ id, section }: Notice): boolean {
    const notices = this.#store.state.sections.get(section) ?? [];
    const at = notices.findIndex((notice) => notice.id === id);
    if (at < 0 || (this.#author !== null && notices[at]!.author !== this.#author)) return false;
    notices.splice(at, 1);
    return true;
  }

  /** @internal Posts a value that is frozen already. */
  pin<T>(section: string, value: T): Notice<T> {
    const { state } = this.#store;
    const notice = Object.freeze({ id: state.nNotices++, section, day: state.day, author: this.#author, value });
    if (!state.sections.has(section)) state.sections.set(section, []);
    state.sections.get(section)!.push(notice);
    return notice;
  }
}

function copyOf<T>(value: T): T {
  try {
    return structuredClone(value);
  } catch {
    throw invalidOption("A notice's value", 'plain data', value);
  }
}
