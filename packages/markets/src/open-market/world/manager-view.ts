import { checkNumber, checkOptions, invalidOption, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import { MOST_MONEY } from '../../core/negotiation/term-choices.ts';
import { WHOLE } from '../../core/terms.ts';
import { insuranceRate } from '../finance/insurer.ts';
import type { Market } from '../market/market.ts';
import type { Member } from '../market/member.ts';
import type { Factory } from '../production/factory.ts';
import type { Contract } from '../trade/records.ts';
import type { LoanRequest, ManagedFactory, ManagerView, TraderView } from '../trade/view.ts';
import { type Commons, traderView } from './trader-view.ts';

const READINGS = [
  'wallet',
  'loans',
  'balance',
  'totalBalance',
  'hiddenMoney',
  'storage',
  'hiddenStorage',
  'maxStorage',
  'room',
  'jobs',
  'commands',
] as const;
const QUERIES = ['stock', 'hiddenStock', 'snapshot'] as const;
const ACTS = ['schedule', 'hideMoney', 'unhideMoney', 'hide', 'unhide'] as const;

export function managerView(commons: Commons, member: Member): ManagerView {
  const { market, bank, insurer, payments } = commons;
  const { id } = member;
  const factory = market.factories.get(id)!;

  /** The world's own copy, so that an altered one changes nothing. */
  function own(contract: Contract): Contract {
    if (market.stateOf(id).contracts.includes(contract?.id)) return market.contracts.at(contract.id);
    throw invalidOption('The contract', 'one of its own', contract);
  }

  function quoteLoan(request: LoanRequest) {
    checkOptions('A request for a loan', request, ['amount', 'nInstallments', 'startDay']);
    const { amount, nInstallments = market.rules.nInstallments, startDay = market.day } = request;
    return bank.quote(id, {
      amount: checkNumber("A loan's amount", amount, { above: 0, max: MOST_MONEY }),
      nInstallments: checkNumber("A loan's nInstallments", nInstallments, POSITIVE_INTEGER),
      startDay: checkNumber("A loan's startDay", startDay, { ...WHOLE, min: market.day }),
    });
  }

  /** Runs an act that moves its money, and tells it of that. */
  function transact<T>(name: string, run: () => T): T {
    market.world.expectUnfinished(`view.${name}`);
    return member.act(() => {
      const result = run();
      payments.notify();
      return result;
    });
  }

  const added: Omit<ManagerView, keyof TraderView> = {
    plant: factory.plant,
    factory: managed(factory, market),
    get creditRating() {
      return market.stateOf(id).creditRating;
    },
    insuranceRate(risk, day = market.day) {
      checkNumber('view.insuranceRate: day', day, WHOLE);
      if ('id' in Object(risk)) return insurer.rateFor(id, own(risk as Contract), day);
      const { partner, deliveryDay } = Object(risk);
      checkNumber('view.insuranceRate: deliveryDay', deliveryDay, WHOLE);
      const breachLevels = partner === undefined ? 0 : market.stateOf(partner).breachLevels;
      return insuranceRate(market.rules, { breachLevels, signedOn: null, deliveryDay }, day);
    },
    insure: (contract) => transact('insure', () => insurer.sell(id, own(contract))),
    quoteLoan,
    borrow: (request) =>
      transact('borrow', () => {
        const loan = quoteLoan(request);
        if (loan !== null) bank.lend(id, loan);
        return loan;
      }),
  };
  member.watchedProducts = new Set([...factory.plant.inputs, ...factory.plant.outputs]);
  return Object.defineProperties(traderView(commons, member), Object.getOwnPropertyDescriptors(added)) as ManagerView;
}

/** Only these members: the factory itself would let a manager step it, or receive money from nowhere. */
function managed(factory: Factory, { world }: Market): ManagedFactory {
  const act =
    (name: (typeof ACTS)[number]) =>
    (...given: unknown[]) => {
      world.expectUnfinished(`view.factory.${name}`);
      return Reflect.apply(factory[name], factory, given);
    };
  const methods = Object.fromEntries([
    ...QUERIES.map((name) => [name, factory[name].bind(factory)]),
    ...ACTS.map((name) => [name, act(name)]),
  ]);
  for (const name of READINGS) Object.defineProperty(methods, name, { get: () => factory[name], enumerable: true });
  return Object.freeze(methods) as unknown as ManagedFactory;
}
