import { CENTRE_GENERATOR_NAMES } from '@counteroffer/scenarios/internal';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../scenarios/src/scenarios.fixtures.ts';
import { DINNERS, QUANTITIES, SHOP, space, tableUfun } from './folders.fixtures.ts';
import { listCentreScenarios, loadCentreScenario } from './index.ts';
import { CENTRE_GENERATORS } from './list-centre-scenarios.ts';

const load = (files, options) => loadCentreScenario(scratchFolder(files), options);
const edited = (files, name, from, to) => ({ ...files, [name]: files[name].replace(from, to) });
const asLinear = (more) => edited(SHOP, 'center.yml', 'MaxCenterUFun', `LinearCombinationCenterUFun\n${more}`);

test('a folder that names no issues takes them from its tables, and its edges by number', async () => {
  const { centre, edges, notes } = await load(SHOP);
  expect([centre.name, ...edges.map(({ name }) => name), notes]).toEqual(['shop', 'mill2', 'mill10', []]);
  expect(centre.ufun.evaluate([{ issue1: '2' }, { issue1: '2' }])).toBe(0.6);
  expect(edges.map(({ ufun }) => [ufun.reservedValue, ufun.evaluate({ issue1: '2' })])).toEqual([
    [0.1, 0.4],
    [0.2, 0.7],
  ]);
});

test('a mean takes its weights, and notes what it has to assume', async () => {
  const { centre, notes } = await load(asLinear('weights: [3, 1]\nallow_partial_agreements: false'));
  expect([
    centre.ufun.evaluate([{ issue1: '2' }, { issue1: '1' }]),
    centre.ufun.evaluate([{ issue1: '1' }]),
    notes,
  ]).toEqual([0.625, 0, []]);
  expect((await load(asLinear(''))).notes).toEqual([
    expect.stringContaining('here they are equal'),
    expect.stringContaining('-inf'),
  ]);
});

test('edges that name their spaces find their places', async () => {
  const [small, large] = [space('Size', '[s]'), space('Size', '[l]')];
  const { edges } = await load({
    'center.yml': `type: MaxCenterUFun\nreserved_value: 0\noutcome_spaces: [${small}, ${large}]\nside_ufuns: [${tableUfun('s: 1')}, ${tableUfun('l: 1')}]`,
    'edges/a.yml': tableUfun('l: 1', `outcome_space: ${large}`),
    'edges/b.yml': tableUfun('s: 1', `outcome_space: ${small}`),
  });
  expect(edges.map(({ name }) => name)).toEqual(['b', 'a']);
});

test.each([
  ['as the league writes it', QUANTITIES],
  ['from a spreadsheet', { ...QUANTITIES, 'center.csv': '\ufeffTotals\r\n\r\nValue;Quantity\r\n0,5;2\r\n1;3\r\n' }],
  ['in the evaluator', { ...edited(QUANTITIES, 'center.yml', /$/, '\n  values: { 2: 0.5, 3: 1 }'), 'center.csv': '' }],
])('a table of quantities is read %s, and code is only noted', async (_, files) => {
  const { centre, notes } = await load(files);
  const utilities = [
    ['1', '1'],
    ['1', '2'],
    ['2', '2'],
  ].map((deals) => centre.ufun.evaluate(deals.map((Quantity) => ({ Quantity }))));
  expect([utilities, notes]).toEqual([[0.5, 1, -0.1], [expect.stringContaining('"tq_center.py" is not run')]]);
});

test.each([
  DINNERS,
  edited(DINNERS, 'center.yml', /$/, '\n  days: [Sat, Fri]\n  values:\n    (1, 0): 0.7\n    (1,  1): 0.3'),
])('table %# of dinners goes by the names of the days', async (files) => {
  const { ufun } = (await load(files)).centre;
  expect([['Sat'], ['Fri'], ['Fri', 'Sat']].map((days) => ufun.evaluate(days.map((Day) => ({ Day }))))).toEqual([
    0.7, 0, 0.3,
  ]);
});

test.each([
  [
    edited(SHOP, 'center.yml', 'n_edges: 2', 'n_edges: 3'),
    /center\.yml, line 4: n_edges is 3, but edges holds 2 files/,
  ],
  [edited(SHOP, 'center.yml', 'MaxCenter', 'MeanSMCenter'), /line 2: type is .* cannot be read/],
  [edited(SHOP, 'center.yml', 'n_edges', 'n_egdes'), /line 4: .*Did you mean "n_edges"/],
  [edited(SHOP, 'edges/mill2.yml', '0.4', 'much'), /mill2\.yml, line 1: .*must be a finite number/],
  [edited(SHOP, 'edges/mill2.yml', '0.4', '!!python/object/apply:os.getcwd []'), /mill2\.yml, line 1: the tag/],
  [{ ...SHOP, 'edges/mill2.yml': 'a: 1' }, /mill2\.yml: this is not a ufun/],
  [
    edited(QUANTITIES, 'center.yml', 'TargetEvaluator', 'Mine'),
    /evaluator\.type is "tq_center\.Mine", which cannot be read/,
  ],
  [edited(QUANTITIES, 'center.yml', /evaluator:.*/s, 'evaluator: __CLOUDPICKLE_START__:gAW'), /it is Python code/],
  [edited(QUANTITIES, 'center.csv', '3, 1', '2, 1'), /center\.csv, line 3: "2" has another value above/],
  [edited(QUANTITIES, 'center.csv', '3, 1', '2.5, 1'), /line 3: this entry needs a whole number/],
  [edited(QUANTITIES, 'center.csv', '3, 1', '3,'), /line 3: this entry has no value/],
  [edited(DINNERS, 'center.csv', 'Fri', 'Fry'), /line 1: there is no column "Fri"/],
  [{ ...DINNERS, 'center.csv': 'Fri,Sat,Sun,value\n0,0,1,1' }, /column "Sun" is not one of the days/],
  [{ 'center.yml': SHOP['center.yml'] }, /is no centre's scenario/],
])('fault %# is located', async (files, message) => {
  await expect(load(files)).rejects.toThrow(message);
});

test('folders are searched, twins go by their paths, and generators by their text', async () => {
  const within = (folder) => Object.entries(SHOP).map(([name, text]) => [`${folder}/${name}`, text]);
  const root = scratchFolder(Object.fromEntries(['a/shop', 'b/shop', 'store'].flatMap(within)));
  const names = (await listCentreScenarios([root, 'generated:dinners:count=2:seed=3'])).map(({ name }) => name);
  expect(names).toEqual([
    expect.stringMatching(/a\/shop$/),
    expect.stringMatching(/b\/shop$/),
    'store',
    'dinners-3-0001',
    'dinners-3-0002',
  ]);
  await expect(listCentreScenarios(`${root}/store/edges`)).rejects.toThrow("holds no centre's scenario");
});

test('the readers of other scenarios know the names of these generators', () => {
  expect(CENTRE_GENERATORS.map(({ name }) => name)).toEqual(CENTRE_GENERATOR_NAMES);
});
