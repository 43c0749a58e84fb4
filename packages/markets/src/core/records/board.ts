import { checkFunction, checkOptions, checkStrayOptions, invalidOption, isRecord } from '@counteroffer/core/internal';
import { freeze } from 'immer';
import { Guard, type GuardState } from '../agents/guard.ts';
import { type StateHolder, undrafted } from '../state/state-store.ts';
import { Subscriptions } from './subscriptions.ts';

/** Something that every agent can read. */
export interface Notice<T = unknown> {
  readonly id: number;
  readonly section: string;
  readonly day: number;
  /** `null` if the world posted it. */
  readonly author: string | null;
  /** Only if it was posted under one. */
  readonly key?: string;
  readonly value: T;
}

/** What a notice must match: all that is given. */
export interface NoticeQuery<T = unknown> {
  /** The whole key, or a pattern to find in it. */
  readonly key?: string | RegExp;
  /** `null` for the world. */
  readonly author?: string | null;
  /** Fields of the value, each with what it must equal or a test that it must pass. */
  readonly where?: { readonly [Field in keyof T]?: T[Field] | ((field: T[Field]) => boolean) };
}

/** What has become of a notice. */
export type NoticeChange = 'posted' | 'removed';

export interface BoardState {
  readonly sections: Map<string, Notice[]>;
  nNotices: number;
}

/** By store, since each agent has a board of its own on the world's. */
const subscriptions = new WeakMap<object, Subscriptions<[Notice, NoticeChange]>>();

/** A bulletin board with named sections. */
export class Board {
  readonly #store: StateHolder<BoardState>;
  readonly #author: string | null;
  readonly #guard: Guard | undefined;
  readonly #expectUnfinished: ((action: string) => void) | undefined;
  readonly #subscriptions: Subscriptions<[Notice, NoticeChange]>;

  /** @internal */
  constructor(
    store: StateHolder<BoardState & GuardState>,
    author: string | null,
    guard?: Guard,
    expectUnfinished?: (action: string) => void,
  ) {
    this.#expectUnfinished = expectUnfinished;
    this.#store = store;
    this.#author = author;
    this.#guard = author === null ? undefined : (guard ?? new Guard(store, author));
    if (!subscriptions.has(store)) subscriptions.set(store, new Subscriptions());
    this.#subscriptions = subscriptions.get(store)!;
  }

  /** A section's notices, oldest first. */
  read<T = unknown>(section: string): Notice<T>[] {
    return (this.#store.state.sections.get(section) ?? []).map(undrafted) as Notice<T>[];
  }

  /** Those of a section's notices that match, oldest first. */
  query<T = Record<string, unknown>>(section: string, query: NoticeQuery<NoInfer<T>>): Notice<T>[] {
    checkStrayOptions('board.query', arguments, 2);
    return this.read<T>(checkSection(section)).filter(matcherOf(query));
  }

  /** Posts a frozen copy of the value, which must be plain data. With a key, it replaces the author's last of that key. */
  post<T>(section: string, value: T, key?: string): Notice<T> {
    this.#expectUnfinished?.('board.post');
    checkSection(section);
    if (key !== undefined && typeof key !== 'string') throw invalidOption("A notice's key", 'text', key);
    const copy = freeze(copyOf(value), true);
    this.#subscriptions.countAnswer(this.#author);
    return this.pin(section, copy, key);
  }

  /**
   * Tells the listener at once of each notice that another author posts in the section or that is taken down. Returns a
   * function that ends this. A rollback leaves subscriptions as they are.
   */
  subscribe<T = unknown>(section: string, listener: (notice: Notice<T>, change: NoticeChange) => void): () => void {
    checkStrayOptions('board.subscribe', arguments, 2);
    checkFunction('board.subscribe: the listener', listener);
    return this.#subscriptions.add(checkSection(section), (notice, change) => {
      const tell = () => listener(notice as Notice<T>, change);
      if (this.#guard === undefined) tell();
      else if (notice.author !== this.#author) this.#guard.attempt('on hearing of a notice', tell);
    });
  }

  /** Takes a notice down, and returns whether it was up. An agent can remove only its own. */
  remove({ id, section }: Notice): boolean {
    this.#expectUnfinished?.('board.remove');
    const notices = this.#store.state.sections.get(section) ?? [];
    const at = notices.findIndex((notice) => notice.id === id);
    if (at < 0 || (this.#author !== null && notices[at]!.author !== this.#author)) return false;
    this.#tell(undrafted(notices.splice(at, 1)[0]!), 'removed');
    return true;
  }

  /** @internal Posts a value that is frozen already. */
  pin<T>(section: string, value: T, key?: string): Notice<T> {
    const author = this.#author;
    if (key !== undefined) for (const old of this.query(section, { key, author })) this.remove(old);
    const { state } = this.#store;
    const keyless = { id: state.nNotices++, section, day: state.day, author, value };
    const notice = Object.freeze(key === undefined ? keyless : { ...keyless, key });
    if (!state.sections.has(section)) state.sections.set(section, []);
    state.sections.get(section)!.push(notice);
    this.#tell(notice, 'posted');
    return notice;
  }

  /** @internal Takes down the notice of a value that was pinned. */
  unpin(section: string, value: unknown): void {
    const notice = this.#store.state.sections.get(section)?.find((one) => undrafted(one).value === value);
    if (notice !== undefined) this.remove(notice);
  }

  #tell(notice: Notice, change: NoticeChange): void {
    const tell = () => this.#subscriptions.tell(notice.section, notice, change);
    if (this.#guard === undefined) tell();
    else this.#guard.act(tell);
  }
}

function checkSection(section: string): string {
  if (typeof section !== 'string') throw invalidOption('The section', 'a name', section);
  return section;
}

function matcherOf<T>(query: NoticeQuery<T>): (notice: Notice<T>) => boolean {
  checkOptions('board.query', query, ['key', 'author', 'where']);
  const { key, author, where = {} } = query;
  if (key !== undefined && typeof key !== 'string' && !(key instanceof RegExp)) {
    throw invalidOption('board.query: key', 'text or a regular expression', key);
  }
  if (author != null && typeof author !== 'string') throw invalidOption('board.query: author', 'an id or null', author);
  if (!isRecord(where)) throw invalidOption('board.query: where', 'an object of fields', where);
  const fields = Object.entries(where).filter(([, wanted]) => wanted !== undefined);
  for (const [name, wanted] of fields) {
    if (typeof wanted !== 'object' || wanted === null) continue;
    throw invalidOption(`board.query: where.${name}`, 'a simple value or a test', wanted);
  }
  // Not `test`, which a global pattern answers differently each time.
  const hasKey = (own?: string) => (key instanceof RegExp ? own !== undefined && own.search(key) >= 0 : own === key);
  const hasFields = (value: unknown) =>
    fields.every(([name, wanted]) => {
      if (!isRecord(value) || !Object.hasOwn(value, name)) return false;
      return typeof wanted === 'function' ? wanted(value[name]) : value[name] === wanted;
    });
  return (notice) =>
    (author === undefined || notice.author === author) &&
    (key === undefined || hasKey(notice.key)) &&
    hasFields(notice.value);
}

function copyOf<T>(value: T): T {
  try {
    return structuredClone(value);
  } catch {
    throw invalidOption("A notice's value", 'plain data', value);
  }
}
