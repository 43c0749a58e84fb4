import { createRng } from '@counteroffer/core';
import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { randomUfunPair } from '@counteroffer/preferences';
import fc from 'fast-check';
import { centreUfun, dinnersScenario, jobHuntScenario, negotiateWithEdges, targetQuantityScenario } from './index.ts';

const space = outcomeSpace({ x: integer(0, 3) });

function onPairs(create) {
  return ({ seed, nEdges }) => {
    const pairs = Array.from({ length: nEdges }, (_, at) =>
      randomUfunPair(space, { seed: `${seed} ${at}`, reservedRange: [0, 0.5] }),
    );
    const ufun = create(
      pairs.map(([own]) => own),
      createRng(seed),
    );
    return { centre: { ufun }, edges: pairs.map(([, other]) => ({ ufun: other })) };
  };
}

export const GENERATORS = {
  max: jobHuntScenario,
  targetQuantity: targetQuantityScenario,
  dinners: dinnersScenario,
  linear: onPairs((ufuns, rng) =>
    centreUfun({ kind: 'linear', ufuns, weights: ufuns.map(() => 0.1 + rng.next()), reservedValue: rng.next() / 2 }),
  ),
  function: onPairs((ufuns, rng) =>
    centreUfun({
      kind: 'function',
      spaces: ufuns.map(() => space),
      utility: (deals) => rng.stream(JSON.stringify(deals)).next(),
    }),
  ),
};

export const scenarios = (kinds = Object.keys(GENERATORS), mostEdges = 4) =>
  fc
    .record({ kind: fc.constantFrom(...kinds), seed: fc.nat(), nEdges: fc.integer({ min: 1, max: mostEdges }) })
    .map(({ kind, ...options }) => GENERATORS[kind](options));

/** `edge` is one strategy for all, or a list. */
export const seated = ({ centre, edges }, strategy, edge) => ({
  centre: { ...centre, strategy },
  edges: edges.map((it, at) => ({ ...it, strategy: edge[at] ?? edge })),
});

export const play = (scenario, centre, edge, rules = {}) =>
  negotiateWithEdges({ nSteps: 20, ...rules, ...seated(scenario, centre, edge) });
