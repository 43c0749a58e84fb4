import { MONEY } from '../../core/records/ledger.ts';
import { INSTITUTIONS, TRANSIT } from '../config/accounts.ts';
import type { Market } from '../market/market.ts';
import { lacking } from '../production/holdings.ts';
import type { Transfer } from '../trade/records.ts';

/** Moves money and goods. Traders hear of it only on `notify`, so that none can step into the middle of a trade. */
export class Payments {
  readonly #market: Market;
  readonly #untold: [trader: string, transfer: Transfer][] = [];

  constructor(market: Market) {
    this.#market = market;
  }

  /** What can be taken from an account. Institutions have all, miners all goods, and consumers all money. */
  available(account: string, asset: string): number {
    if (INSTITUTIONS.includes(account)) return Infinity;
    if (this.#market.member(account).role === (asset === MONEY ? 'consumer' : 'miner')) return Infinity;
    return Math.max(0, this.#market.ledger.holding(account, asset));
  }

  /** How many of these units it can pay for, but for rounding. */
  affordable(buyer: string, unitPrice: number, quantity: number): number {
    const money = this.available(buyer, MONEY);
    return lacking(quantity * unitPrice, money) === 0 ? quantity : Math.floor(money / unitPrice + 1e-9);
  }

  /** Moves as much of the amount as there is, and returns that. */
  move(from: string, to: string, asset: string, amount: number, cause: Transfer['cause']): number {
    const moved = Math.min(amount, this.available(from, asset));
    if (moved <= 0) return 0;
    this.#market.ledger.transfer(from, to, asset, moved);
    this.note(from, { asset, amount: -moved, cause });
    this.note(to, { asset, amount: moved, cause });
    return moved;
  }

  /** One half of a trade. It leaves at once, and arrives after the rules' delay. */
  send(from: string, to: string, asset: string, amount: number): void {
    const { rules, state, day } = this.#market;
    const delay = asset === MONEY ? rules.transferDelay : rules.transportDelay;
    const sent = this.move(from, delay === 0 ? to : TRANSIT, asset, amount, 'trade');
    if (delay > 0 && sent > 0) state.shipments.push({ to, asset, amount: sent, arrivesOn: day + delay });
  }

  /** Hands over all that arrives today, whether or not there is room. */
  deliver(): void {
    const { state, day } = this.#market;
    for (const { to, asset, amount, arrivesOn } of state.shipments) {
      if (arrivesOn === day) this.move(TRANSIT, to, asset, amount, 'trade');
    }
    state.shipments = state.shipments.filter(({ arrivesOn }) => arrivesOn > day);
    this.notify();
  }

  note(account: string, transfer: Transfer): void {
    if (INSTITUTIONS.includes(account) || !this.#market.member(account).has('onTransfer')) return;
    this.#untold.push([account, Object.freeze(transfer)]);
  }

  notify(): void {
    for (const [trader, transfer] of this.#untold.splice(0)) this.#market.member(trader).tell('onTransfer', transfer);
  }
}
