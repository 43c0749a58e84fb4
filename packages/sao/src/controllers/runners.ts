import { createRng, type Seed } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { checkSignal, driveAsync } from '../mechanism/async-driver.ts';
import type { AbortOptions } from '../mechanism/options.ts';
import type { NegotiationResult } from '../mechanism/result.ts';
import { Session } from '../sessions/session.ts';
import { StallWatch } from './stall-watch.ts';

/** A session on any outcome space. */
interface AnySession extends Pick<Session, 'status' | 'step'> {
  readonly result: NegotiationResult | null;
}

/** The order in which `runSessions` steps its sessions. */
export interface RunSessionsOptions {
  /**
   * 'roundRobin' gives each running session one step in every sweep, in the order of the array; 'shuffled' draws a new
   * order for each sweep; 'sequential' runs each to its end in turn. A function picks the next session to step, from
   * the indices of those that are running. Default: 'roundRobin'.
   */
  readonly order?: 'roundRobin' | 'shuffled' | 'sequential' | ((running: readonly number[]) => number);
  /** Fixes the shuffles. Default: 0. */
  readonly seed?: Seed;
}

/**
 * Runs sessions together until all are over, and returns their results in the order of the array. Sessions that are
 * pushed onto the array meanwhile are run too.
 */
export function runSessions<S extends AnySession>(
  sessions: readonly S[],
  options: RunSessionsOptions = {},
): NonNullable<S['result']>[] {
  checkStrayOptions('runSessions', arguments, 2);
  checkOptions('runSessions', options, ['order', 'seed']);
  const { order = 'roundRobin' } = options;
  if (typeof order !== 'function' && !['roundRobin', 'shuffled', 'sequential'].includes(order)) {
    throw invalidOption('runSessions: order', '"roundRobin", "shuffled", "sequential" or a function', order);
  }
  const rng = createRng(options.seed ?? 0).stream('order');
  const all = checkSessions('runSessions', sessions);

  if (order === 'sequential') {
    for (const index of all.keys()) {
      const alone = [sessionAt('runSessions', all, index)];
      while (sweep(alone));
    }
  } else {
    let running: number[] = [];
    for (let known = 0; ; ) {
      for (; known < all.length; known++) if (isRunning(sessionAt('runSessions', all, known))) running.push(known);
      if (running.length === 0) break;
      if (typeof order !== 'function') {
        sweep((order === 'shuffled' ? rng.shuffle(running) : running).map((index) => all[index]!));
      } else if (picked(all, running, order(running)).step()) continue;
      running = running.filter((index) => isRunning(all[index]!));
    }
  }
  return sessions.map(({ result }) => result!);
}

/** One sweep: gives each running session one step, in the order of the array. Returns whether any is still running. */
export function stepSessions(sessions: readonly AnySession[]): boolean {
  checkStrayOptions('stepSessions', arguments, 1);
  const all = checkSessions('stepSessions', sessions);
  sweep(runningAmong('stepSessions', all));
  return all.some(isRunning);
}

/**
 * As `runSessions` in round robin, for negotiators that may answer with promises. The sessions of a sweep are awaited
 * side by side, so it lasts as long as its slowest step. A signal cancels them all.
 */
export async function runSessionsAsync<S extends AnySession>(
  sessions: readonly S[],
  options: AbortOptions = {},
): Promise<NonNullable<S['result']>[]> {
  checkStrayOptions('runSessionsAsync', arguments, 2);
  checkOptions('runSessionsAsync', options, ['signal']);
  const all = checkSessions('runSessionsAsync', sessions);
  const running = () => runningAmong('runSessionsAsync', all);
  const signal = checkSignal(options.signal);

  async function sweepAsync(): Promise<boolean> {
    const watch = new StallWatch();
    const steps = running().map(async (session) => {
      const waitsBefore = session.waits;
      if (signal?.aborted) session.cancel();
      else await session.stepAsync();
      watch.note(session, waitsBefore);
    });
    // Every step is seen out, so that no session is left in the middle of a turn.
    for (const step of await Promise.allSettled(steps)) if (step.status === 'rejected') throw step.reason;
    watch.resolve();
    return all.some(isRunning);
  }

  /** Wakes the sessions that await an answer; the next sweep cancels the rest. */
  function cancel(): boolean {
    for (const session of all) if (session.isBusy) session.cancel();
    return true;
  }

  await driveAsync(sweepAsync, cancel, signal);
  return sessions.map(({ result }) => result!);
}

/** Returns whether any of these sessions is still running. */
function sweep(sessions: readonly Session[]): boolean {
  const watch = new StallWatch();
  let isLive = false;
  for (const session of sessions) {
    const waitsBefore = session.waits;
    if (session.step()) isLive = true;
    watch.note(session, waitsBefore);
  }
  watch.resolve();
  return isLive;
}

function runningAmong(owner: string, sessions: readonly Session[]): Session[] {
  return sessions.map((_, index) => sessionAt(owner, sessions, index)).filter(isRunning);
}

function picked(sessions: readonly Session[], running: readonly number[], index: number): Session {
  const session = Number.isInteger(index) ? sessions[index] : undefined;
  // The search is only for a session that was cancelled since the list was made.
  if (session !== undefined && (isRunning(session) || running.includes(index))) return session;
  throw invalidOption('runSessions: the pick', 'one of the indices given', index);
}

function isRunning(session: Session): boolean {
  return session.status === 'running';
}

function checkSessions(owner: string, sessions: readonly AnySession[]): readonly Session[] {
  if (!Array.isArray(sessions)) throw invalidOption(`${owner}: sessions`, 'an array', sessions);
  return sessions;
}

function sessionAt(owner: string, sessions: readonly Session[], index: number): Session {
  const session = sessions[index];
  if (session instanceof Session) return session;
  throw invalidOption(`${owner}: sessions[${index}]`, 'made by createSession', session);
}
