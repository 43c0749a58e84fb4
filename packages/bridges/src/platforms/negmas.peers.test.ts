import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { createRng } from '@counteroffer/core';
import { constrain } from '@counteroffer/outcomes';
import { expDiscounted, linearDiscounted, mapping } from '@counteroffer/preferences';
import { createSession, defineStrategy, negotiateAsync, timeBased, tough } from '@counteroffer/sao';
import { createScenario, loadScenario } from '@counteroffer/scenarios';
import { afterAll, describe, expect, test } from 'vitest';
import { tempFiles } from '../../../tournaments/src/files.fixtures.ts';
import { foreignAgent } from '../node/foreign-agent.ts';
import { stopPrograms } from '../node/pool.ts';
import { buying, play, selling } from '../programs.fixtures.ts';
import { UFUNS, valuesOf } from './negmas.fixtures.ts';
import { agent, env, inNegmasFiles, inOwnRunner, NEGMAS_PATH, python, withSeed } from './negmas-peers.fixtures.ts';

const EXAMPLES = path.join(import.meta.dirname, '../../../../docs/examples');
/** NegMAS's repository keeps these beside its source. */
const ANAC = path.join(NEGMAS_PATH.split(path.delimiter)[0], '../tests/data/scenarios/anac');
const SCENARIOS = [
  path.join(EXAMPLES, 'job-offer'),
  ...['y2010/ItexvsCypress', 'y2011/Laptop', 'y2012/FlightBookingB', 'y2015/group2-dinner'].map((it) =>
    path.join(ANAC, it),
  ),
].filter(existsSync);

const AGENTS = `Hybrid LimitedOutcomes Tough TopFraction TimeBased TimeBasedConceding BoulwareTB LinearTB ConcederTB
  Aspiration FirstOfferOrientedTB LastOfferOrientedTB BestOfferOrientedTB AdditiveParetoFollowingTB
  MultiplicativeParetoFollowingTB MultiplicativeLastOfferFollowingTB AdditiveLastOfferFollowingTB
  MultiplicativeFirstFollowingTB AdditiveFirstFollowingTB NaiveTitForTat SimpleTitForTat NiceTitForTat
  Random RandomAlwaysAccepting Nice CAB CAR CAN WAB WAR WAN MiCRO FastMiCRO`
  .split(/\s+/)
  .map((name) => `negmas.sao.${name}Negotiator`);

/** Each party is an `agent` of NegMAS with its `options`, or a `strategy` of ours. */
async function bridged({ space, profiles }, nSteps, parties) {
  const result = await negotiateAsync({
    nSteps,
    parties: parties.map((party, at) => ({
      ufun: profiles[at].ufun,
      strategy: party.strategy ?? withSeed(agent(party.agent, party.options), party.seed ?? 0),
    })),
  });
  const offers = result.offers.map(({ step, party, outcome }) => [step, party, valuesOf(space, outcome)]);
  return { trace: { offers, agreement: valuesOf(space, result.agreement) }, result };
}

/** A party of ours, as NegMAS's runner can seat it: by its moves. */
function replayOf({ trace, result }, seat) {
  const moves = [
    ...trace.offers.filter(([, party]) => party === seat).map(([step, , values]) => [step, values]),
    ...result.acceptances.filter(({ party }) => party === seat).map(({ step }) => [step, 'ACCEPT_OFFER']),
  ];
  return { agent: 'probes.Scripted', options: { moves: moves.sort(([a], [b]) => a - b).map(([, move]) => move) } };
}

describe.skipIf(!NEGMAS_PATH)('NegMAS', () => {
  afterAll(() => stopPrograms());

  test.each(SCENARIOS)(
    'its agents play as in its own mechanism, with each other and with ours, on %s',
    async (folder) => {
      const scenario = await inNegmasFiles(await loadScenario(folder));
      const shift = SCENARIOS.indexOf(folder) + 1;
      const nParties = Math.min(scenario.profiles.length, 3);
      const games = [];
      for (const first of AGENTS.keys()) {
        const nSteps = 20 + first;
        const parties = Array.from({ length: nParties }, (_, at) => ({
          agent: AGENTS[(first + at * shift) % AGENTS.length],
          seed: 1000 * shift + 10 * first + at,
        }));
        games.push({ nSteps, parties, ...(await bridged(scenario, nSteps, parties)) });
        const seat = (first + shift) % 2;
        const mixed = parties.with(1 - seat, parties[0]).with(seat, { strategy: timeBased() });
        const played = await bridged(scenario, nSteps, mixed);
        games.push({ nSteps, parties: mixed.with(seat, replayOf(played, seat)), ...played });
      }
      const theirs = inOwnRunner(scenario, games);
      for (const [at, { parties, trace }] of games.entries()) {
        expect.soft(trace, parties.map((party) => party.agent).join(' and ')).toEqual(theirs[at]);
      }
      expect(games.flatMap(({ trace }) => trace.offers).length).toBeGreaterThan(10 * games.length);
    },
  );

  test('an agent hears the same callbacks, states, history and trace as in its own mechanism', async () => {
    const scenario = await inNegmasFiles(
      createScenario(selling.space, { ufuns: { a: selling, b: buying, c: selling } }),
    );
    const [yes, end] = ['ACCEPT_OFFER', 'END_NEGOTIATION'];
    const scripts = [
      [
        [[9], [8], [7]],
        [[1], [2], [3]],
      ],
      [
        [[9], [8], [7]],
        [[1], yes],
      ],
      [[[9], yes], [[1]]],
      [
        [[9], [8]],
        [[1], end],
      ],
      [[[9], end], [[1]]],
      [
        [[9], yes, [7]],
        [yes, [2], yes],
        [[4], yes, yes],
      ],
      [
        [[9], [8], [7]],
        [yes, yes, [1]],
        [[4], [5], yes],
      ],
    ];
    const file = tempFiles({});
    const partiesOf = (side, script, game) =>
      script.map((moves, at) => ({ agent: 'probes.Scripted', options: { moves, log: file(`${side}-${game}-${at}`) } }));
    inOwnRunner(
      scenario,
      scripts.map((script, game) => ({ nSteps: 3, parties: partiesOf('own', script, game) })),
    );
    for (const [game, script] of scripts.entries()) {
      await bridged(scenario, 3, partiesOf('bridged', script, game));
      for (const at of script.keys()) {
        const [ours, own] = ['bridged', 'own'].map((side) =>
          JSON.parse(readFileSync(file(`${side}-${game}-${at}`), 'utf8')),
        );
        expect.soft(ours, `party ${at} of game ${game}`).toEqual(own);
      }
    }
  });

  const { 'straight lines': line, 'a table': table } = UFUNS;
  const ufuns = {
    ...UFUNS,
    'a constrained space': mapping(
      constrain(table.space, ({ a, b }) => a < b),
      { utilities: ({ a, b }) => a * b },
    ),
    discounts: linearDiscounted(expDiscounted(line, { discount: 0.5, factor: 'relativeTime' }), {
      cost: 0.3,
      power: 2,
      factor: 'step',
    }),
  };
  const quiet = (outcome, data) =>
    defineStrategy('quiet', () => ({ propose: () => ({ outcome, data }), respond: () => 'reject' }));

  test.each(Object.keys(ufuns))('an agent has our utilities at each step, under %s', async (kind) => {
    const ufun = ufuns[kind];
    const rng = createRng(1);
    const outcomes = Array.from({ length: 40 }, () => ufun.space.random(rng));
    const strategy = agent('probes.Valuer', { outcomes: outcomes.map((it) => valuesOf(ufun.space, it)) });
    const parties = [strategy, quiet(outcomes[1], 0)].map((strategy) => ({ ufun, strategy }));
    const offers = (await negotiateAsync({ nSteps: 3, parties })).offers.filter(({ party }) => party === 0);
    expect(offers).toHaveLength(3);
    for (const { step, outcome, data } of offers) {
      const time = { step, relativeTime: (step + 1) / 4, elapsed: 0 };
      expect(outcome).toEqual(outcomes[0]);
      expect(data.utilities).toEqual(outcomes.map((it) => expect.closeTo(ufun.evaluate(it, time), 10)));
      expect(Number(data.reserved.replace('inf', 'Infinity'))).toBe(ufun.reservedValue);
      expect(Number(data.nOutcomes.replace('inf', 'Infinity'))).toBe(Number(ufun.space.cardinality));
    }
  });

  test('text, annotations and names carry over', async () => {
    const { offers } = await negotiateAsync({
      nSteps: 1,
      showNames: true,
      annotation: { market: 'wool' },
      parties: [
        { name: 'Ada', ufun: buying, strategy: quiet({ price: 1 }, 'Would one do?') },
        { name: 'Bo', ufun: selling, strategy: agent('probes.Valuer', { outcomes: [[9]] }), annotation: { cost: 3 } },
      ],
    });
    expect(offers[1].data).toMatchObject({
      heard: { text: 'Would one do?' },
      info: { cost: 3 },
      annotation: { market: 'wool' },
      names: ['Ada', 'Bo'],
    });
  });

  test.each([
    { hideProposer: true, hideAcceptances: true },
    { oneOfferPerStep: true },
    { avoidUltimatum: true },
    { offeringIsAccepting: false },
    { timeLimit: 600 },
    { nSteps: undefined, pEnd: 0.01, seed: 1 },
  ])('an agent concedes to a deal under %j', async (rules) => {
    const result = await play(agent('negmas.sao.LinearTBNegotiator'), rules);
    expect(result.faults).toEqual([]);
    expect(result.agreement.price).toBeGreaterThan(3);
    expect(result.agreement.price).toBeLessThan(7);
  });

  test('an agent plays under seconds alone', async () => {
    const result = await play(agent('negmas.sao.NiceNegotiator'), { nSteps: undefined, timeLimit: 600 });
    expect(result.status).toBe('agreement');
  });

  test('an agent plays on as others join and leave', async () => {
    const session = createSession({
      nSteps: 20,
      dynamicEntry: true,
      parties: [
        { ufun: selling, strategy: agent('negmas.sao.NiceTitForTatNegotiator') },
        { ufun: buying, strategy: tough() },
      ],
    });
    await session.stepAsync();
    session.join({ ufun: buying, strategy: agent('negmas.sao.ConcederTBNegotiator') });
    await session.stepAsync();
    session.leave(1);
    expect((await session.runAsync()).status).toBe('agreement');
  });

  test('options go to the constructor', async () => {
    const priceUnder = async (type) =>
      (await play(foreignAgent(`negmas:negmas.sao.AspirationNegotiator:aspiration_type=${type}`, { python, env })))
        .agreement.price;
    expect(await priceUnder('boulware')).toBeGreaterThan(await priceUnder(0.2));
  });

  test.each([
    ['probes.Prying', {}, /after asking for its partner's ufun.*probes\.py, line \d+/],
    ['negmas.sao.ToughNegotiator', { firm: 1 }, /unexpected keyword argument 'firm'. Its options are/],
    ['negmas.genius.GeniusNegotiator', {}, /only wraps a Java agent/],
    ['negmas.sao.SAOMechanism', {}, /no negotiator for alternating offers/],
    ['negmas.sao.SAOCallNegotiator', {}, /abstract class/],
  ])('%s cannot play, and says why', async (name, options, message) => {
    await expect(play(agent(name, options), { onFault: 'throw' })).rejects.toThrow(message);
  });
});
