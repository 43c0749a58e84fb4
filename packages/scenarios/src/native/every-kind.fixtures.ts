const outcome = { size: 'S', count: 2, express: true };
const weights = { size: 0.5, count: 0.3, express: 0.2 };
const additive = (count) => ({
  kind: 'linearAdditive',
  weights,
  values: { size: { S: 1, L: 0 }, count, express: { true: 1, false: 0 } },
});
const line = additive({ kind: 'affine', slope: 0.5, bias: 0.1 });
const table = { kind: 'mapping', default: 0.25, utilities: [[outcome, 1]] };

/** Data that uses every kind and key of the format that `scenarioToData` writes, in the form in which it does. */
export const EVERY_KIND = {
  counteroffer: 2,
  name: 'every kind',
  issues: [
    { name: 'size', kind: 'ordered', values: ['S', 'L'] },
    { name: 'count', kind: 'integer', min: 1, max: 3 },
    { name: 'express', kind: 'categorical', values: [true, false] },
  ],
  profiles: [
    {
      name: 'hurried',
      reservedValue: 0.2,
      discounts: [
        { kind: 'exponential', discount: 0.9, toward: -0.25, factor: 'relativeTime', dynamicReservation: false },
        { kind: 'linear', cost: 0.01, power: 2, factor: 'step', dynamicReservation: true },
      ],
      ...additive({ kind: 'quadratic', a2: 1, a1: -1, bias: 0.5 }),
      bias: -0.5,
      cap: 1.5,
    },
    {
      name: 'unyielding',
      reservedValue: 'Infinity',
      ...additive({
        kind: 'piecewiseLinear',
        points: [
          [1, 0],
          [2.5, 1],
        ],
      }),
    },
    ...[
      { kind: 'polynomial', coefficients: [1, -0.5, 0.25], bias: 0.5 },
      { kind: 'power', exponent: 0.5 },
      { kind: 'exponential', base: 2, rate: -0.5, bias: 1 },
      { kind: 'logarithmic', base: 10, rate: 2, scale: 3, bias: 1 },
      { kind: 'sine', rate: 2, phase: 0.5, scale: 3, bias: 1 },
      { kind: 'gaussian', mean: 2, deviation: 0.5, scale: 3, bias: 1 },
    ].map((curve) => ({ name: curve.kind, ...additive(curve) })),
    {
      name: 'unsure',
      kind: 'probabilistic',
      default: { kind: 'uniform', min: 0, max: 1 },
      utilities: [[outcome, { kind: 'normal', mean: 0.8, deviation: 0.1 }]],
    },
    {
      name: 'rugged',
      kind: 'hyperRectangles',
      aggregate: 'sum',
      divisor: 4,
      bias: 0.1,
      cap: 1,
      rectangles: [
        { bounds: { count: { min: 2, max: 3 }, size: { oneOf: ['L'] } }, utility: 2, weight: 1.5, pays: 'outside' },
        { rectangles: [{ utility: 1 }], aggregate: 'max', weight: 0.5 },
      ],
    },
    { name: 'summed', kind: 'weightedSum', weights: [2, -1], bias: 0.5, parts: [line, table] },
    {
      name: 'ranked',
      kind: 'rankOnly',
      source: { kind: 'nonlinearCombination', combine: 'product', parts: [line, table] },
    },
  ],
};
