import { continuous, integer, outcomeSpace } from '@counteroffer/outcomes';
import { describe, expect, test } from 'vitest';
import { scenarioFromData, scenarioToData } from '../browser.ts';
import { utilitiesOf } from '../samples.fixtures.ts';
import { difference, readFolder, through } from '../scenarios.fixtures.ts';
import { Scope } from './scope.ts';

const domainOf = (...issues) => `type: CartesianOutcomeSpace\nissues: [${issues.join(', ')}]`;
const X = '{name: x, type: ContinuousIssue, values: [0.5, 4]}';
const N = '{name: n, type: ContiguousIssue, values: [1, 3]}';
const C = '{name: c, type: CategoricalIssue, values: [a, b]}';
const read = (profile, ...issues) => readFolder({ 'domain.yml': domainOf(...issues), 'p.yml': profile });
const additive = (...funs) => `{type: LinearAdditiveUtilityFunction, values: [${funs.map((it) => `{${it}}`)}]}`;
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 12));
const TABLE = '{type: TableFun, mapping: {a: 1, b: 0}}';

async function expectToStayData(scenario) {
  expect(difference(scenarioFromData(JSON.parse(JSON.stringify(scenarioToData(scenario)))), scenario)).toBe(0);
  expect(difference(await through(scenario), scenario)).toBe(0);
}

describe('value functions', () => {
  const bell = (x, center, sigma) => Math.exp(-(((x - center) / sigma) ** 2) / 2);
  const CURVES = [
    ['type: PolynomialFun, coefficients: [1, 0.5, -1], bias: 2', (x) => 2 + x + 0.5 * x ** 2 - x ** 3],
    ['type: ExponentialFun, tau: 0.5', (x) => Math.exp(x / 2)],
    ['type: ExponentialFun, tau: -1, base: 2, bias: 1', (x) => 1 + 2 ** -x],
    ['type: LogFun, tau: 1', Math.log],
    ['type: LogFun, tau: 2, base: 10, scale: 3, bias: 1', (x) => 1 + 3 * Math.log10(2 * x)],
    ['type: SinFun', Math.sin],
    ['type: CosFun, multiplier: 2, phase: 1, amplitude: 3, bias: 4', (x) => 4 + 3 * Math.cos(2 * x + 1)],
    ['type: GaussianFun, center: 2, sigma: 0.5, scale: 2, bias: 1', (x) => 1 + 2 * bell(x, 2, 0.5)],
  ];
  const POINTS = [0.5, 1, 2, 2.5, 3, 4];

  test.each([
    ...CURVES,
    [
      'type: TrapezoidalFun, start: 1, rise_end: 1, fall_start: 2, end: 3',
      (x) => (x < 1 || x > 3 ? 0 : Math.min(1, 3 - x)),
    ],
    ['type: BiasedFun, fun: {type: SinFun}, bias: 2, normalize: false, issue: null', (x) => 2 + Math.sin(x)],
    [
      'type: AggregatingFun, funs: [{type: SinFun}, {type: IdentityFun}], weights: [2, 3]',
      (x) => 2 * Math.sin(x) + 3 * x,
    ],
    [
      'type: MultiModalGaussianFun, centers: [1, 3], sigmas: [1, 2], scales: [2, 1], weights: [1, 3], bias: 1',
      (x) => 1 + 2 * bell(x, 1, 1) + 3 * bell(x, 3, 2),
    ],
    [
      'type: MultiModalTrapezoidalFun, starts: [0, 3], rise_ends: [1, 3], fall_starts: [1, 5], ends: [2, 6], biases: [1, 0]',
      (x) => 1 + Math.max(0, 1 - Math.abs(x - 1)) + Number(x >= 3),
    ],
  ])('scores an interval by %s', async (fun, formula) => {
    const scenario = await read(additive(fun, TABLE.slice(1, -1)), X, C);
    const [{ ufun }] = scenario.profiles;
    expect(POINTS.map((x) => ufun.evaluate({ x, c: 'b' }))).toEqual(near(POINTS.map(formula)));
    await expectToStayData(scenario);
  });

  test.each(CURVES)('writes %s back as a formula', async (fun) => {
    const scenario = await read(additive(fun), X);
    expect(difference(await through(scenario, { format: 'negmas' }), scenario)).toBe(0);
    await expect(through(scenario, { format: 'geniusweb' })).rejects.toThrow('tabulateScenario');
  });
});

describe('ufuns', () => {
  const line = (slope) => additive(`type: LinearFun, slope: ${slope}`, 'type: ConstFun, bias: 0');
  const rectangles = (rest) => `{type: HyperRectangleUtilityFunction, ${rest}}`;
  const factor = (fun) => `{type: GLAUtilityFunction, factors: [[[1, 0], {${fun}}, 2]], bias: 1}`;

  // The outcomes are (1, a), (1, b), (2, a) and so on.
  test.each([
    ['{type: ConstUtilityFunction, value: 2}', [2, 2, 2, 2, 2, 2]],
    [
      `{type: WeightedUtilityFunction, weights: [0.25, 0.75], ufuns: [${line(4)}, ${line(2)}]}`,
      [2.5, 2.5, 5, 5, 7.5, 7.5],
    ],
    [
      rectangles('outcome_ranges: [{0: [1, 3]}, null], utilities: [2, 1], weights: [3, 1], bias: 1'),
      [2, 2, 8, 8, 2, 2],
    ],
    [rectangles('outcome_ranges: [{0: [1, [2, .inf]], c: b}, {0: [1, 2]}], utilities: [1, 9]'), [0, 1, 0, 0, 0, 1]],
    [rectangles(`outcome_ranges: [{1: [a]}], utilities: [${line(2)}]`), [2, 0, 4, 0, 6, 0]],
    [rectangles('outcome_ranges: [{5: 1}], utilities: [1], ignore_issues_not_in_input: true'), [0, 0, 0, 0, 0, 0]],
    [`{type: GLAUtilityFunction, factors: [[[1], ${TABLE}, 2], [n, {type: IdentityFun}]]}`, [3, 1, 4, 2, 5, 3]],
    [
      factor('type: TableMultiFun, mapping: {[a, 1]: 1, [a, 2]: 2, [a, 3]: 3, [b, 1]: 4, [b, 2]: 5, [b, 3]: 6}'),
      [3, 9, 5, 11, 7, 13],
    ],
    [
      `{type: PAUtilityFunction, values: [{type: IdentityFun}, ${TABLE}], terms: [[2, [2, 1]], [1, [0, 0]]]}`,
      [3, 1, 9, 1, 19, 1],
    ],
    [
      `{type: GPAUtilityFunction, factors: [[[1], ${TABLE}], [[0], {type: IdentityFun}]], terms: [[1, [1, 1]]], bias: 1}`,
      [2, 1, 3, 1, 4, 1],
    ],
  ])('reads %s', async (profile, utilities) => {
    const scenario = await read(profile, N, C);
    expect(utilitiesOf(scenario)).toEqual(utilities);
    await expectToStayData(scenario);
  });

  test.each([
    ['type: LinearMultiFun, slope: [1, 2]', 10],
    ['type: AffineMultiFun, slope: [1, 2], bias: 3', 13],
    ['type: BilinearMultiFun, a: 1, b: 2, c: 3', 46],
    ['type: QuadraticMultiFun, linear: [1, 0], quadratic: [0, 2], interactions: [1]', 34],
    ['type: PolynomialMultiFun, terms: [[2, [-1, 2]], [1, [0, 0]]]', 5.5],
    ['type: ProductMultiFun, powers: [0.5, 2], scale: 2', 36],
  ])('reads a factor of %s', async (fun, atFourAndThree) => {
    const scenario = await read(factor(fun), N, X);
    expect(scenario.profiles[0].ufun.evaluate({ n: 3, x: 4 })).toBeCloseTo(1 + 2 * atFourAndThree, 12);
    await expectToStayData(scenario);
  });

  test('leaves out the ends of a range of an interval', async () => {
    const [{ ufun }] = (await read(rectangles('outcome_ranges: [{0: [1, 2]}], utilities: [1]'), X)).profiles;
    expect([1, 1.000001, 1.999999, 2].map((x) => ufun.evaluate({ x }))).toEqual([0, 1, 1, 0]);
  });

  test("a weighted sum has its own reserved value, and not its parts'", async () => {
    const profile =
      '{type: WeightedUtilityFunction, ufuns: [{type: ConstUtilityFunction, value: 1, reserved_value: 1}]}';
    expect((await read(profile, N)).profiles[0].ufun.reservedValue).toBe(-Infinity);
  });

  test.each([
    [`{type: WeightedUtilityFunction, weights: [1, 2], ufuns: [${line(1)}]}`, 'weights must have 1 number, but has 2'],
    [
      `{type: WeightedUtilityFunction, ufuns: [{type: ExpDiscountedUFun, discount: 0.5, ufun: ${line(1)}}]}`,
      'ufuns[0] is discounted',
    ],
    [rectangles('outcome_ranges: [{2: 1}], utilities: [1]'), 'must be the position, from 0, of one of the issues'],
    [rectangles('outcome_ranges: [{1: z}], utilities: [1]'), 'must be a value of issue "c"'],
    [rectangles('outcome_ranges: [null], utilities: [1, 2]'), 'utilities has 2, for 1 outcome range'],
    [factor('type: TableMultiFun, mapping: {[a, 1]: 1}'), 'must score each of the 6 combinations'],
    [additive('type: LogFun, tau: -1', 'type: ConstFun'), 'issue "n"'],
    [additive('type: LambdaFun', 'type: ConstFun'), 'is "LambdaFun", which cannot be read'],
  ])('refuses %s', async (profile, message) => {
    await expect(read(profile, N, C)).rejects.toThrow(message);
  });

  test.each([
    [integer(1, 60_000), 400, 'would score 24,060,000 values'],
    [continuous(0, 1), 2_000_000, 'more than 2,000,000 terms'],
  ])('refuses one more part than the memory can hold, %#', (x, count, message) => {
    expect(() => new Scope(outcomeSpace({ x }), { file: 'p.yml', count }).additive([[]])).toThrow(message);
  });
});

describe('keys', () => {
  const LINE = additive('type: LinearFun, slope: 1');
  const withKey = (key) => LINE.replace('{', `{${key}, `);

  test.each([
    [withKey('reservation_value: 2'), N, 'reservation_value', 'reserved_value'],
    [withKey('weight: [2]'), N, 'weight', 'weights'],
    [additive('type: AffineFun, slope: 1, bais: 1'), N, 'values[0].bais', 'bias'],
    [`{type: ExpDiscountedUFun, discont: 0.5, ufun: ${LINE}}`, N, 'discont', 'discount'],
    [`{type: WeightedUtilityFunction, ufuns: [${withKey('Bias: 1')}]}`, N, 'ufuns[0].Bias', 'bias'],
    [LINE, N.replace('name', 'nmae'), 'issues[0].nmae', 'name'],
  ])('refuses a misspelt key in %s over %s', async (profile, issue, path, meant) => {
    const message = await read(profile, issue).catch((error) => error.message);
    expect(message).toContain(`${path} is not known here.`);
    expect(message).toContain(`Did you mean "${meant}"?`);
  });

  test('refuses a bias that a value function does not have', async () => {
    await expect(read(additive('type: IdentityFun, bias: 1'), N)).rejects.toThrow('values[0].bias is not known here');
  });

  test('allows those that NegMAS writes', async () => {
    const profile = withKey('id: a, name: p, path: null, stability: 2047, reserved_outcome: null, outcome_space: null');
    expect(utilitiesOf(await read(profile, N.replace('type', 'n_values: 3, __python_class__')))).toEqual([1, 2, 3]);
  });

  test('counts a value that stands twice once', async () => {
    expect(utilitiesOf(await read(additive(TABLE.slice(1, -1)), C.replace('b]', 'b, a]')))).toEqual([1, 0]);
  });
});

describe("a profile's own space", () => {
  const M = N.replace('n,', 'm,');
  const over = (issues, body) => `{outcome_space: {${domainOf(...issues).replace('\n', ', ')}}, ${body}}`;
  const FIRST = 'type: LinearUtilityFunction, weights: [1, 0]';
  const worth = ({ profiles }) => profiles.map(({ ufun }) => ufun.evaluate({ n: 3, m: 1 }));

  test.each([
    FIRST,
    `type: ExpDiscountedUFun, discount: 0.9, ufun: {${FIRST}}`,
    'type: LinearAdditiveUtilityFunction, weights: [1, 0], values: [{type: IdentityFun}, {type: SinFun}]',
    'type: MappingUtilityFunction, mapping: {[3, 1]: 3, [1, 3]: 1}, default: 0',
    'type: HyperRectangleUtilityFunction, outcome_ranges: [{0: 3}], utilities: [2], bias: 1',
    'type: PAUtilityFunction, values: [{type: IdentityFun}, {type: SinFun}], terms: [[1, [1, 0]]]',
  ])('sets the order of the lists of %s', async (body) => {
    expect(worth(await readFolder({ 'a.yml': over([N, M], body), 'b.yml': over([M, N], body) }))).toEqual([3, 1]);
  });

  test('may be that of the ufun inside a discount', async () => {
    const inside = (issues) => `{type: ExpDiscountedUFun, ufun: ${over(issues, FIRST)}}`;
    expect(worth(await readFolder({ 'a.yml': inside([N, M]), 'b.yml': inside([M, N]) }))).toEqual([3, 1]);
  });

  test.each([[[N, X]], [[N, M.replace('3', '4')]], [[N, M.replace('Contiguous', 'Continuous')]]])(
    'is refused if it has the other issues %j',
    async (issues) => {
      const files = { 'a.yml': over([N, M], FIRST), 'b.yml': over(issues, FIRST) };
      await expect(readFolder(files)).rejects.toThrow(/b.yml.*differs from the space of "a.yml" in issue "m"/);
    },
  );

  test.each([
    [[M, N], 1, 'in another order'],
    [[N, M.replace('3', '4')], 3, 'differs from the space of "domain.yml" in issue "m"'],
  ])('beside a domain file, is told of if it has %j', async (issues, utility, message) => {
    const scenario = await read(over(issues, FIRST), N, M);
    expect(worth(scenario)).toEqual([utility]);
    expect(scenario.selection.notes).toMatchObject([{ kind: 'ignored', message: expect.stringContaining(message) }]);
  });
});
