import { centreOf, centreUfun } from '@counteroffer/protocols';
import { defineStrategy, timeBased } from '@counteroffer/sao';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../scenarios/src/scenarios.fixtures.ts';
import { packCentre, unpackCentre } from '../centres/scenario-data.ts';
import { edgeSeats, rotations } from '../centres/seating.ts';
import { loadTournament, readGames } from './read-results.ts';
import { scenarios, scoresOf } from './run-centre-tournament.fixtures.ts';
import { runCentreTournament } from './run-centre-tournament.ts';

const mean = (numbers) => numbers.reduce((sum, it) => sum + it) / numbers.length;

test('over a repetition, every entrant is an edge equally often, and never its own', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: 7 }),
      fc.integer({ min: 1, max: 7 }),
      fc.string(),
      (nEntrants, nEdges, seed) => {
        const turns = Array(nEntrants).fill(0);
        for (const lineup of rotations(nEntrants)) {
          const seats = edgeSeats(lineup, nEdges, seed).filter((seat) => seat !== null);
          expect(new Set([0, ...seats]).size).toBe(seats.length + 1);
          for (const seat of seats) turns[lineup[seat]]++;
        }
        expect(turns).toEqual(turns.map(() => Math.min(nEdges, nEntrants - 1)));
      },
    ),
  );
});

test.each(scenarios)('$name is the same after crossing as data', (scenario) => {
  const tables = ({ centre, edges }) =>
    [centre.ufun.sideUfun([centre.ufun.spaces[0].at(1)]), ...edges.map(({ ufun }) => ufun)].map((ufun) => [
      ufun.reservedValue,
      ...ufun.evaluateAll(),
    ]);
  expect(tables(unpackCentre(JSON.parse(JSON.stringify(packCentre(scenario).data))))).toEqual(tables(scenario));
});

test('a score is half the mean utility as centre and half that as edge, without the fillers', async () => {
  const [out, strategies] = [scratchFolder({}), ['boulware', 'conceder', 'micro', 'lookAhead:strategy=boulware']];
  const result = await runCentreTournament({
    strategies,
    scenarios,
    nSteps: [10, 30],
    repetitions: 2,
    workers: 0,
    out,
  });
  const turns = [];
  for await (const { scenario, players, details } of readGames(out)) {
    turns.push(
      ...details.seats.map((seat, at) => ({
        scenario,
        name: players[seat],
        isCentre: at === 0,
        utility: details.utilities[at],
      })),
    );
  }
  for (const name of strategies) {
    const utilitiesIn = (scenario, isCentre) =>
      turns
        .filter((it) => it.scenario === scenario.name && it.name === name && it.isCentre === isCentre)
        .map((it) => it.utility);
    const [centre, edge] = [true, false].map((isCentre) =>
      mean(scenarios.map((it) => mean(utilitiesIn(it, isCentre)))),
    );
    expect(Object.values(scoresOf(result, name)).map((it) => it.mean)).toEqual(
      [(centre + edge) / 2, centre, edge].map((it) => expect.closeTo(it, 9)),
    );
  }
  expect(await loadTournament(out)).toEqual(result);
});

test('a strategy that throws as a centre is blamed for each session, and plays on as an edge', async () => {
  const flaky = defineStrategy('flaky', (context) =>
    centreOf(context) ? JSON.parse('{') : timeBased().create(context),
  );
  const { ufun } = scenarios[2].centre;
  const centre = { name: 'any', ufun: centreUfun({ kind: 'function', spaces: ufun.spaces, utility: () => 1 }) };
  const result = await runCentreTournament({
    strategies: ['conceder', flaky],
    scenarios: [{ ...scenarios[2], centre }],
  });
  expect(result.faults).toMatchObject([{ name: 'flaky', count: 3 }]);
  expect(scoresOf(result, 'flaky').centre.mean).toBe(0);
  expect(scoresOf(result, 'flaky').edge.mean).toBeGreaterThan(0);
});

test('each session has the time limits anew, and a missed turn is blamed on its party', async () => {
  const seen = [];
  const silent = defineStrategy('silent', ({ nSteps, timeLimit }) => {
    seen.push([nSteps, timeLimit]);
    const never = () => new Promise(() => {});
    return { propose: never, respond: never };
  });
  const options = { scenarios: [scenarios[0]], timeLimit: 60, turnTimeLimit: 0.3, fillers: ['conceder'], pEnd: 0.1 };
  const { faults, ranking } = await runCentreTournament({ ...options, strategies: ['conceder', silent] });
  expect(seen).toEqual(Array(3).fill([Infinity, 60]));
  expect(faults).toContainEqual(expect.objectContaining({ name: 'silent', cause: 'timeout' }));
  expect(scoresOf({ ranking }, 'silent').score.mean).toBe(0);
});

test.each([
  [{ strategies: ['micro'] }, 'two or more'],
  [{ timeLimit: 2, timeBudget: 9 }, 'at least the 10 s'],
  [{ turnTimeLimit: 0 }, 'turnTimeLimit'],
  [{ fillers: ['nobody'] }, 'no strategy "nobody"'],
  [{ strategies: ['micro', 'lookAhead:depth=2'] }, 'no option "depth"'],
  [{ scenarios: [{ name: 'x', profiles: [] }] }, 'loadCentreScenario'],
])('options %# are refused', async (options, message) => {
  await expect(
    runCentreTournament({ strategies: ['micro', 'tough'], scenarios, workers: 0, ...options }),
  ).rejects.toThrow(message);
});
