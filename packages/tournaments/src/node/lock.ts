import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, readlinkSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import { printable } from '@counteroffer/core/internal';
import { accessingSync, codeOf } from '@counteroffer/files/disk';
import { digestOf } from './digest.ts';

/** The claims of release 1.0.0 name no `space`. */
const CLAIM = /^\.lock-(?<host>\w+)-(?<pid>\d+)-(?<birth>\d*)-[^.]*(?:\.(?<space>\w+))?/;
/** A process on another machine or in another container cannot be asked, so its claim lapses unless it is renewed. */
const LAPSE_MILLISECONDS = 15_000;

export interface Claim {
  /** Call it every few seconds. It throws if the claim has lapsed and another run has cleared it. */
  renew(): void;
  release(): void;
}

/**
 * Claims a folder for this run. Every run first makes a file of its own and then looks for others, so two can never both
 * go on, and a killed run's claim can be cleared without a race.
 */
export function lockFolder(folder: string): Claim {
  const [host, space] = [hostname(), processSpace()].map((text) => digestOf(text).slice(0, 8));
  // A container may be shown another one's /proc, in which its own ids mean other processes.
  const birth = attempt(() => readlinkSync('/proc/self')) === String(process.pid) ? birthOf(process.pid) : '';
  const own = path.join(folder, `.lock-${host}-${process.pid}-${birth ?? ''}-${randomUUID()}.${space}`);
  accessingSync('write to', folder, () => writeFileSync(own, ''));
  // Ages go by the disk's clock, since two machines' may differ.
  const now = statSync(own).mtimeMs;
  for (const name of readdirSync(folder)) {
    const [file, claim] = [path.join(folder, name), CLAIM.exec(name)?.groups];
    if (!claim || file === own) continue;
    const isHere = claim.host === host && (claim.space ?? space) === space;
    const isLive = isHere ? isRunning(Number(claim.pid), claim.birth!) : now - renewedAt(file) < LAPSE_MILLISECONDS;
    rmSync(isLive ? own : file, { force: true });
    if (!isLive) continue;
    const holder = `process ${claim.pid}${isHere ? '' : ' of another machine or container'}`;
    const lapse = isHere ? '' : ` If it was killed, its claim lapses within ${LAPSE_MILLISECONDS / 1000} s.`;
    throw unavailable(
      `Another tournament (${holder}) is writing to "${folder}". Wait for it, or choose another folder.${lapse}`,
    );
  }
  return {
    renew() {
      try {
        writeFileSync(own, ' ', { flag: 'r+' });
      } catch (error) {
        if (codeOf(error) === 'ENOENT')
          throw unavailable(`This run has lost its claim to "${folder}", which another may have taken.`);
      }
    },
    release: () => rmSync(own, { force: true }),
  };
}

function unavailable(message: string): CounterofferError {
  return new CounterofferError('unavailable', printable(message));
}

/** On Linux, names the processes whose ids this one shares: those of one container, since one start of one machine. */
function processSpace(): string {
  const boot = attempt(() => readFileSync('/proc/sys/kernel/random/boot_id', 'utf8'));
  return `${boot} ${attempt(() => readlinkSync('/proc/self/ns/pid'))}`;
}

function renewedAt(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function isRunning(pid: number, birth: string): boolean {
  if (birth !== '') return birthOf(pid) === birth;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** On Linux, when a living process started, which tells it from a later one with the same id. */
function birthOf(pid: number): string | undefined {
  const status = attempt(() => readFileSync(`/proc/${pid}/stat`, 'utf8'));
  const [state, ...fields] = status?.slice(status.lastIndexOf(')') + 2).split(' ') ?? [];
  return state === 'Z' ? undefined : fields[18];
}

function attempt<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}
