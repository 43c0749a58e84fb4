import { CounterofferError, type Outcome } from '@counteroffer/core';
import { invalidOption, isRecord, parseDecimal, show } from '@counteroffer/core/internal';
import { isFiniteIssue, type OutcomeSpace } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';
import { tableEntries } from '../values/value-function.ts';

/** Entries for some outcomes of a space. */
export class OutcomeTable<O extends Outcome, Entry> {
  readonly #space: OutcomeSpace<O>;
  readonly #rows: ReadonlyMap<number | string, readonly [O, Entry]>;

  constructor(space: OutcomeSpace<O>, rows: ReadonlyMap<number | string, readonly [O, Entry]>) {
    this.#space = space;
    this.#rows = rows;
  }

  get(outcome: O): Entry | undefined {
    return this.#rows.get(this.#space.key(outcome))?.[1];
  }

  entries(): [O, Entry][] {
    return Array.from(this.#rows.values(), ([outcome, entry]) => [outcome, entry]);
  }

  map<Changed>(change: (entry: Entry, outcome: O) => Changed): OutcomeTable<O, Changed> {
    const rows = new Map<number | string, readonly [O, Changed]>();
    for (const [key, [outcome, entry]] of this.#rows) rows.set(key, [outcome, change(entry, outcome)]);
    return new OutcomeTable(this.#space, rows);
  }
}

/** Reads `[outcome, entry]` pairs or, for a space of one issue, a table keyed by value. */
export function readOutcomeTable<O extends Outcome>(
  owner: string,
  space: OutcomeSpace<O>,
  given: unknown,
  mustCover: boolean,
): OutcomeTable<O, unknown> {
  const refuse = (problem: string) => new CounterofferError('invalid-ufun', `${owner}: the table ${problem}`);
  const rows = new Map<number | string, readonly [O, unknown]>();
  for (const [candidate, entry] of pairsOf(owner, space, given)) {
    const outcome = space.validate(candidate);
    const key = space.key(outcome);
    if (rows.has(key)) throw refuse(`has two entries for ${show(outcome)}.`);
    rows.set(key, [outcome, entry]);
  }
  if (mustCover) {
    const isInfinite = space.issues.some(({ size }) => size === Infinity) && space.cardinality === Infinity;
    if (isInfinite) throw refuse('cannot cover an infinite space. Set a default.');
    for (const outcome of space) {
      if (!rows.has(space.key(outcome))) throw refuse(`has no entry for ${show(outcome)}. Add one, or set a default.`);
    }
  }
  return new OutcomeTable(space, rows);
}

function pairsOf(owner: string, space: OutcomeSpace, given: unknown): (readonly unknown[])[] {
  if (typeof given === 'object' && given !== null && Symbol.iterator in given) {
    const pairs = [...(given as Iterable<unknown>)];
    if (pairs.every((pair): pair is unknown[] => Array.isArray(pair) && isRecord(pair[0]))) return pairs;
  }
  const [issue, ...others] = space.issues;
  if (!isRecord(given) || others.length > 0 || !issue || !isFiniteIssue(issue)) {
    const expected = 'a function, [outcome, utility] pairs or, for one finite issue, a table keyed by value';
    throw invalidOption(`${owner}: utilities`, expected, given);
  }
  const valueByText = new Map(isList(issue) ? issue.values.map((value) => [String(value), value]) : []);
  const parse = (text: string) => (isList(issue) ? valueByText.get(text) : parseDecimal(text)) ?? text;
  return [...tableEntries(given)].map(([text, entry]) => [{ [issue.name]: parse(text) }, entry]);
}
