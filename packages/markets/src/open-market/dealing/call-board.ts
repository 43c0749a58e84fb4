import { CounterofferError } from '@counteroffer/core';
import { checkChoice, checkNumber, checkOptions, invalidOption, showCount } from '@counteroffer/core/internal';
import { checkIssues, endsOf, FULL_TERMS } from '../../core/negotiation/term-choices.ts';
import { undrafted } from '../../core/state/state-store.ts';
import { SIDES } from '../../core/terms.ts';
import type { Market } from '../market/market.ts';
import type { Member } from '../market/member.ts';
import { lookUp } from '../production/checks.ts';
import { type Call, type CallSpec, ISSUES } from '../trade/calls.ts';
import { DailyLimit } from './daily-limit.ts';
import { CallSpaces } from './spaces.ts';

/** The calls for proposals that are up. */
export class CallBoard {
  readonly spaces: CallSpaces;
  /** By manager. */
  readonly limit = new DailyLimit(10_000);
  readonly #market: Market;

  constructor(market: Market) {
    this.#market = market;
    this.spaces = new CallSpaces(market.rules.moneyResolution);
  }

  filter(matches: (call: Call) => boolean): Call[] {
    const found: Call[] = [];
    for (const record of this.#market.state.calls.values()) {
      const call = undrafted(record);
      if (matches(call)) found.push(call);
    }
    return found;
  }

  /** The board's own copy, so that an altered one changes nothing; `undefined` if it is down. */
  find(call: Call): Call | undefined {
    if (typeof call?.id !== 'number') throw invalidOption('The call', 'one from the board', call);
    return undrafted(this.#market.state.calls.get(call.id));
  }

  /** A bankrupt's call is never put up. */
  publish({ id: publisher, role }: Member, spec: CallSpec): Call {
    const market = this.#market;
    // An earlier call will do.
    checkOptions<Partial<Call>>('view.publish', spec, ['side', 'product', ...ISSUES, 'id', 'publisher']);
    const side = checkChoice('view.publish: side', spec.side, SIDES);
    const product = lookUp('view.publish: product', market.products, spec.product).name;
    const issues = checkIssues('view.publish', spec, FULL_TERMS);
    checkNumber('view.publish: the last deliveryDay', endsOf(issues.deliveryDay)[1], { min: market.day });
    this.spaces.of(issues);
    if (role === 'manager' && !this.limit.admits(publisher)) {
      throw new CounterofferError('too-large', `A manager may publish ${showCount(this.limit.most)} calls a day.`);
    }
    const call = Object.freeze({ id: market.state.nCalls++, publisher, side, product, ...issues });
    if (market.isBankrupt(publisher)) return call;
    market.statistics.add('calls');
    market.state.calls.set(call.id, call);
    market.world.board.pin('calls', call);
    // One who hears of it early may cause it to be taken down.
    for (const member of this.#watchers(call)) if (this.find(call) !== undefined) member.tell('onNewCall', call);
    return call;
  }

  /** Takes down those that match. */
  removeAll(matches: (call: Call) => boolean): void {
    for (const call of this.filter(matches)) this.remove(call);
  }

  remove(call: Call): void {
    const { state, world } = this.#market;
    if (!state.calls.delete(call.id)) return;
    world.board.unpin('calls', call);
    for (const member of this.#watchers(call)) member.tell('onCallRemoved', call);
  }

  #watchers({ publisher, product }: Call): Member[] {
    return this.#market.members.filter(({ id, watchedProducts }) => id !== publisher && watchedProducts.has(product));
  }
}
