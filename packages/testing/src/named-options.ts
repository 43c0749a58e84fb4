import { invalidOption, isRecord, show } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import type { Strategy } from '@counteroffer/sao';

/** By name, two ufuns on one space: that of the strategy under test, and then its partner's. */
export type NamedScenarios = Readonly<Record<string, readonly Ufun[]>>;
/** By name, strategies to play against. */
export type NamedPartners = Readonly<Record<string, { readonly name: string; create(context: never): unknown }>>;

export function scenariosOf(label: string, scenarios: NamedScenarios): [name: string, own: Ufun, partner: Ufun][] {
  return entriesOf(label, scenarios, '{ lease: [ownUfun, partnerUfun] }').map(([name, pair]) => {
    const where = `${label}: ${show(name)}`;
    if (!Array.isArray(pair) || pair.length !== 2) throw invalidOption(where, '[ownUfun, partnerUfun]', pair);
    for (const ufun of pair) checkUfun(where, ufun);
    const [own, partner] = pair as [Ufun, Ufun];
    if (own.space.equals(partner.space)) return [name, own, partner];
    const issues = [own, partner].map(({ space }) => space.issues.map((issue) => issue.name));
    throw invalidOption(where, 'two ufuns on one outcome space', issues);
  });
}

export function partnersOf(label: string, partners: NamedPartners): [name: string, strategy: Strategy][] {
  return entriesOf(label, partners as Record<string, Strategy>, '{ hard: tough() }').map(([name, strategy]) => {
    if (typeof strategy?.create === 'function') return [name, strategy];
    throw invalidOption(`${label}: ${show(name)}`, 'a strategy, such as tough() with its parentheses', strategy);
  });
}

function entriesOf<T>(label: string, record: Readonly<Record<string, T>>, example: string): [string, T][] {
  const entries = isRecord(record) ? Object.entries(record) : [];
  if (entries.length > 0) return entries;
  throw invalidOption(label, `one or more by name, as in ${example}`, record);
}
