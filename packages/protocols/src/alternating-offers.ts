import { checkBoolean, checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { type NegotiationOptions, negotiate, negotiateAsync, type Rules } from '@counteroffer/sao';
import type { NameOption } from '@counteroffer/sao/internal';
import { protocolOf } from './engine/define-protocol.ts';
import { protocolName } from './engine/naming.ts';
import { NEGOTIATOR_METHODS, type Protocol } from './engine/protocol.ts';

export const ALTERNATING_RULES = [
  'offeringIsAccepting',
  'oneOfferPerStep',
  'endOnNoResponse',
  'allowOfferingRejected',
  'avoidUltimatum',
  'hideProposer',
  'hideAcceptances',
  'scoreEstimates',
  'maxWait',
] as const;

/** The rules that only alternating offers has, as `negotiate` describes them. */
export interface AlternatingOffersOptions extends NameOption, Pick<Rules, (typeof ALTERNATING_RULES)[number]> {}

/** The protocol of `negotiate` and `negotiateAsync`, as a value that can stand beside the others. */
export function alternatingOffers(options: AlternatingOffersOptions = {}): Protocol {
  checkStrayOptions('alternatingOffers', arguments, 1);
  checkOptions('alternatingOffers', options, [...ALTERNATING_RULES, 'name']);
  const { name: _, ...rules } = options;
  for (const rule of ALTERNATING_RULES) {
    if (rules[rule] === undefined) continue;
    if (rule !== 'maxWait') checkBoolean(`alternatingOffers: ${rule}`, rules[rule]);
    else checkNumber('alternatingOffers: maxWait', rules.maxWait, { integer: true, min: 0, infinite: true });
  }
  return protocolOf(
    { name: protocolName('alternatingOffers', options), methods: NEGOTIATOR_METHODS },
    {
      run: (given) => negotiate({ ...rules, ...given } as NegotiationOptions),
      runAsync: (given) => negotiateAsync({ ...rules, ...given } as NegotiationOptions),
    },
  );
}
