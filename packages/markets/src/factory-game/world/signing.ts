import { checkSignatures, collectSignatures, type Signatory } from '../../core/negotiation/signing.ts';
import type { Terms } from '../../core/terms.ts';
import type { Contract } from '../events.ts';
import type { Market } from './market.ts';
import type { Player, Players } from './players.ts';

/** Enters what two factories have agreed on. If today's signing has begun, it waits at least until tomorrow. */
export function enterAgreement(
  { world, state, day, rules, goods }: Market,
  { seller, buyer, product, requester }: Pick<Contract, 'seller' | 'buyer' | 'product' | 'requester'>,
  terms: Terms,
): Contract {
  const signingDay = Math.max(day + rules.signingDelay, state.signedUpTo + 1);
  const details = { product, requester, signingDay };
  const contract = world.contracts.add(seller, buyer, goods[product]!, terms, 'agreed', details);
  state.unsigned.push(contract.id);
  world.statistics.add('agreements');
  return contract;
}

/** Signs or cancels the agreements whose day has come. The last day also cancels those whose day never will. */
export function signAgreements({ world, state, day, rules }: Market, players: Players): void {
  const { contracts, nDays } = world;
  const waiting = state.unsigned.map((id) => contracts.at(id));
  state.signedUpTo = day;
  const isDue = ({ signingDay }: Contract) => signingDay <= day || day === nDays - 1;
  state.unsigned = waiting.filter((contract) => !isDue(contract)).map(({ id }) => id);
  const isBankrupt = (id: string) => players.find(id)?.factory.isBankrupt;
  // Whoever runs the world may have voided some.
  const due = waiting.filter((contract) => isDue(contract) && contracts.statusOf(contract) === 'agreed');
  collectSignatures(contracts, due, players.all.map(signatoryOf), (contract) => {
    const { seller, buyer, quantity, unitPrice, deliveryDay, signingDay, requester } = contract;
    if (quantity < 1 || unitPrice < 1 || deliveryDay < signingDay || deliveryDay >= nDays) return 'cancelled';
    if (isBankrupt(seller) || isBankrupt(buyer)) return 'cancelled';
    return rules.forceSigning || (rules.forceExogenous && requester === null) ? 'signed' : 'ask';
  });
}

function signatoryOf(player: Player): Signatory<Contract> {
  return {
    id: player.factory.id,
    sign(contracts) {
      const all = new Set(contracts.map(({ id }) => id));
      return player.ask('sign', [contracts], (answer) => checkSignatures(answer, all), all) ?? new Set();
    },
    onSigned: (signed, cancelled) => player.tell('onSigned', signed, cancelled),
  };
}
