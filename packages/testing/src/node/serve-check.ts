import { parentPort, workerData } from 'node:worker_threads';
import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { Strategy } from '@counteroffer/sao';
import { BrokenLawError } from '../laws/broken-law.ts';
import { check } from '../laws/check-strategy.ts';
import {
  ASYNC_PACE,
  type CheckOptions,
  type CheckSettings,
  checkSettingsOf,
  PACE,
  type Pace,
} from '../laws/options.ts';
import type { Wording } from '../laws/wording.ts';
import { drive, driveAsync, NeedsAsyncError } from '../play/drive.ts';
import type { Sketch } from '../scenarios/sketch.ts';
import { sourceOf } from '../scenarios/source.ts';
import { CallWatcher } from './call-watcher.ts';
import { Calls } from './calls.ts';
import type { CheckReport, Message, ThreadData } from './messages.ts';

/** What to check, and how to speak of it. */
interface Subject {
  readonly strategy: Strategy;
  readonly options: CheckOptions;
  readonly wording: Wording;
  /** The place in the user's files at which this was thrown. */
  placeOf(thrown: unknown): string | undefined;
}

const OWNER = 'check';
/** A line that is logged in each turn comes a hundred thousand times, and in an endless loop for ever. */
const MOST_PRINTED = 20_000;

const send = (message: Message) => parentPort!.postMessage(message);

/** The whole of the thread that `superviseCheck` starts. It plays a strategy with promises or without, as that needs. */
export async function serveCheck<Task>(load: (task: Task) => Promise<Subject>): Promise<void> {
  const { task, cells } = workerData as ThreadData<Task>;
  sendWhatIsPrinted();
  // A promise that never settles must not end the thread for want of work.
  parentPort!.ref();
  try {
    send({ report: await reportOn(await load(task), new CallWatcher(new Calls(cells))) });
  } catch (error) {
    if (!(error instanceof CounterofferError)) throw error;
    send({ error: error.message, code: error.code });
  }
}

async function reportOn({ strategy, options, wording, placeOf }: Subject, watcher: CallWatcher): Promise<CheckReport> {
  const { name } = strategy;
  send({ loaded: name });
  const watch = watching(watcher);
  let pace: Pace = { ...PACE, wording, watch };
  try {
    try {
      drive(OWNER, check(OWNER, strategy, options, pace));
    } catch (error) {
      // The two paces draw other scenarios, so a replay may name one of the other's.
      const isStale = options.replay !== undefined && (error as CounterofferError).code === 'invalid-option';
      if (!(error instanceof NeedsAsyncError || isStale)) throw error;
      pace = { ...ASYNC_PACE, wording, watch };
      watcher.followPromises();
      await driveAsync(check(OWNER, strategy, options, pace));
    }
  } catch (error) {
    if (!(error instanceof BrokenLawError)) throw error;
    const place = placeOf(error.cause);
    const message =
      place === undefined ? error.message : error.message.replace(/\n\n.*/, (line) => `${line} (${place})`);
    return { status: 'broken', strategy: name, law: error.law, replay: error.replay, message };
  }
  const settings = checkSettingsOf(OWNER, options, pace);
  const [laws, runs] = [[...settings.builtInLaws], settings.replay ? 1 : settings.runs];
  const message = `Strategy ${show(name)} keeps these laws in ${runs} scenario${runs === 1 ? '' : 's'}:`;
  return { status: 'passed', strategy: name, laws, runs, message };
}

/** Sends each scenario before it is played, since a thread that hangs can no longer be asked. */
function watching(watcher: CallWatcher): Pace['watch'] {
  // By settings too, since the code of a scenario differs between the two paces.
  const known = new WeakMap<CheckSettings, WeakMap<Sketch, number>>();
  let count = 0;
  return (strategy, sketch, settings) => {
    const numbers = known.get(settings) ?? new WeakMap<Sketch, number>();
    known.set(settings, numbers);
    if (!numbers.has(sketch)) {
      numbers.set(sketch, count++);
      send({ scenario: sourceOf(sketch, settings) });
    }
    return watcher.watched(strategy, numbers.get(sketch)!);
  };
}

/** A thread's own streams hold back their text until it is idle, which one that hangs never is. */
function sendWhatIsPrinted(): void {
  let room = MOST_PRINTED;
  process.stdout.write = process.stderr.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    if (room > 0) {
      const text = Buffer.from(chunk).toString().slice(0, room);
      room -= text.length;
      send({ printed: room > 0 ? text : `${text}\n(The rest of what it prints is left out.)\n` });
    }
    const written = rest.at(-1);
    if (typeof written === 'function') written();
    return true;
  };
}
