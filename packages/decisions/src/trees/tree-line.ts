import type { Place } from '@counteroffer/files';

/** A line of a `.ut` file. */
export interface Line extends Place {
  readonly text: string;
}

export type Warn = (line: Line, problem: string) => void;
