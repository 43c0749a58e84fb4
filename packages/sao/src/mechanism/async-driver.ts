import { type Outcome, systemClock } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';
import { AwaitedCalls, type Failure } from './awaited-calls.ts';
import type { Lifecycle } from './lifecycle.ts';
import { isPromise } from './moves.ts';
import type { OfferState } from './negotiator.ts';
import type { TurnRunner } from './turn-runner.ts';

/** `setTimeout` fires at once if given more. */
const LONGEST_TIMER_MS = 0x7fff_ffff;
/** How often an injected clock is looked at, as it may run at any speed. */
const POLL_MS = 20;
/** How long parties that answer at once may keep timers, and so a signal's, from firing. */
const TIME_SLICE_MS = 20;
const TURNS_BETWEEN_GLANCES = 64;

/** As `runner.turn`, but awaits promises until the deadline. */
export async function turnAsync<O extends Outcome>(runner: TurnRunner<O>): Promise<boolean> {
  if (runner.settings.rules.scoreEstimates) runner.awaited ??= new AwaitedCalls();
  if (runner.unprepared.length > 0) await setUpParties(runner);
  if (runner.open()) await play(runner).catch((cause) => runner.fail(cause));
  return runner.awaited === undefined ? runner.settle() : settleAsync(runner);
}

/** As `lifecycle.settle`, but once the session is over, also awaits the parties' endings. */
export async function settleAsync<O extends Outcome>(lifecycle: Lifecycle<O>): Promise<boolean> {
  try {
    if (lifecycle.settle()) return true;
  } catch (error) {
    // The first fault is the one to hear of.
    await tearDownParties(lifecycle).catch(() => {});
    throw error;
  }
  await tearDownParties(lifecycle);
  return false;
}

/** Awaits the set-up of those who have not had theirs, unless the session is stopped first. */
export async function setUpParties<O extends Outcome>(lifecycle: Lifecycle<O>): Promise<void> {
  if (lifecycle.protocol.reason !== undefined) return;
  const waiting = lifecycle.unprepared.splice(0).map((party) => [party, lifecycle.negotiators[party]!] as const);
  const failures = await new Promise<readonly Failure[]>((resolve) => {
    lifecycle.onInterrupt = () => resolve([]);
    lifecycle.awaited ??= new AwaitedCalls();
    lifecycle.awaited.setUp(waiting).then(resolve);
  });
  lifecycle.onInterrupt = undefined;
  for (const { party, cause } of failures) lifecycle.faults.inSetUp(party, cause);
}

/** Awaits those who have heard of their end. */
export async function tearDownParties<O extends Outcome>({ awaited, faults }: Lifecycle<O>): Promise<void> {
  for (const { party, cause } of (await awaited?.tornDown()) ?? []) faults.inTearDown(party, cause);
}

async function play<O extends Outcome>(runner: TurnRunner<O>): Promise<void> {
  const { protocol } = runner;
  const negotiator = runner.negotiators[protocol.party]!;
  const state = protocol.state();
  if (protocol.phase === 'respond') {
    const response = negotiator.respond(state as OfferState<O>);
    if (!runner.takeResponse(isPromise(response) ? await untilDeadline(response, runner) : response)) return;
  }
  const proposal = negotiator.propose(state);
  runner.takeProposal(isPromise(proposal) ? await untilDeadline(proposal, runner) : proposal);
}

/** Settles as the answer does, or with nothing once the session is over. */
export function untilDeadline<O extends Outcome>(
  answer: PromiseLike<unknown>,
  lifecycle: Lifecycle<O>,
): Promise<unknown> {
  const { protocol, stopwatch, settings } = lifecycle;
  const { deadline } = protocol;
  const expire = () => lifecycle.interrupt(protocol.nearestLimit, Math.max(deadline, stopwatch.peek()));
  let timer: ReturnType<typeof setTimeout> | undefined;

  function watch(): void {
    // One more millisecond, since timers round down and an answer on the deadline is in time.
    const left = Math.ceil((deadline - stopwatch.peek()) * 1000) + 1;
    const isReal = settings.clock === systemClock;
    if (isReal && left <= LONGEST_TIMER_MS) timer = setTimeout(expire, left);
    else
      timer = setTimeout(() => (stopwatch.peek() > deadline ? expire() : watch()), isReal ? LONGEST_TIMER_MS : POLL_MS);
  }

  return new Promise((resolve, reject) => {
    lifecycle.onInterrupt = () => resolve(undefined);
    answer.then(resolve, reject);
    if (protocol.reason !== undefined) resolve(undefined);
    else if (deadline < Infinity) watch();
  }).finally(() => {
    clearTimeout(timer);
    lifecycle.onInterrupt = undefined;
  });
}

/** Plays turns until `turn` gives false. If the signal cancels the session first, throws its reason. */
export async function driveAsync(
  turn: () => Promise<boolean>,
  cancel: () => boolean,
  signal: AbortSignal | undefined,
): Promise<void> {
  let isAborted = false;
  const abort = () => {
    isAborted = cancel();
  };
  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);
  try {
    let sliceEnd = performance.now() + TIME_SLICE_MS;
    for (let turns = 1; await turn(); turns++) {
      if (signal === undefined || turns % TURNS_BETWEEN_GLANCES !== 0 || performance.now() < sliceEnd) continue;
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + TIME_SLICE_MS;
    }
  } finally {
    signal?.removeEventListener('abort', abort);
  }
  if (isAborted) throw signal!.reason;
}

export function checkSignal(signal: AbortSignal | undefined): AbortSignal | undefined {
  if (signal === undefined || typeof signal?.addEventListener === 'function') return signal;
  throw invalidOption('signal', "an AbortSignal, such as an AbortController's signal", signal);
}
