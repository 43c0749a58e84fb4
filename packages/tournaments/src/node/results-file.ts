import { appendFileSync, closeSync, fsyncSync, openSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { accessingSync, makeFolder, syncFolder } from '@counteroffer/files/disk';
import type { Plan } from '../games/plan.ts';
import type { GameRecord } from '../games/record.ts';
import { lockFolder } from './lock.ts';
import { headerOf, RESULTS_FILE, readStretches, type Stretch } from './results-format.ts';
import { makeWayForEntrants } from './reuse.ts';
import { checkSamePlan } from './same-plan.ts';

/** How often games are forced onto the disk, and the folder's claim is renewed. */
const UPKEEP_MILLISECONDS = 2000;

/** A results file that this run alone may add to. */
export interface ResultsFile {
  append(lines: readonly string[]): void;
  close(): void;
}

/** Starts a folder's results file, or reads back the games that it holds and gets ready to add more. */
export async function openResults(
  folder: string,
  plan: Plan,
  onRecord: (record: GameRecord) => void,
): Promise<ResultsFile> {
  const file = path.join(folder, RESULTS_FILE);
  accessingSync('write to', folder, () => makeFolder(folder));
  const claim = lockFolder(folder);
  let descriptor: number | undefined;
  let [isSynced, keptUpAt] = [true, Date.now()];
  let failure: unknown;
  const writing = <T>(act: () => T) => accessingSync('write', file, act);

  function sync(): void {
    if (!isSynced) writing(() => fsyncSync(descriptor!));
    isSynced = true;
  }

  function keepUp(): void {
    try {
      claim.renew();
      sync();
    } catch (error) {
      failure ??= error;
    }
    keptUpAt = Date.now();
  }

  function append(lines: readonly string[]): void {
    // The timer cannot fire while the process is stopped, or busy with a game.
    if (Date.now() - keptUpAt > UPKEEP_MILLISECONDS) keepUp();
    if (failure) throw failure;
    writing(() => appendFileSync(descriptor!, `${lines.join('\n')}\n`));
    isSynced = false;
  }

  const timer = setInterval(keepUp, UPKEEP_MILLISECONDS).unref();
  function release(): void {
    clearInterval(timer);
    if (descriptor !== undefined) closeSync(descriptor);
    claim.release();
  }

  try {
    await makeWayForEntrants(folder, plan);
    descriptor = writing(() => openSync(file, 'a'));
    let last: Stretch | undefined;
    for await (const stretch of readStretches(file)) {
      if (!last) checkSamePlan(folder, stretch.plan, plan);
      stretch.records.forEach(onRecord);
      last = stretch;
    }
    writing(() => truncateSync(file, last?.end ?? 0));
    if (!last) append([headerOf(plan)]);
    else if (last.lacksBreak) append(['']);
    sync();
    writing(() => syncFolder(folder));
  } catch (error) {
    release();
    throw error;
  }
  return {
    append,
    close() {
      try {
        sync();
        if (failure) throw failure;
      } finally {
        release();
      }
    },
  };
}
