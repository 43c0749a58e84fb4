/** Elsewhere, a worker leads a process group, which also holds whatever its players start. */
export const HAS_GROUPS = process.platform !== 'win32';

export function killGroup(pid: number): void {
  try {
    process.kill(HAS_GROUPS ? -pid : pid, 'SIGKILL');
  } catch {
    // None of it is left.
  }
}
