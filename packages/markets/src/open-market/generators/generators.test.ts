import { describe, expect, test } from 'vitest';
import { checkConfig } from '../config/check-config.ts';
import { generateChainMarket } from './chain.ts';
import { generateRandomMarket } from './random.ts';

const SEEDS = [1, 2, 3, 4, 5];
const ends = (numbers) => [Math.min(...numbers), Math.max(...numbers)];

test.each([generateChainMarket, generateRandomMarket])('%o is fixed by its seed, and survives JSON', (generate) => {
  const config = generate({ seed: 1, nDays: 5 });
  expect(JSON.parse(JSON.stringify(config))).toEqual(generate({ seed: 1, nDays: 5 }));
  expect(config).not.toEqual(generate({ seed: 2, nDays: 5 }));
});

describe('a chain', () => {
  test('turns each product into the next, at prices that follow from costs', () => {
    const { catalog, factories, rules } = checkConfig(generateChainMarket({ nLevels: 2, nFactories: 1, runCost: 3 }));
    expect(factories.map(({ plant }) => [plant.inputs, plant.outputs, plant.nLines])).toEqual([
      [['p0'], ['p1'], 10],
      [['p1'], ['p2'], 10],
    ]);
    // 1.15 × (1 + 3) and 1.15 × (4.6 + 3), rounded down.
    expect(catalog.products.map(({ catalogPrice }) => catalogPrice)).toEqual([1, 4.5, 8.5]);
    expect(rules).toMatchObject({ hasBank: false, signingDelay: 0 });
  });

  test("has the league's settings, under those that are given", () => {
    const rules = { societyFine: 0.5, signingDelay: undefined };
    const config = generateChainMarket({ league: true, nConsumers: 60, rules });
    expect(config.rules).toMatchObject({ signingDelay: 1, societyFine: 0.5, premiumPerDay: 0.1, hasBank: false });
    expect(ends(config.consumers.map(({ horizon }) => horizon))).toEqual([10, 15]);
    expect(ends(config.consumers[0].demands[0].quantity)).toEqual([0, 4]);
    expect(ends(config.factories.flatMap(({ profiles }) => profiles.map(({ cost }) => Math.floor(cost))))).toEqual([
      1, 3,
    ]);
  });

  test('can have equal lines', () => {
    const nCosts = (equalLines) =>
      new Set(generateChainMarket({ equalLines }).factories[0].profiles.map(({ cost }) => cost)).size;
    expect([nCosts(true), nCosts(false)]).toEqual([1, 10]);
  });
});

describe('a random market', () => {
  /** How far below its process's level each input lies. */
  function drops(bias) {
    return SEEDS.flatMap((seed) => {
      const { products, processes } = generateRandomMarket({ seed, bias, nFactories: 1, nDays: 1 });
      const level = ({ product }) => products.find(({ name }) => name === product).level;
      return processes.flatMap(({ inputs, outputs }) => inputs.map((input) => level(outputs[0]) - level(input)));
    });
  }

  test('takes inputs from earlier levels, and with more bias from the level below', () => {
    const [none, half, all] = [0, 0.6, 1].map(drops);
    const older = (list) => list.filter((drop) => drop > 1).length / list.length;
    expect([Math.min(...none), older(all)]).toEqual([1, 0]);
    expect(older(half)).toBeGreaterThan(0.1);
    expect(older(half)).toBeLessThan(older(none));
  });

  test.each(SEEDS)('is sound, and has only raw and made products (seed %d)', (seed) => {
    const options = {
      seed,
      small: true,
      nOutputs: [1, 2],
      inputAt: [0, 0.9],
      outputAt: [0.1, 1],
      nProcessesPerLine: 2,
    };
    const { catalog, factories } = checkConfig(generateRandomMarket(options));
    const made = new Set(catalog.processes.flatMap(({ outputs }) => outputs.map(({ product }) => product)));
    expect(catalog.products.filter(({ name }) => !made.has(name)).map(({ level }) => level)).toEqual([0, 0, 0]);
    for (const { plant } of factories) expect(new Set(plant.profiles.map(({ process }) => process)).size).toBe(2);
  });

  test('prices a unit at its inputs and its run, with the margin', () => {
    const options = { nMiddleLevels: 0, nProcesses: 1, nInputs: 2, rawPrice: 3, runCost: [1, 3], outputQuantity: 2 };
    const { products } = generateRandomMarket({ small: true, ...options });
    expect(products.at(-1).catalogPrice).toBeCloseTo(((2 * 3 + 2) * 1.15) / 2);
  });
});

test.each([
  [generateChainMarket, { nLevels: 0 }, 'nLevels must be'],
  [generateChainMarket, { runCost: [4, 1] }, 'runCost must be'],
  [generateChainMarket, { nSteps: 3 }, 'no option "nSteps"'],
  [generateChainMarket, { rules: { delay: 1 } }, 'no option "delay"'],
  [generateChainMarket, { nFactories: 2000, nLevels: 100 }, 'traders'],
  [generateChainMarket, { nFactories: 1000, lines: 2000 }, 'profiles'],
  [generateRandomMarket, { inputAt: [0, 1] }, 'inputAt must be below 1'],
  [generateRandomMarket, { nMiddleLevels: 18, bias: 1 }, 'Lower nMiddleLevels'],
])('impossible settings %# are refused by name', (generate, options, message) => {
  expect(() => generate(options)).toThrow(message);
});
