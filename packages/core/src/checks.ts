import { CounterofferError } from './errors.ts';
import { show, showCount, showList } from './text.ts';

export function invalidOption(label: string, expected: string, actual: unknown): CounterofferError {
  return new CounterofferError('invalid-option', `${label} must be ${expected}, but is ${show(actual)}.`);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Refuses unknown keys, so that a misspelt option is never ignored. */
export function checkOptions<T extends object>(owner: string, options: T, known: readonly (keyof T & string)[]): void {
  if (!isRecord(options)) throw invalidOption(`${owner}: options`, 'an object', options);
  for (const key in options) {
    if ((known as readonly string[]).includes(key)) continue;
    const hint = known.length > 0 ? `Its options are ${known.join(', ')}.` : 'It takes none.';
    throw new CounterofferError('invalid-option', `${owner} has no option ${show(key)}. ${hint}`);
  }
}

export interface NumberRule {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly integer?: boolean;
  /** Lets an infinity through, if it is within the bounds. */
  readonly infinite?: boolean;
}

export function checkNumber(label: string, value: unknown, rule: NumberRule = {}): number {
  const { min, above, max, integer, infinite } = rule;
  const fits =
    typeof value === 'number' &&
    (Math.abs(value) === Infinity ? infinite : integer ? Number.isSafeInteger(value) : !Number.isNaN(value)) &&
    (min === undefined || value >= min) &&
    (above === undefined || value > above) &&
    (max === undefined || value <= max);
  if (fits) return value;
  const bounds = [
    min !== undefined && `at least ${min}`,
    above !== undefined && `above ${above}`,
    max !== undefined && `at most ${max}`,
  ].filter(Boolean);
  const kind = integer
    ? 'an integer'
    : infinite || (bounds.length > 0 && value !== Infinity && value !== -Infinity)
      ? 'a number'
      : 'a finite number';
  const expected = bounds.length > 0 ? `${kind} that is ${bounds.join(' and ')}` : kind;
  // A bigint is shown as a number is, so the message would seem to refuse what it asks for.
  throw invalidOption(label, typeof value === 'bigint' ? `${expected}, and no bigint` : expected, value);
}

export const PROBABILITY: NumberRule = { min: 0, max: 1 };
export const POSITIVE_INTEGER: NumberRule = { integer: true, min: 1 };

export function checkBoolean(label: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw invalidOption(label, 'true or false', value);
  return value;
}

export function checkFunction<F>(label: string, value: F): F {
  if (typeof value !== 'function') throw invalidOption(label, 'a function', value);
  return value;
}

/** Refuses a promise that a callback gave. Its later rejection would otherwise end the process. */
export function checkSynchronous<T>(label: string, result: T): T {
  if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function') return result;
  throw invalidOption(
    label,
    'ready at once',
    Promise.resolve(result).catch(() => {}),
  );
}

export function checkRng<R extends { readonly int: unknown }>(label: string, rng: R): R {
  if (typeof rng?.int !== 'function') throw invalidOption(label, 'a stream from createRng', rng);
  return rng;
}

export function checkChoice<const T>(label: string, value: unknown, choices: readonly T[]): T {
  if (!choices.includes(value as T)) throw invalidOption(label, `one of ${showList(choices)}`, value);
  return value as T;
}

/** Refuses work on more outcomes than `limit`, before any of it is done. */
export function checkSize(task: string, count: number | bigint, limit: number, mend: string): number {
  if (count <= limit) return Number(count);
  throw new CounterofferError(
    'too-large',
    `${task} would take ${showCount(count)} outcomes, and the limit is ${showCount(limit)}. ${mend}`,
  );
}
