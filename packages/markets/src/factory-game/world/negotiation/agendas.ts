import { checkNumber, checkOptions, invalidOption } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { CartesianSpace } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { blankUfun } from '../../../core/negotiation/negotiations.ts';
import { type Range, TERMS, type TermRanges, type Terms, termsSpace } from '../../../core/terms.ts';
import { PRICE, QUANTITY } from '../../config.ts';
import type { Agenda } from '../../negotiation.ts';

/** What negotiations over the same ranges share. */
export interface CheckedAgenda {
  readonly ranges: TermRanges;
  readonly space: OutcomeSpace<Terms>;
  readonly blank: Ufun<Terms>;
}

export const TERM_LIMITS = { quantity: QUANTITY, deliveryDay: QUANTITY, unitPrice: PRICE };

/** A day's agendas. Equal ones share a space, by which ufuns and their inverters are cached. */
export class Agendas {
  readonly #known = new Map<string, CheckedAgenda>();

  /** `null` if a range is empty. */
  check(agenda: Agenda | OutcomeSpace<Terms>): CheckedAgenda | null {
    const ranges = rangesOf(agenda instanceof CartesianSpace ? agendaOf(agenda) : (agenda as Agenda));
    if (ranges === null) return null;
    const key = `${keyOf(ranges.quantity)}/${keyOf(ranges.deliveryDay)}/${keyOf(ranges.unitPrice)}`;
    if (!this.#known.has(key)) {
      const space = termsSpace(ranges);
      this.#known.set(key, { ranges, space, blank: blankUfun(space) });
    }
    return this.#known.get(key)!;
  }

  clear(): void {
    this.#known.clear();
  }
}

function keyOf(range: Range): string {
  return `${range[0]}-${range[1]}`;
}

function agendaOf({ issues }: OutcomeSpace): Agenda {
  if (issues.length === TERMS.length && issues.every(({ name }, at) => name === TERMS[at])) {
    const [quantity, deliveryDay, unitPrice] = issues.map(
      (issue) => issue.kind === 'integer' && ([issue.min, issue.max] as const),
    );
    if (quantity && deliveryDay && unitPrice) return { quantity, deliveryDay, unitPrice };
  }
  const kinds = issues.map(({ name, kind }) => `${name}: ${kind}`);
  throw invalidOption("An agenda's space", `of the integer issues ${TERMS.join(', ')}, as from termsSpace`, kinds);
}

function rangesOf(agenda: Agenda): TermRanges | null {
  checkOptions('An agenda', agenda, TERMS);
  const [quantity, deliveryDay, unitPrice] = TERMS.map((term) => rangeOf(term, agenda[term]));
  return quantity && deliveryDay && unitPrice ? Object.freeze({ quantity, deliveryDay, unitPrice }) : null;
}

function rangeOf(term: keyof Terms, given: number | Range): Range | null {
  const label = `An agenda's ${term}`;
  const ends: readonly unknown[] = Array.isArray(given) ? given : [given, given];
  if (ends.length !== 2) throw invalidOption(label, 'a number or a range [min, max]', given);
  const min = checkNumber(label, ends[0], { integer: true });
  const max = checkNumber(label, ends[1], { integer: true });
  if (min > max) return null;
  return Object.freeze([
    checkNumber(label, min, TERM_LIMITS[term]),
    checkNumber(label, max, TERM_LIMITS[term]),
  ] as const);
}
