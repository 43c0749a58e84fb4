import { checkNumber, checkOptions } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { type ChoicesOf, checkIssues, endsOf, type IssueKinds, spaceOf } from '../../core/negotiation/term-choices.ts';
import { sum } from '../../core/terms.ts';
import type { Market } from '../market/market.ts';
import type { Member } from '../market/member.ts';
import type { Dispute, NewTerms } from '../trade/negotiation.ts';
import type { Requests } from './requests.ts';
import { leaveEmpty, meetingOf, seatOf } from './seats.ts';

const NEW_TERMS: IssueKinds<NewTerms> = {
  immediateQuantity: 'whole',
  immediateUnitPrice: 'money',
  laterQuantity: 'whole',
  laterUnitPrice: 'money',
  laterDeliveryDay: 'whole',
  laterPenalty: 'money?',
};

/** Lets each party set an agenda, the one less at fault first, until there is an agreement. */
export function renegotiate(market: Market, requests: Requests, dispute: Dispute): NewTerms | null {
  const { seller, buyer } = dispute.contract;
  if (!market.rules.renegotiation || market.isBankrupt(seller) || market.isBankrupt(buyer)) return null;
  const fault = (id: string) => sum(dispute.breaches.filter(({ agent }) => agent === id).map(({ level }) => level));
  const [lesser, greater] = [seller, buyer].sort((a, b) => fault(a) - fault(b)).map((id) => market.member(id));
  return meet(lesser!, greater!) ?? meet(greater!, lesser!);

  function meet(setter: Member, other: Member): NewTerms | null {
    const space = setter.ask('agendaFor', [dispute], (agenda) => agenda != null && spaceOfAgenda(market, agenda));
    if (!space) return null;
    const seat = (member: Member) =>
      member.ask('renegotiate', [dispute, space], (answer) => answer != null && seatOf(member, answer, space));
    const first = seat(setter);
    const second = first && seat(other);
    if (first && !second) leaveEmpty(first);
    if (!first || !second) return null;
    let agreement: NewTerms | null = null;
    const onEnd = (terms: NewTerms | null) => {
      agreement = terms;
    };
    requests.run([meetingOf([first, second], space, onEnd)]);
    return agreement;
  }
}

function spaceOfAgenda(market: Market, agenda: ChoicesOf<NewTerms>): OutcomeSpace<NewTerms> {
  checkOptions('An agenda', agenda, Object.keys(NEW_TERMS) as (keyof NewTerms)[]);
  const issues = checkIssues('An agenda', agenda, NEW_TERMS);
  checkNumber('An agenda: the first laterDeliveryDay', endsOf(issues.laterDeliveryDay)[0], { above: market.day });
  return spaceOf(issues, NEW_TERMS, market.rules.moneyResolution);
}
