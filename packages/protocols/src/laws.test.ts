import { micro, timeBased } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { adapted, cab, greedyVoter, parseProtocol, protocolCatalog, tauStrategyCatalog, war } from './index.ts';
import { testLaws } from './laws.fixtures.ts';

const SEATINGS = [
  ['alternatingOffers', micro()],
  ['bargaining', micro()],
  ['bargaining:offering=unique:combine=any', cab()],
  ['bargaining:offering=tau', cab()],
  ['tau', war()],
  ['tau:acceptance=every', adapted({ strategy: timeBased({ stochastic: true }) })],
  ['veto', greedyVoter()],
  ['hillClimbing', greedyVoter()],
];

for (const [name, strategy] of SEATINGS) testLaws(name, parseProtocol(name), { strategy });

test('the laws cover the catalogue, and a name reads back as itself', () => {
  const names = SEATINGS.map(([name]) => name);
  expect(new Set(names.map((name) => name.split(':')[0]))).toEqual(new Set(protocolCatalog.map(({ name }) => name)));
  expect(names.map((name) => parseProtocol(name).name)).toEqual(names);
  expect(parseProtocol('tau:name=mine').name).toBe('mine');
});

test.each([
  ['auction', 'There is no protocol "auction". The protocols are alternatingOffers, bargaining, tau'],
  ['tau:acceptance=twice', 'tau: acceptance must be one of'],
  ['bargaining:combine=most', 'bargaining: combine must be one of'],
  ['alternatingOffers:hideProposer=2', 'alternatingOffers: hideProposer must be true or false'],
  ['veto:script=a', 'veto: script must be an array'],
  ['hillClimbing:steps=3', 'hillClimbing has no option "steps"'],
])('%s is refused', (text, message) => {
  expect(() => parseProtocol(text)).toThrow(message);
});

test('the catalogue makes the strategies for TAU by name', () => {
  const names = ['cab', 'can', 'car', 'wab', 'wan', 'war', 'adapted(boulware)'];
  expect(tauStrategyCatalog.map((entry) => entry.create().name)).toEqual(names);
  expect(tauStrategyCatalog.at(-1).create({ strategy: 'micro', accept: 'own' }).name).toBe('adapted(micro)');
});
