import { formatXml, type Tag, tag } from '@counteroffer/files';
import type { NamedIssue } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import type { Warn } from '../reading/warn.ts';
import type { Profile, Scenario } from '../scenario.ts';
import { asAdditive, checkCartesian, MOST_LISTED, sharesOf } from '../writing/additive.ts';
import { type Curve, ROUNDING, straightLine } from '../writing/curve.ts';
import { checkFadesToZero, checkUnconstrained, leaveOut, NORMALIZE, type Refuse, refuser } from '../writing/refusal.ts';
import { chooseVerbatim } from './labels.ts';
import type { DomainIssue } from './read-domain.ts';
import type { GeniusType } from './structure.ts';
import { evaluatorTag, issueTag } from './write-issue.ts';
import { nonlinearTag } from './write-nonlinear.ts';

const FORMAT = 'Genius XML';

/** A profile that is known to fit the format: the issues' shares of an additive ufun, or else rectangles. */
interface Plan {
  readonly shares?: readonly Curve[];
  readonly utility?: Tag;
  readonly settings: readonly Tag[];
  readonly refuse: Refuse;
}

/** The text of the domain, then that of each profile. */
export function writeGenius({ space, profiles }: Scenario, warn: Warn): string[] {
  const refuse = refuser(FORMAT);
  checkCartesian(space, refuse);
  const plans = profiles.map(plan);
  const issues = space.issues.map(
    (issue, at): DomainIssue => ({ index: at + 1, issue, type: typeFor(issue, at, plans) }),
  );
  const profileTags = plans.map((it) => profileTag(it, issues));
  const body = objective(issues.map((issue) => issueTag(issue, refuse)));
  const domain = tag('negotiation_template', {}, [tag('utility_space', { number_of_issues: issues.length }, [body])]);
  const verbatim = chooseVerbatim(space, warn);
  return [domain, ...profileTags].map((root) => formatXml(root, { verbatim }));
}

function objective(children: readonly Tag[]): Tag {
  return tag('objective', { index: 0, name: 'root', type: 'objective', etype: 'objective' }, children);
}

function plan({ name, ufun }: Profile): Plan {
  const refuse = refuser(FORMAT, name);
  checkUnconstrained(ufun, refuse);
  const definition = ufun.kind === 'hyperRectangles' ? ufun.definition : undefined;
  if (definition?.kind === 'hyperRectangles') {
    const { tag: utility, low } = nonlinearTag(definition, ufun.space, refuse);
    return { utility, settings: settingsOf(ufun, low, refuse), refuse };
  }
  const additive = asAdditive(ufun, refuse);
  if (!additive) throw refuse(`a ${ufun.kind} ufun; it holds additive ones and rectangles`);
  const { cap, low, high, isCapped } = additive;
  if (isCapped && cap < 1 - ROUNDING) throw refuse(`the cap of ${cap}; its own is always 1`, leaveOut('cap'));
  if (Math.min(high, cap) > 1 + ROUNDING) {
    throw refuse(`a utility of ${Math.min(high, cap)}, which is above 1`, NORMALIZE);
  }
  const fits = (share: Curve) => share.issue.size <= MOST_LISTED || isList(share.issue) || !!evaluatorTag(share);
  return { shares: sharesOf(additive, refuse, fits), settings: settingsOf(ufun, low, refuse), refuse };
}

/** Genius starts a range's line at its lower bound and NegMAS at 0. On a list they always agree. */
function typeFor(issue: NamedIssue, at: number, plans: readonly Plan[]): GeniusType {
  if (issue.kind !== 'integer') return issue.kind === 'continuous' ? 'real' : 'discrete';
  if (issue.size > MOST_LISTED || plans.some((it) => it.utility)) return 'integer';
  const agree = ({ shares }: Plan) => {
    const line = straightLine(shares![at]!);
    return line && (issue.min === 0 || line.slope === 0);
  };
  return plans.every(agree) ? 'integer' : 'discrete';
}

function profileTag({ shares, utility, settings, refuse }: Plan, issues: readonly DomainIssue[]): Tag {
  const tags = issues.map((issue, at) => issueTag(issue, refuse, shares?.[at]));
  const weights = shares?.map((share, at) => tag('weight', { index: at + 1, value: share.high })) ?? [];
  const body = objective([...tags, ...(utility ? [utility] : weights)]);
  return tag('utility_space', { type: utility && 'nonlinear' }, [body, ...settings]);
}

function settingsOf({ discounts, reservedValue }: Ufun, low: number, refuse: Refuse): Tag[] {
  // Genius takes a missing reservation for 0, which rules out no deal as long as none is worth less.
  const hasNone = reservedValue === -Infinity && low >= -ROUNDING;
  if (!hasNone && !Number.isFinite(reservedValue))
    throw refuse(`the reserved value ${reservedValue}`, 'Set a finite one.');
  const factor = discounts.reduce((product, it) => {
    if (it.kind === 'exponential' && it.discount === 1) return product;
    checkFadesToZero(it, refuse);
    const sparesReserved = !it.dynamicReservation && !hasNone && reservedValue !== 0;
    if (it.kind === 'exponential' && it.factor === 'relativeTime' && !sparesReserved) return product * it.discount;
    const measure = typeof it.factor === 'function' ? 'a function' : it.factor;
    const spares = sparesReserved ? ' that spares the reserved value' : '';
    const what = `the ${it.kind} discount by ${measure}${spares}; its own is exponential by relativeTime`;
    throw refuse(what, leaveOut('discounts'));
  }, 1);
  return [
    tag('discount_factor', { value: factor }),
    ...(hasNone ? [] : [tag('reservation', { value: reservedValue })]),
  ];
}
