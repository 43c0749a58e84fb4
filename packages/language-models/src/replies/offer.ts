import type { Outcome, Value } from '@counteroffer/core';
import { messageOf, parseDecimal, showList } from '@counteroffer/core/internal';
import type { NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';
import type { Fields } from './objects.ts';
import { WrongReply } from './wrong-reply.ts';

/**
 * The outcome that a reply spells out. Case, outer spaces and quotes around a number are forgiven where only one reading
 * is left. Nothing is rounded, filled in or left out.
 */
export function offerFrom(given: unknown, space: OutcomeSpace): Outcome {
  if (!(given instanceof Map)) throw new WrongReply('"offer" must be an object with a value for every issue.');
  const issues = new Map(space.issues.map((issue) => [issue.name, issue]));
  const values = new Map<string, unknown>();
  for (const [key, value] of given as Fields) {
    const name = issues.has(key) ? key : (onlyAlike(key, issues.keys()) ?? key);
    if (values.has(name)) throw new WrongReply(`The offer gives ${showList([name])} twice.`);
    const issue = issues.get(name);
    values.set(name, issue ? valueFrom(value, issue) : value);
  }
  const missing = [...issues.keys()].filter((name) => (values.get(name) ?? null) === null);
  if (missing.length > 0) throw new WrongReply(`The offer has no value for ${showList(missing)}.`);
  try {
    return space.validate(Object.fromEntries(values));
  } catch (error) {
    throw new WrongReply(messageOf(error));
  }
}

/** Whether a key is the name of an issue, as `offerFrom` reads names. */
export function namesIssue(key: string, { issues }: OutcomeSpace): boolean {
  return issues.some(({ name }) => simplified(name) === simplified(key));
}

function valueFrom(given: unknown, issue: NamedIssue): unknown {
  if (issue.contains(given) || typeof given === 'object') return given;
  const alike = isList(issue) ? onlyAlike(String(given), issue.values) : undefined;
  const number = typeof given === 'string' ? parseDecimal(given) : undefined;
  return alike ?? (issue.contains(number) ? number : given);
}

function onlyAlike<V extends Value>(text: string, candidates: Iterable<V>): V | undefined {
  const wanted = simplified(text);
  const alike = [...candidates].filter((candidate) => simplified(String(candidate)) === wanted);
  return alike.length === 1 ? alike[0] : undefined;
}

export function simplified(text: string): string {
  return text.normalize('NFC').trim().toLowerCase();
}
