// Puts scml's faults back into our agents, to show that they are what sets our scores apart from its own.
import { bestDeal } from '../single-deal.ts';

const seeing = (view, changes) =>
  new Proxy(view, { get: (_, key) => changes[key] ?? view[key]?.bind?.(view) ?? view[key] });

function ignoresItsDeals(create, view) {
  const rules = create(view);
  return { ...rules, onAgreement: (contract, partner) => rules.onAgreement({ ...contract, quantity: 0 }, partner) };
}

function ignoresItsDealsAndAcceptsByPosition(create, view) {
  const { answer, ...rules } = create(
    seeing(view, { needs: () => view.today.exogenousInput.quantity + view.today.exogenousOutput.quantity }),
  );
  const acceptancesFirst = (a, b) => Number(b === 'accept') - Number(a === 'accept');
  return { ...rules, answer: (negotiations) => answer(negotiations).toSorted(acceptancesFirst) };
}

function sharesWithFinishedPartners(create, view) {
  const negotiations = [
    ...view.suppliers.map(() => ({ side: 'buy' })),
    ...view.consumers.map(() => ({ side: 'sell' })),
  ];
  return create(seeing(view, { negotiations }));
}

function refusesAllAfterOneDeal(create, view) {
  const rules = create(view);
  let isDone = false;
  return {
    ...rules,
    onAgreement() {
      isDone = true;
    },
    isAcceptable: (negotiation) => !isDone && rules.isAcceptable(negotiation),
    counter: (negotiation) => (isDone && negotiation.offer !== null ? 'end' : bestDeal(view, negotiation)),
  };
}

/** Such an offer is illegal, and ends its negotiation. */
function buysInTheSellingRange(create, view) {
  return view.level === 0 ? create(view) : { propose: () => 'end' };
}

const FAULTS = {
  greedy: ignoresItsDeals,
  greedySync: ignoresItsDealsAndAcceptsByPosition,
  randDist: sharesWithFinishedPartners,
  equalDist: sharesWithFinishedPartners,
  greedySingleAgreement: refusesAllAfterOneDeal,
  singleAgreementRandom: refusesAllAfterOneDeal,
  singleAgreementAspiration: buysInTheSellingRange,
};

export function withFaultsOfScml(agent) {
  const fault = FAULTS[agent.name];
  return fault ? { name: agent.name, create: (view) => fault(agent.create, view) } : agent;
}
