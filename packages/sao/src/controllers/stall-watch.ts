import type { Session } from '../sessions/session.ts';

/**
 * Watches one sweep. If every session only goes on waiting, controllers are waiting for one another, or for threads that
 * are not in the sweep. The one that has waited longest is then told to make do with the offers at hand.
 */
export class StallWatch {
  #hasMoved = false;
  #longest: Session | undefined;

  /** To be called after the session's step. */
  note(session: Session, waitsBefore: number): void {
    const isWaiting = session.waits > 0 && session.status === 'running';
    this.#hasMoved ||= !isWaiting || waitsBefore === 0 || session.waits <= waitsBefore;
    const waiter = isWaiting ? session.waiter : undefined;
    if (waiter === undefined) return;
    waiter.excuse();
    if (session.waits > (this.#longest?.waits ?? 0)) this.#longest = session;
  }

  resolve(): void {
    if (!this.#hasMoved) this.#longest?.waiter?.hurry();
  }
}
