import { checkChoice, invalidOption } from '@counteroffer/core/internal';
import type { StateHolder } from '../state/state-store.ts';

/** How much a log entry matters. */
export type LogLevel = 'debug' | 'info' | 'warning' | 'error';

/** Something that an agent wrote for whoever runs its world. */
export interface LogEntry {
  readonly day: number;
  readonly agent: string;
  readonly level: LogLevel;
  readonly message: string;
}

export interface LogState {
  readonly log: LogEntry[];
}

export function writeLog({ state }: StateHolder<LogState>, agent: string, message: string, level: LogLevel): void {
  if (typeof message !== 'string') throw invalidOption('A message for the log', 'text', message);
  checkChoice('The level of a log entry', level, ['debug', 'info', 'warning', 'error']);
  state.log.push(Object.freeze({ day: state.day, agent, level, message }));
}
