const LONGEST_SHOWN = 120;
const MOST_LISTED = 12;

/** Escapes control characters and direction overrides, so that users' text cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Cuts off a Redis URL that may hold a password, since a misplaced one is repeated in an error. */
export function withoutSecrets(text: string): string {
  const start = text.search(/rediss?:\/\//i);
  return start >= 0 && /[@?]/.test(text.slice(start)) ? `${text.slice(0, start)}redis://…` : text;
}

/** A short, unambiguous rendering of anything, for an error message. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') {
    const text = withoutSecrets(value);
    return printable(JSON.stringify(text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text));
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Promise) return 'a promise';
  if (value instanceof Set) return `a Set of ${value.size}`;
  if (Array.isArray(value)) return depth > 1 ? '[…]' : `[${showList(value, (item) => show(item, depth + 1))}]`;
  if (depth > 1) return '{…}';
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return `{${showList(entries, ([key, item]) => `${show(key)}: ${show(item, depth + 1)}`)}}`;
}

/** The first few items, separated by commas. */
export function showList<T>(items: readonly T[], showItem: (item: T) => string = show): string {
  const shown = items.slice(0, MOST_LISTED).map((item) => showItem(item));
  return shown.join(', ') + (items.length > MOST_LISTED ? `, … (${items.length} in all)` : '');
}

/** A count with thousands separators, or in scientific notation once that is shorter. */
export function showCount(count: number | bigint): string {
  if (count === Infinity) return 'infinitely many';
  const digits = BigInt(count).toString();
  if (digits.length > 15) return `${digits[0]}.${digits.slice(1, 3)}e${digits.length - 1}`;
  return digits.replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A count and its noun, such as '1 offer' or '1,200 offers'. */
export function counted(count: number | bigint, noun: string): string {
  return `${showCount(count)} ${noun}${Number(count) === 1 ? '' : 's'}`;
}

/** What a caught exception says, whatever was thrown. */
export function messageOf(thrown: unknown): string {
  try {
    return thrown instanceof Error ? thrown.message : show(thrown);
  } catch {
    // Its getters are users' code too, and the caller is already dealing with one exception.
    return 'a value that cannot be read';
  }
}

/** The number that a text spells in decimal, or `undefined`. Unlike `Number`, refuses '', '0x10' and 'Infinity'. */
export function parseDecimal(text: string): number | undefined {
  const number = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}
