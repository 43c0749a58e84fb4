import { checkStrategy } from 'counteroffer/testing';
import { describe, expect, test } from 'vitest';
import { parseStrategy, strategyCatalog } from './catalog.ts';

const RUNS = Number(process.env.FC_RUNS ?? 25);
const seed = process.env.FC_SEED ?? 0;

describe.each(strategyCatalog)('$name', ({ name, create, traits, options }) => {
  test('keeps the laws under its declared traits', () => {
    checkStrategy(create(), { traits, runs: RUNS, seed });
  });

  test('goes by its name', () => {
    expect(parseStrategy(name).name).toBe(name);
  });

  test('takes another name, in text too', () => {
    expect(create({ name: 'mine' }).name).toBe('mine');
    expect(parseStrategy(`${name}:name=0.50`).name).toBe('0.50');
    expect(() => create({ name: '' })).toThrow(`${name}: name must be some text`);
  });

  test('refuses an unknown option, and a bad value for each of its own, by name', () => {
    expect(() => create({ nonsense: 1 })).toThrow(`${name} has no option "nonsense"`);
    for (const option of options) expect(() => create({ [option]: 'nonsense' })).toThrow(option);
  });
});

test.each([
  'timeBased:stochastic=true:curve=0.5:acceptanceCurve=linear:maxAspiration=1.2',
  'naiveTitForTat:rankOnly=true:kindness=0.1:punish=true',
  'naiveTitForTat:stochastic=true:initialConcession=2:kindness=-0.1',
  'niceTitForTat:model=frequency:endgame=1',
  'niceTitForTat:model=zeroSum:endgame=0',
  'niceTitForTat:acceptLast=true',
  'lastOriented:distPower=1:curve=conceder',
  'hybrid:empathy=3:curve=linear',
  'topFraction:fraction=1:stochastic=true:minUtility=0.5',
  'limitedOutcomes:acceptable=2:pAccept=0.5:pEnd=0.1',
])('%s keeps the default laws', (text) => {
  checkStrategy(parseStrategy(text), { runs: RUNS, seed });
});

test.each([
  ['boulwar', /no strategy "boulwar"\. The strategies are boulware, /],
  ['boulware:stochastic', /write "stochastic" as option=value/],
  ['random:pEnd=0.1:pEnd=0.2', /pEnd is set twice/],
  ['boulware:curve=2', /boulware has no option "curve"/],
  ['random:pAccept=0.7:pEnd=0.7', /pAccept \+ pEnd must be/],
])('%s is refused', (text, message) => {
  expect(() => parseStrategy(text)).toThrow(message);
});

test('the strategies of release 1.0.0 keep their positions', () => {
  const released = `boulware linear conceder timeBased aspiration exponential firstOriented lastOriented bestOriented
    additiveFirstFollowing additiveLastFollowing additiveAllFollowing multiplicativeFirstFollowing
    multiplicativeLastFollowing multiplicativeAllFollowing naiveTitForTat niceTitForTat hybrid paretoSeeker tough
    topFraction limitedOutcomes micro random alwaysAccept`.split(/\s+/);
  expect(strategyCatalog.slice(0, released.length).map(({ name }) => name)).toEqual(released);
});
