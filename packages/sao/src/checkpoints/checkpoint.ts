import type { Data } from '../mechanism/data.ts';

export const FORMAT = 'counteroffer-checkpoint';
/**
 * In version 1, the time of a party without a deadline stands still at 0; in version 2, it runs against `1 / pEnd`
 * steps. Version 3 adds changes of ufun, and version 4 data on moves that are no offers. A session is saved in the
 * lowest version that holds it.
 */
export const VERSIONS = [1, 2, 3, 4] as const;

/** A negotiator's turn; a turn that is opened for, or played by, someone outside; a change of parties or of a ufun; an interruption. */
export const ACTIONS = ['turn', 'open', 'play', 'join', 'leave', 'setUfun', 'stop'] as const;

export interface LogEntry {
  readonly action: (typeof ACTIONS)[number];
  readonly step: number;
  readonly party: number;
  /** The readings of the elapsed time that were taken. */
  readonly clock: readonly number[];
  /** For 'play', the move that was handed in; for 'stop', the reason. */
  readonly given?: Data;
  /** The answers that were played; for 'stop', a rejection with data in the turn that it cut short. */
  readonly answers: readonly Data[];
}

/** Named facts that must be the same on resuming. */
export type Facts = { readonly [name: string]: Data };

/**
 * A saved session: plain data for `JSON.stringify`. It holds no code and no ufun, only the moves so far and
 * fingerprints of the scenario. Its layout belongs to its version.
 */
export interface Checkpoint {
  readonly format: typeof FORMAT;
  readonly version: (typeof VERSIONS)[number];
  /** The step that the session had reached. */
  readonly step: number;
  /** The seconds that it had used. */
  readonly elapsed: number;
  readonly rules: Facts;
  readonly space: string;
  /** Everyone who had joined, by index. */
  readonly parties: readonly Facts[];
  /** From version 3: a fingerprint for each 'setUfun' in the log. */
  readonly laterUfuns?: readonly string[];
  /** From version 3: the earlier version whose rule of time holds. */
  readonly timeRule?: 1 | 2;
  /** A fingerprint of the arithmetic that made the moves. Absent if that is unknown, or several engines made them. */
  readonly arithmetic?: string;
  readonly log: readonly LogEntry[];
}

/** A moment of a session: the start of a step or, given a party, of that party's turn in it. */
export interface Moment {
  readonly step: number;
  readonly party?: number;
}

/**
 * Equality of plain data, whatever the order of keys and however a file has come to encode accents. `isAlike` may let
 * other numbers and texts pass.
 */
export function isSameData(a: unknown, b: unknown, isAlike?: (a: unknown, b: unknown) => boolean): boolean {
  if (a === b || isAlike?.(a, b)) return true;
  if (typeof a === 'string' && typeof b === 'string') return a.normalize() === b.normalize();
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const own = Object.entries(a);
  const theirs = new Map(Object.entries(b));
  const keyFor = (key: string) => (theirs.has(key) ? key : [...theirs.keys()].find((other) => isSameData(key, other)));
  return (
    Array.isArray(a) === Array.isArray(b) &&
    own.length === theirs.size &&
    own.every(([key, item]) => keyFor(key) !== undefined && isSameData(item, theirs.get(keyFor(key)!), isAlike))
  );
}
