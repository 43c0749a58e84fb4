import { CounterofferError, type Outcome } from '@counteroffer/core';
import { invalidOption, messageOf, show } from '@counteroffer/core/internal';
import { createSession, negotiateAsync } from '@counteroffer/sao';
import { type Game, Recording } from './recording.ts';
import type { Trace } from './trace.ts';

export interface Played<O extends Outcome = Outcome> {
  readonly trace: Trace<O>;
  readonly recording: Recording<O>;
}

/**
 * A test, written once for strategies that answer at once and for those that return promises.
 * It yields games to be played side by side, and is told how they went.
 */
export type Procedure<T, O extends Outcome = Outcome> = Generator<readonly Game<O>[], T, Played<O>[]>;

export function drive<T, O extends Outcome>(owner: string, procedure: Procedure<T, O>): T {
  let next = procedure.next();
  while (!next.done) {
    const recordings = next.value.map((game) => new Recording(game));
    const sessions = recordings.map(({ options }) => createSession(options));
    try {
      for (let running = sessions; running.length > 0; ) running = running.filter((session) => session.turn());
    } catch (cause) {
      throw recordings.some(({ isAsync }) => isAsync) ? new NeedsAsyncError(owner) : cause;
    }
    next = procedure.next(
      recordings.map((recording, at) => ({ recording, trace: recording.trace(sessions[at]!.result!) })),
    );
  }
  return next.value;
}

export async function driveAsync<T, O extends Outcome>(procedure: Procedure<T, O>): Promise<T> {
  const play = async (game: Game<O>): Promise<Played<O>> => {
    const recording = new Recording(game);
    return { recording, trace: recording.trace(await negotiateAsync(recording.options)) };
  };
  let next = procedure.next();
  while (!next.done) next = procedure.next(await Promise.all(next.value.map(play)));
  return next.value;
}

/** Runs procedures side by side, so that the waits of an asynchronous strategy overlap. */
export function* together<T>(procedures: readonly Procedure<T>[]): Procedure<T[]> {
  let states = procedures.map((procedure) => procedure.next());
  while (states.some(({ done }) => !done)) {
    const played = yield states.flatMap((state) => (state.done ? [] : state.value));
    states = states.map((state, at) =>
      state.done ? state : procedures[at]!.next(played.splice(0, state.value.length)),
    );
  }
  return states.map(({ value }) => value as T);
}

/** What `drive` throws for a strategy that only `driveAsync` can play. */
export class NeedsAsyncError extends CounterofferError {
  constructor(owner: string) {
    super('invalid-option', `This strategy returns promises. Use await ${owner}Async(…).`);
  }
}

export function checkIsStrategy(owner: string, strategy: { readonly create: unknown }): void {
  if (typeof strategy?.create === 'function') return;
  throw invalidOption(`${owner}: the first argument`, 'a strategy, such as tough() with its parentheses', strategy);
}

/** Throws if the strategy threw or broke the protocol. `when` puts the step into words. */
export function throwFault<O extends Outcome>(
  { name }: { readonly name: string },
  { trace, recording }: Played<O>,
  when: (step: number) => string,
): void {
  const [fault] = trace.result.faults;
  if (!fault) return;
  // The partner only does as the test says, so its fault is the test's.
  if (fault.party !== trace.party) throw fault.cause;
  const moment = outsideTurns(recording.thrown.get(fault.cause)) ?? when(fault.step);
  const message = `Strategy ${show(name)} failed ${moment}: ${messageOf(fault.cause)}`;
  throw new CounterofferError('negotiator-fault', message, { cause: fault.cause });
}

/** When a method is called, if that is in no step. */
function outsideTurns(method: string | undefined): string | undefined {
  if (method === 'onSetUp') return 'while being set up';
  return method === 'onTearDown' ? 'while being torn down' : undefined;
}
