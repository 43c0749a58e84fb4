import { checkBoolean, invalidOption } from '@counteroffer/core/internal';

/** How this machine runs players in other processes. */
export interface ProgramSettings {
  /** The Python interpreter for foreign agents. Default: 'python3', or on Windows 'python'. */
  readonly python?: string;
  /** Passes on what foreign agents and programs print, to standard error. Default: false. */
  readonly agentOutput?: boolean;
}

export const PROGRAM_SETTINGS = ['python', 'agentOutput'] as const;

export function programSettings({ python, agentOutput = false }: ProgramSettings): ProgramSettings {
  if (python !== undefined && (typeof python !== 'string' || python === ''))
    throw invalidOption('python', "a program's name or path", python);
  return { python, agentOutput: checkBoolean('agentOutput', agentOutput) };
}
