import { CounterofferError } from '@counteroffer/core';
import { invalidOption, messageOf } from '@counteroffer/core/internal';
import type { Strategy } from '@counteroffer/sao';
import { drive } from '../play/drive.ts';
import { differenceBetween } from '../snapshots/compare.ts';
import { readRecord } from '../snapshots/format.ts';
import { type RecordMovesOptions, record } from '../snapshots/record-moves.ts';

/** What is used of the state that vitest gives a matcher as `this`. */
interface MatcherState {
  readonly isNot?: boolean;
  readonly currentTestName?: string;
  readonly task?: { readonly id: string };
  readonly snapshotState?: {
    match(snapshot: { testId: string; testName: string; received: string; isInline: false }): {
      readonly pass: boolean;
      readonly actual: string;
      readonly expected?: string;
    };
  };
}

const NAME = 'toMatchMoveSnapshot';

/** Leaves the file to vitest, which knows when to write it, counts it in its summary, and finds obsolete snapshots. */
export function matchMoveSnapshot(context: unknown, value: unknown, options: RecordMovesOptions | undefined) {
  const { isNot, snapshotState, currentTestName, task } = (context ?? {}) as MatcherState;
  if (isNot) throw new CounterofferError('invalid-option', `${NAME} cannot be used with not.`);
  if (!snapshotState || !currentTestName) {
    const mend = 'Elsewhere, use recordMoves and checkSameMoves.';
    throw new CounterofferError('unsupported', `${NAME} works only inside a vitest test. ${mend}`);
  }
  const received = recordingOf(value, options);
  const testId = task?.id ?? runningTestId() ?? currentTestName;
  const testName = `${currentTestName} > moves`;
  const { pass, actual, expected } = snapshotState.match({ testId, testName, received, isInline: false });
  const problem = pass ? undefined : problemWith(expected, actual);
  return { pass: problem === undefined, message: () => problem ?? '' };
}

function recordingOf(value: unknown, options: RecordMovesOptions | undefined): string {
  if (typeof value !== 'string') return drive('recordMoves', record(NAME, value as Strategy, options ?? {}));
  if (options !== undefined)
    throw invalidOption(`${NAME}: for a recording, the options`, 'given to recordMoves', options);
  readRecord(`${NAME}: the value`, value);
  return value;
}

/** Older versions of vitest do not hand a matcher its test, but need its id to count its snapshots anew on a retry. */
function runningTestId(): string | undefined {
  const worker = Reflect.get(globalThis, '__vitest_worker__');
  // Once one of several concurrent tests is over, no test counts as the current one.
  if (!worker || (worker.current?.type === 'test' && !worker.current.concurrent)) return worker?.current.id;
  const problem = `${NAME} cannot tell concurrent tests apart in this version of vitest.`;
  throw new CounterofferError('unsupported', `${problem} Update vitest, or take concurrent off the test.`);
}

function problemWith(stored: string | undefined, current: string): string | undefined {
  if (stored === undefined) {
    return 'There is no snapshot of these moves, and none is written in CI. Run the test on your machine, and commit its .snap file.';
  }
  const unquoted = (snapshot: string) => snapshot.trim().replace(/^"|"$/g, '');
  try {
    const difference = differenceBetween(unquoted(stored), unquoted(current));
    return difference && `${difference}\n\nIf the change is meant, update the snapshot: vitest -u`;
  } catch (error) {
    return `${messageOf(error)}\n\nTo write the snapshot anew: vitest -u`;
  }
}
