import { show } from '@counteroffer/core/internal';
import { buildAt, fileError, numberAttribute, tagOf, type XmlElement } from '@counteroffer/files';
import { expDiscounted, type Ufun } from '@counteroffer/preferences';
import type { Warn } from '../reading/warn.ts';
import { readAdditive } from './read-additive.ts';
import type { GeniusDomain } from './read-domain.ts';
import { readNonlinear } from './read-nonlinear.ts';
import { warnOfStrays } from './strays.ts';
import { keyword, warnAt } from './structure.ts';

export function readProfile(root: XmlElement, domain: GeniusDomain, warn: Warn): Ufun {
  const type = keyword(root, 'type') ?? 'any';
  if (type !== 'any' && type !== 'uncertain' && type !== 'nonlinear') {
    const problem = `profiles of type ${show(type)} cannot be read; only additive and nonlinear ones can.`;
    throw fileError(root, problem, 'unsupported');
  }
  const isNonlinear = type === 'nonlinear';
  const utilities = buildAt(root, () => (isNonlinear ? readNonlinear : readAdditive)(root, domain, warn));
  warnOfStrays(root, isNonlinear ? 'nonlinear profile' : 'additive profile', warn);

  const reservation = settingOf(root, 'reservation', isNonlinear, warn);
  const ufun = utilities.withReservedValue(reservation ? numberAttribute(reservation, 'value') : 0);
  const factor = settingOf(root, 'discount_factor', isNonlinear, warn);
  const discount = factor ? numberAttribute(factor, 'value') : 1;
  // Genius takes any other factor, 0 included, to mean no discount.
  if (discount < 0 || discount > 1) warnAt(warn, factor!, `the discount factor ${discount} is not from 0 to 1`);
  return discount > 0 && discount < 1 ? expDiscounted(ufun, { discount, factor: 'relativeTime' }) : ufun;
}

/**
 * The element with a tag that Genius heeds. Of each element's children it takes the first, and lets those of later and
 * deeper elements replace it. In a nonlinear profile it looks only under the root.
 */
function settingOf(root: XmlElement, tag: string, isNonlinear: boolean, warn: Warn): XmlElement | undefined {
  const all: XmlElement[] = [];
  let heeded: XmlElement | undefined;
  function visit(parent: XmlElement): void {
    const own = parent.children.filter((child) => child.tag === tag);
    for (const element of own) all.push(element);
    if (parent === root || !isNonlinear) heeded = own[0] ?? heeded;
    parent.children.forEach(visit);
  }
  visit(root);
  const valueIn = (element: XmlElement | undefined) => Number(element?.attributes.get('value'));
  const other = all.find((element) => element !== heeded && valueIn(element) !== valueIn(heeded));
  const reason = heeded ? `gives way to the one on line ${heeded.line}` : 'is not directly inside <utility_space>';
  if (other) warnAt(warn, other, `${tagOf(other)} ${reason}`);
  return heeded;
}
