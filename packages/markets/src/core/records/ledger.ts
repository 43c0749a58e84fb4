import { CounterofferError } from '@counteroffer/core';
import { checkNumber, invalidOption, show, showList } from '@counteroffer/core/internal';
import type { StateHolder } from '../state/state-store.ts';

/** The asset that prices are paid in. Every other asset is a good. */
export const MONEY = 'money';

/** What a holding may fall short of an amount by, as a share of it, and still cover it. */
const ROUNDING = 1e-9;

type Table = Map<string, Map<string, number>>;

export interface LedgerState {
  /** By agent, then asset. */
  readonly holdings: Table;
  /** By asset, then source or sink. */
  readonly flows: Table;
}

/**
 * Who holds how much money and how many goods. Nothing appears or vanishes but through a named source or sink, so an
 * asset's holdings always add up to its flows. A holding may go below zero: whether it may is a rule of the game.
 */
export class Ledger {
  readonly #store: StateHolder<LedgerState>;

  /** @internal */
  constructor(store: StateHolder<LedgerState>) {
    this.#store = store;
  }

  /** Every asset that has ever been created or destroyed. */
  get assets(): string[] {
    return [...this.#store.state.flows.keys()];
  }

  /** @internal Throws unless the agent has an account. */
  expect(agent: string): void {
    this.#account(agent);
  }

  /** How much of the asset an agent holds. */
  holding(agent: string, asset: string): number {
    return this.#account(agent).get(asset) ?? 0;
  }

  /** Whether the agent holds that much, but for rounding. */
  covers(agent: string, asset: string, amount: number): boolean {
    return amount === 0 || this.holding(agent, asset) >= amount * (1 - ROUNDING);
  }

  /** How much of the asset all agents hold together. */
  total(asset: string): number {
    let total = 0;
    for (const account of this.#store.state.holdings.values()) total += account.get(asset) ?? 0;
    return total;
  }

  /** The net amount that has come in through each source; a sink's is negative. */
  flows(asset: string): Record<string, number> {
    return Object.fromEntries(this.#store.state.flows.get(asset) ?? []);
  }

  /** Moves an amount from one agent to another, whether or not the giver holds it. */
  transfer(from: string, to: string, asset: string, amount: number): void {
    checkEntry(asset, amount);
    const giver = this.#account(from);
    const taker = this.#account(to);
    add(giver, asset, -amount);
    add(taker, asset, amount);
  }

  /** Brings an amount into the world from a named source, such as 'harvest'. */
  create(agent: string, asset: string, amount: number, source: string): void {
    checkEntry(asset, amount);
    this.#flow(agent, asset, amount, source);
  }

  /** Takes an amount out of the world into a named sink, such as 'tax'. */
  destroy(agent: string, asset: string, amount: number, sink: string): void {
    checkEntry(asset, amount);
    this.#flow(agent, asset, -amount, sink);
  }

  #flow(agent: string, asset: string, change: number, cause: string): void {
    const account = this.#account(agent);
    if (typeof cause !== 'string') throw invalidOption('The source or sink', 'a name', cause);
    if (change === 0) return;
    const { flows } = this.#store.state;
    if (!flows.has(asset)) flows.set(asset, new Map());
    add(account, asset, change);
    add(flows.get(asset)!, cause, change);
  }

  #account(agent: string): Map<string, number> {
    const { holdings } = this.#store.state;
    const account = holdings.get(agent);
    if (account === undefined) throw unknownAgent(agent, holdings.keys());
    return account;
  }
}

export function unknownAgent(agent: unknown, known: Iterable<string>): CounterofferError {
  return new CounterofferError(
    'invalid-option',
    `The world has no agent ${show(agent)}. It has ${showList([...known])}.`,
  );
}

export function checkGood(label: string, good: unknown): string {
  if (typeof good === 'string' && good !== MONEY) return good;
  throw invalidOption(label, `the name of a good other than "${MONEY}"`, good);
}

function checkEntry(asset: string, amount: number): void {
  if (typeof asset !== 'string') throw invalidOption('The asset', 'a name', asset);
  if (!(Number.isFinite(amount) && amount >= 0)) checkNumber(`The amount of ${show(asset)}`, amount, { min: 0 });
}

function add(amounts: Map<string, number>, key: string, change: number): void {
  amounts.set(key, (amounts.get(key) ?? 0) + change);
}
