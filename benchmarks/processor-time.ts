import { existsSync, readdirSync, readFileSync } from 'node:fs';

const TICKS_A_SECOND = 100;
const PERIOD_MILLISECONDS = 200;

/**
 * The processor seconds that this process and its descendants spend during a task, which only Linux tells. Descendants
 * can end unseen, so they are sampled, and each may be short by one period.
 */
export async function processorSeconds(task: () => Promise<unknown>): Promise<number | undefined> {
  const family = new Map<number, number>([[process.pid, 0]]);
  const total = () => {
    sample(family);
    return [...family.values()].reduce((a, b) => a + b) / TICKS_A_SECOND;
  };
  if (!existsSync('/proc/self/stat')) return task().then(() => undefined);
  const before = total();
  const timer = setInterval(total, PERIOD_MILLISECONDS);
  await task().finally(() => clearInterval(timer));
  return total() - before;
}

/** Updates the ticks of each process by its id, and adds their children. */
function sample(family: Map<number, number>): void {
  for (const pid of readdirSync('/proc').map(Number).filter(Number.isInteger)) {
    const { 1: parent = 0, 11: user, 12: system = 0 } = statusOf(pid);
    if (user !== undefined && (family.has(pid) || family.has(parent))) family.set(pid, user + system);
  }
}

/** The fields after a process's name, or none if it has just ended. */
function statusOf(pid: number): number[] {
  try {
    return readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)!.split(' ').map(Number);
  } catch {
    return [];
  }
}
