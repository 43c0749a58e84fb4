import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';

/** Where a scenario comes from: the run that drew it, and which of the simpler ones was taken at each step. */
export interface Replay {
  readonly run: number;
  readonly path: readonly number[];
}

/** To be raised with any change to how scenarios are drawn or shrunk. */
const VERSION = 'v1';

/** Probes, the scenarios in which strict laws watch a strategy's habits, have the runs from -1 down. */
export function isProbe(run: number): boolean {
  return run < 0;
}

export function showReplay({ run, path }: Replay): string {
  return [VERSION, isProbe(run) ? `p${-run}` : run, ...path].join('.');
}

export function parseReplay(text: string): Replay {
  const [version, run = '', ...path] = String(text).split('.');
  if (version !== VERSION || !/^p?\d{1,9}$/.test(run) || !path.every((part) => /^\d{1,9}$/.test(part)))
    throw staleReplay(text);
  return { run: Number(run.replace('p', '-')), path: path.map(Number) };
}

export function staleReplay(text: string): CounterofferError {
  return new CounterofferError(
    'invalid-option',
    `The replay ${show(text)} names no scenario. It needs the options, and the version of Counteroffer, that printed it.`,
  );
}
