import { checkChoice, invalidOption } from '@counteroffer/core/internal';
import { type StateHolder, undrafted } from '../state/state-store.ts';
import type { Terms } from '../terms.ts';

/** The party to a contract that stands for everyone outside the world. It has no account. */
export const OUTSIDE = 'outside';

/** An agreement to sell a good once. */
export interface Contract extends Terms {
  /** Counts the world's contracts from 0, in the order of agreement. */
  readonly id: number;
  readonly seller: string;
  readonly buyer: string;
  readonly good: string;
  readonly agreedOn: number;
}

/**
 * An 'agreed' contract becomes 'signed', and binding, or 'cancelled'. A signed one is 'executed' or 'breached' on its
 * delivery day, unless the world has 'voided' it.
 */
export type ContractStatus = 'agreed' | 'signed' | 'cancelled' | 'executed' | 'breached' | 'voided';

const STATUSES: readonly ContractStatus[] = ['agreed', 'signed', 'cancelled', 'executed', 'breached', 'voided'];

/** A failure to deliver or to pay. */
export interface Breach {
  readonly day: number;
  readonly agent: string;
  /** The share of the duty that was not met: above 0, at most 1. */
  readonly level: number;
  /** The contract's id, in games that judge contracts one by one. */
  readonly contract?: number;
  /** What was not delivered or paid, in games that tell them apart. */
  readonly kind?: string;
  /** The contract's other party, in games that name it. */
  readonly victim?: string;
}

export interface ContractsState {
  readonly contracts: Contract[];
  readonly statuses: ContractStatus[];
  /** Ids by delivery day. */
  readonly due: Map<number, number[]>;
  /** The latest of those days. */
  lastDueDay: number;
  /** By id: the units that are left of a contract that has been cut down. */
  readonly reduced: Map<number, number>;
}

/** Every contract of a world, and what has become of it. */
export class Contracts<C extends Contract = Contract> {
  readonly #store: StateHolder<ContractsState>;

  /** @internal */
  constructor(store: StateHolder<ContractsState>) {
    this.#store = store;
  }

  /** All contracts, or those with a status, in the order of agreement. */
  list(status?: ContractStatus): C[] {
    return this.among([...this.#store.state.statuses.keys()], status);
  }

  /** What has become of it so far. */
  statusOf(contract: Contract): ContractStatus {
    const status = this.#store.state.statuses[contract?.id];
    if (status === undefined) throw invalidOption('The contract', "one of this world's", contract);
    return status;
  }

  /** The contracts for that day that have been signed and not voided, in the order of agreement. */
  dueOn(day: number): C[] {
    const { contracts, statuses, due } = this.#store.state;
    const binding: C[] = [];
    for (const id of due.get(day) ?? []) {
      const status = statuses[id];
      if (status === 'signed' || status === 'executed' || status === 'breached')
        binding.push(undrafted(contracts[id] as C));
    }
    return binding;
  }

  /** Frees both parties of a contract that is yet to be executed. Returns whether it was. */
  void(contract: Contract): boolean {
    const status = this.statusOf(contract);
    if (status !== 'agreed' && status !== 'signed') return false;
    this.mark(contract, 'voided');
    return true;
  }

  /** @internal */
  among(ids: readonly number[], status?: ContractStatus): C[] {
    if (status !== undefined) checkChoice('The status', status, STATUSES);
    const { statuses } = this.#store.state;
    return ids.filter((id) => status === undefined || statuses[id] === status).map((id) => this.at(id));
  }

  /** @internal */
  at(id: number): C {
    return undrafted(this.#store.state.contracts[id] as C);
  }

  /** @internal The agent's signed contracts that are yet to be executed, by delivery day and then order of agreement. */
  openOf(agent: string): C[] {
    const { contracts, statuses, due, day, lastDueDay } = this.#store.state;
    const open: C[] = [];
    for (let deliveryDay = day; deliveryDay <= lastDueDay; deliveryDay++) {
      for (const id of due.get(deliveryDay) ?? []) {
        if (statuses[id] !== 'signed') continue;
        const contract = undrafted(contracts[id] as C);
        if (contract.seller === agent || contract.buyer === agent) open.push(contract);
      }
    }
    return open;
  }

  /** @internal The units that are owed under it. */
  quantityOf({ id, quantity }: Contract): number {
    return this.#store.state.reduced.get(id) ?? quantity;
  }

  /** @internal Cuts it down to that many units. With none, it is void. */
  reduce(contract: Contract, quantity: number): void {
    if (quantity === 0) this.void(contract);
    else this.#store.state.reduced.set(contract.id, quantity);
  }

  /** @internal `details` are the fields that a game's own contracts add. */
  add(
    seller: string,
    buyer: string,
    good: string,
    terms: Terms,
    status: 'agreed' | 'signed',
    details?: Omit<C, keyof Contract>,
  ): C {
    const { state } = this.#store;
    const { contracts, statuses, due, day } = state;
    const { quantity, deliveryDay, unitPrice } = terms;
    const id = contracts.length;
    const common: Contract = { id, seller, buyer, good, quantity, deliveryDay, unitPrice, agreedOn: day };
    const contract = Object.freeze(Object.assign(common, details)) as C;
    state.lastDueDay = Math.max(state.lastDueDay, deliveryDay);
    contracts.push(contract);
    statuses.push(status);
    if (due.has(deliveryDay)) due.get(deliveryDay)!.push(id);
    else due.set(deliveryDay, [id]);
    return contract;
  }

  /** @internal */
  mark({ id }: Contract, status: ContractStatus): void {
    this.#store.state.statuses[id] = status;
  }
}
