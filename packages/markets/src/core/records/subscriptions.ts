import { CounterofferError } from '@counteroffer/core';

/** Keeps agents that answer each other's news from doing so for ever. */
const MOST_ANSWERS = 100;

/** Listeners by topic. */
export class Subscriptions<News extends unknown[]> {
  readonly #listeners = new Map<string, Set<(...news: News) => void>>();
  /** By author; set while listeners are being told. */
  #answers: Map<string | null, number> | undefined;

  /** Returns a function that removes the listener. */
  add(topic: string, listener: (...news: News) => void): () => void {
    const listeners = this.#listeners.get(topic) ?? new Set();
    this.#listeners.set(topic, listeners.add(listener));
    return () => void listeners.delete(listener);
  }

  tell(topic: string, ...news: News): void {
    const listeners = this.#listeners.get(topic);
    if (listeners === undefined) return;
    const outer = this.#answers;
    this.#answers ??= new Map();
    try {
      for (const listener of [...listeners]) if (listeners.has(listener)) listener(...news);
    } finally {
      this.#answers = outer;
    }
  }

  /** To be called before an author makes news. Throws if it has done so too often in answer to one piece. */
  countAnswer(author: string | null): void {
    if (this.#answers === undefined) return;
    const count = (this.#answers.get(author) ?? 0) + 1;
    this.#answers.set(author, count);
    if (count <= MOST_ANSWERS) return;
    throw new CounterofferError(
      'too-large',
      `An agent may post ${MOST_ANSWERS} notices in answer to one, and no more.`,
    );
  }
}
