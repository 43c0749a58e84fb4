import type { RequestedNegotiations } from '../../../core/negotiation/requested-negotiations.ts';
import type { Bankruptcy, Claim, Contract } from '../../events.ts';
import type { Factory } from '../factory.ts';
import type { Players } from '../players.ts';
import type { Accounting } from './accounting.ts';
import { publishReport } from './reports.ts';

/** Charges that a factory cannot refuse, and the bankruptcy of one that cannot meet them. */
export class Credit {
  readonly #players: Players;
  readonly #accounting: Accounting;
  readonly #negotiations: RequestedNegotiations;

  constructor(players: Players, accounting: Accounting, negotiations: RequestedNegotiations) {
    this.#players = players;
    this.#accounting = accounting;
    this.#negotiations = negotiations;
  }

  chargeInterest(): void {
    for (const { factory } of this.#players.all) {
      if (factory.isBankrupt || factory.balance >= 0) continue;
      const interest = Math.floor(factory.market.rules.interestRate * -factory.balance);
      if (interest > factory.funds) this.declareBankrupt(factory, interest);
      else factory.pay(interest, 'interest');
    }
  }

  /** `charge` is the amount that it could not meet. */
  declareBankrupt(factory: Factory, charge: number): void {
    const { id, market } = factory;
    const partnerIn = ({ seller, buyer }: Contract) => this.#players.find(seller === id ? buyer : seller)?.factory;
    const isClaimed = (contract: Contract) => partnerIn(contract)?.isBankrupt === false;
    const open = market.world.contracts.openOf(id);
    const obligations = { claimed: open.filter(isClaimed), others: open.filter((contract) => !isClaimed(contract)) };
    const claims = this.#accounting.liquidate(factory, obligations, charge).map((claim) => Object.freeze(claim));
    for (const { contract, cash } of claims) partnerIn(contract)!.receive(cash, 'compensation');

    const newsOf = (told: Claim[]): Bankruptcy =>
      Object.freeze({ day: market.day, factory: id, claims: Object.freeze(told) });
    factory.state.bankruptOn = market.day;
    market.state.bankruptcies.push(newsOf(claims));
    publishReport(factory, !market.rules.scmlFaults);
    this.#negotiations.cancelFor(id);
    for (const player of this.#players.all) {
      player.tell('onBankruptcy', newsOf(claims.filter(({ contract }) => partnerIn(contract) === player.factory)));
    }
  }
}
