import type { Outcome } from '@counteroffer/core';
import { type Discount, invert, type Ufun } from '@counteroffer/preferences';
import { AdditiveValuation, isRule, withoutConstraints } from '@counteroffer/preferences/internal';
import { describeIssues, type Scorer } from './issues.ts';
import { clip, linesWithin, literal, offerText } from './quote.ts';

/** How many offers are shown, tried in this order until they fit. */
const EXAMPLE_COUNTS = [9, 5, 3, 2, 1];
const EXAMPLES_HEAD = 'Some offers, from your best down:';
const ROUNDING = 1e-8;
const UNITS = { step: 'round', relativeTime: 'whole negotiation', elapsed: 'second' };

/** A utility with four digits of the ufun's range, so that no engine's last digits show. */
export function utilityText(ufun: Ufun, utility: number): string {
  const inverter = invert(ufun);
  const span = inverter.max() - inverter.min() || Math.abs(inverter.max()) || 1;
  return String(Number(utility.toFixed(Math.min(100, Math.max(0, 3 - Math.round(Math.log10(span)))))));
}

/** The issues, and what any kind of ufun makes of them, in at most `room` characters. */
export function describePreferences(ufun: Ufun, room: number): string {
  const { explanation, score } = scoringOf(ufun);
  const terms = clip([explanation, ...noDealAndTime(ufun), ...constraintsOf(ufun)].join('\n'), Math.floor(room / 2));
  const left = room - terms.length - 4;
  const examples = examplesOf(ufun, Math.floor(left / 3));
  return [describeIssues(ufun.space, left - examples.length, score), terms, examples].filter(Boolean).join('\n\n');
}

/** A sum is described by its terms; anything else by how it falls away from its best outcome. */
function scoringOf(ufun: Ufun): { explanation: string; score: Scorer } {
  const { valuation } = withoutConstraints(ufun);
  const text = (utility: number) => utilityText(ufun, utility);
  if (valuation instanceof AdditiveValuation) {
    const terms = new Map(valuation.terms.map((term) => [term.issue.name, term]));
    const bias = valuation.bias === 0 ? '' : `, plus ${text(valuation.bias)}`;
    const cap = valuation.cap === Infinity ? '' : `, and at most ${text(valuation.cap)}`;
    return {
      explanation: `A deal's worth to you is the sum of its values' points, which are in brackets${bias}${cap}.`,
      score: ({ name }, value) => text(terms.get(name)!.weight * terms.get(name)!.score(value)),
    };
  }
  const best = invert(ufun).best();
  return {
    explanation:
      'Issues may interact. In brackets is the worth to you of your best offer with only that value changed.',
    score({ name }, value) {
      const changed = { ...best, [name]: value };
      return ufun.allowed.contains(changed) ? text(ufun.evaluate(changed)) : undefined;
    },
  };
}

function noDealAndTime(ufun: Ufun): string[] {
  const { reservedValue, discounts } = ufun;
  const noDeal = Number.isFinite(reservedValue)
    ? `Ending without a deal is worth ${utilityText(ufun, reservedValue)} to you.`
    : `Any deal is ${reservedValue < 0 ? 'better' : 'worse'} for you than none.`;
  return [noDeal, ...discounts.map(describeDiscount)];
}

function describeDiscount(discount: Discount): string {
  const { factor, dynamicReservation } = discount;
  const unit = typeof factor === 'function' ? 'unit of time' : UNITS[factor];
  const loss =
    discount.kind === 'exponential'
      ? `a deal's ${discount.toward ? `distance from ${discount.toward}` : 'worth'} is multiplied by ${discount.discount} per ${unit}`
      : `a deal loses ${discount.cost} per ${unit}${discount.power === 1 ? '' : `, the total raised to the power ${discount.power}`}`;
  const noDeal = dynamicReservation ? 'The same goes for ending without one' : 'Ending without one keeps its worth';
  return `Delay costs you: ${loss}. ${noDeal}. Worths are shown before this loss.`;
}

function constraintsOf({ constraints }: Ufun): string[] {
  const rules = constraints.filter(isRule).map((rule) => `Any deal of yours must meet this rule: ${literal(rule)}`);
  if (rules.length === constraints.length) return rules;
  return ['Some deals are ruled out for you. You will be told if you choose one.', ...rules];
}

function examplesOf(ufun: Ufun, room: number): string {
  for (const count of EXAMPLE_COUNTS) {
    const offers = spreadOffers(ufun, count).map(
      (offer) => `- ${offerText(ufun.space, offer)} is worth ${utilityText(ufun, ufun.evaluate(offer))}`,
    );
    const lines = linesWithin([EXAMPLES_HEAD, ...new Set(offers)], room);
    if (lines.length > new Set(offers).size) return lines.join('\n');
  }
  return '';
}

/** At even levels from the best outcome down to the reserved value. */
function spreadOffers(ufun: Ufun, count: number): Outcome[] {
  const inverter = invert(ufun);
  const [max, floor] = [inverter.max(), Math.max(inverter.min(), ufun.reservedValue)];
  // An inverter allows for rounding, and the guard does not.
  const least = ufun.reservedValue + ROUNDING * Math.max(Math.abs(max), Math.abs(floor));
  const lower = Array.from({ length: floor < max ? count - 1 : 0 }, (_, at) => {
    const level = Math.max(least, max - ((at + 1) / (count - 1)) * (max - floor));
    return inverter.worstIn([Math.min(level, max), max]);
  });
  return [inverter.best(), ...lower.filter((offer): offer is Outcome => offer !== null && ufun.isRational(offer))];
}
