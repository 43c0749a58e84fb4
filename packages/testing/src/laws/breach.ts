import { firstDifference, type Trace } from '../play/trace.ts';
import type { Sketch } from '../scenarios/sketch.ts';
import type { Law } from './names.ts';

/** Evidence that a law is broken. */
export interface Breach {
  /** A built-in law, or the name of a user's. */
  readonly law: string;
  /** Whether it is a user's law, which may have the name of a strict one. */
  readonly isOwn?: boolean;
  /** What happened. */
  readonly problem: string;
  readonly mend?: string;
  readonly trace: Trace;
  /** The scenario of that trace, if it is not the one that was judged. */
  readonly sketch?: Sketch;
  /** The index of the move at fault, or -1. */
  readonly at: number;
  /** A session that should have gone the same way, and its move at fault if that has another index. */
  readonly rerun?: { readonly label: string; readonly trace: Trace; readonly at?: number };
  readonly cause?: unknown;
}

export const KEEP_STATE_INSIDE =
  'Declare whatever changes inside the function that you give to defineStrategy, which runs once for each session.';

/** Whether the breach depends on more than its scenario, so that another try may show it otherwise or not at all. */
export function isElusive({ law }: Breach): boolean {
  return law === 'repeatable' || law === 'isolated';
}

/** The breach that two sessions make by not having the same moves. */
export function difference(
  law: Law,
  trace: Trace,
  rerun: Trace,
  label: string,
  words: Pick<Breach, 'problem' | 'mend'>,
): Breach {
  return { law, ...words, trace, at: firstDifference(trace, rerun), rerun: { label, trace: rerun } };
}
