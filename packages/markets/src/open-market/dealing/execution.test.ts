import { describe, expect, it } from 'vitest';
import { DEAR, IRON_SALE, play, smallWorld } from '../world/markets.fixtures.ts';

/** Executes one sale of iron on day 1. */
function execute(rules, changes, sale, prepare = () => {}) {
  const small = smallWorld(rules, changes);
  prepare(small, small.world.enter({ ...IRON_SALE, ...sale }));
  play(small.world, 2);
  const { status, quantity, breaches } = small.news.bob.findLast((told) => 'breaches' in told);
  const wallets = [small.ann.factory.wallet, small.bob.factory.wallet];
  return {
    ...small,
    status,
    quantity,
    wallets,
    breaches: breaches.map(({ kind, agent, level }) => [kind, agent, level]),
  };
}

describe('an execution', () => {
  it('fines a short seller, for the buyer and for society, and trades the rest', () => {
    expect(execute({}, { rules: { victimFine: 0.25 } }, { quantity: 10, penalty: 0.25 })).toMatchObject({
      status: 'breached',
      quantity: 5,
      breaches: [['product', 'ann', 0.5]],
      wallets: [100 + 25 - 12.5 - 2.5, 100 - 25 + 12.5],
    });
    expect(execute({}, { rules: { ignorePenalties: true } }, { quantity: 10, penalty: 1 }).wallets).toEqual([
      122.5, 75,
    ]);
  });

  it('counts a party that refuses as having nothing', () => {
    const refusing = { confirmExecution: () => false };
    expect(execute({ ann: refusing })).toMatchObject({
      quantity: 0,
      breaches: [
        ['refusal', 'ann', 1],
        ['product', 'ann', 1],
      ],
      wallets: [98, 100],
    });
    expect(execute({ bob: refusing })).toMatchObject({
      quantity: 0,
      breaches: [
        ['refusal', 'bob', 1],
        ['money', 'bob', 1],
      ],
      wallets: [100, 100],
    });
  });

  it('sells a short buyer whole units, unless the seller declines', () => {
    const poor = { bob: { wallet: 12 } };
    expect(execute({}, poor)).toMatchObject({ quantity: 2, breaches: [['money', 'bob', 0.4]], wallets: [110, 2] });
    expect(execute({ ann: { confirmPartial: () => false } }, poor)).toMatchObject({ quantity: 0, wallets: [100, 12] });
  });

  it('lets the insurer stand in for the partner', () => {
    const rules = { premium: 0.1, premiumPerBreach: 1, societyFine: 0 };
    const insure = ({ bob }, contract) =>
      expect([bob.insure(contract), bob.insure(contract)]).toMatchObject([{ premium: 4 }, { premium: 4 }]);
    const { bob, wallets, world } = execute({}, { rules }, { quantity: 8 }, insure);
    expect([bob.factory.stock('iron'), wallets, world.ledger.holding('insurer', 'iron')]).toEqual([8, [125, 56], -3]);
    expect(bob.insuranceRate({ partner: 'ann', deliveryDay: 5 })).toBe(0.1 + 3 / 8);
    expect(bob.insuranceRate({ partner: 'ann', deliveryDay: 2 })).toBeNull();
  });

  it('delivers after the delays, even into a full store', () => {
    const transfers = [];
    const bob = (view) => ({ onTransfer: ({ asset, amount }) => transfers.push([view.day, asset, amount]) });
    const { world, ann, wallets } = execute(
      { bob },
      { bob: { maxStorage: 1 }, rules: { transportDelay: 2, transferDelay: 1 } },
    );
    play(world, 2);
    expect([wallets[0], ann.factory.wallet]).toEqual([100, 120]);
    expect(transfers).toEqual([
      [1, 'money', -20],
      [3, 'iron', 4],
    ]);
  });

  it('finds a seller short that hides its goods while the buyer is asked about a loan', () => {
    let seller = null;
    const bob = { confirmLoan: () => seller.factory.hide('iron', 5) > 0 };
    const changes = { bob: { wallet: 0 }, rules: { creditLimit: null } };
    const { breaches } = execute({ bob }, changes, {}, ({ ann }) => {
      seller = ann;
    });
    expect(breaches).toEqual([['product', 'ann', 1]]);
  });
});

describe('a renegotiation', () => {
  const agenda = {
    immediateQuantity: 5,
    immediateUnitPrice: [1, 4],
    laterQuantity: 3,
    laterUnitPrice: 2,
    laterDeliveryDay: 4,
  };
  const willing = (sign) => ({ renegotiate: () => ({ utility: (terms) => sign * terms.immediateUnitPrice }) });
  const short = { quantity: 8 };

  it('trades on its own terms and signs for later; the breach is not published, but the fine stays paid', () => {
    const { world, ...outcome } = execute(
      { ann: willing(1), bob: { ...willing(-1), agendaFor: () => agenda } },
      {},
      short,
    );
    expect(outcome).toMatchObject({ status: 'executed', quantity: 5, wallets: [100 - 1.5 + 12.5, 100 - 12.5] });
    expect(world.breaches).toEqual([]);
    expect(world.contracts.list('signed')).toMatchObject([
      { seller: 'ann', quantity: 3, unitPrice: 2, deliveryDay: 4 },
    ]);
  });

  it('asks the victim for an agenda first, then the perpetrator, and needs both', () => {
    const asked = [];
    const asking = (id) => ({ agendaFor: () => asked.push(id) && agenda });
    expect(execute({ ann: { ...asking('ann'), ...willing(1) }, bob: asking('bob') }, {}, short).status).toBe(
      'breached',
    );
    expect(asked).toEqual(['bob', 'ann']);
  });

  it('is left out if the rules say so, or its agenda is for a day that has come', () => {
    const parties = (own) => ({ ann: willing(1), bob: { ...willing(-1), agendaFor: () => own } });
    expect(execute(parties(agenda), { rules: { renegotiation: false } }, short).status).toBe('breached');
    const { status, world } = execute(parties({ ...agenda, laterDeliveryDay: [1, 4] }), {}, short);
    expect([status, world.faults[0].message]).toEqual([
      'breached',
      expect.stringContaining('the first laterDeliveryDay'),
    ]);
  });
});

describe('a bankruptcy', () => {
  it('sells the stock, pays the creditor, voids contracts with compensation and ends all dealing', () => {
    const told = [];
    const ann = { confirmLoan: () => false, onRequest: () => DEAR };
    const changes = { ann: { wallet: 0, storage: { ore: 30 } }, rules: { creditLimit: null, negotiationSpeed: 1 } };
    const bob = {
      onBankruptcy: (id) => told.push(id),
      onFailure: ({ partner }) => told.push(`failed with ${partner}`),
    };
    const call = { side: 'sell', product: 'iron', quantity: 1, deliveryDay: 7, unitPrice: [1, 9] };
    const small = execute({ ann, bob }, changes, {}, ({ world, ann, bob }) => {
      world.enter({ ...IRON_SALE, deliveryDay: 6, quantity: 8 });
      bob.negotiate(ann.publish(call), { utility: ({ unitPrice }) => -unitPrice });
    });
    // Of 30, the gap of 2 goes to the buyer, half of the 28 left is compensation, and 2 is the fine.
    expect(small.wallets).toEqual([12, 116]);
    expect(small.news.bob).toContainEqual({ day: 1, status: 'voided', compensation: 14 });
    expect(told).toEqual(['ann', 'failed with ann']);
    expect(small.bob.negotiate(small.ann.publish(call), DEAR)).toBe(false);
    expect([small.bob.calls(), small.world.result.bankruptcies]).toEqual([[], [{ day: 1, factory: 'ann' }]]);
  });
});
