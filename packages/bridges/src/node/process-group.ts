/** Elsewhere, a child leads a process group, which also holds whatever it starts. */
export const HAS_GROUPS = process.platform !== 'win32';

/** What `process.kill` takes for a child's whole group. */
export function groupOf(pid: number): number {
  return HAS_GROUPS ? -pid : pid;
}

export function killGroup(pid: number): void {
  try {
    process.kill(groupOf(pid), 'SIGKILL');
  } catch {
    // None of it is left.
  }
}
