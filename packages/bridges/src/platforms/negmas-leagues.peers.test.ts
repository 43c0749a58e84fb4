import { spawnSync } from 'node:child_process';
import { categorical, outcomeSpace } from '@counteroffer/outcomes';
import { randomUfunPair } from '@counteroffer/preferences';
import { createScenario } from '@counteroffer/scenarios';
import { afterAll, describe, expect, test } from 'vitest';
import { runTournament } from '../../../tournaments/src/index.ts';
import { gamesIn, tempFolder } from '../../../tournaments/src/runs.fixtures.ts';
import { stopPrograms } from '../node/pool.ts';
import { valuesOf } from './negmas.fixtures.ts';
import { agent, env, inNegmasFiles, inOwnRunner, NEGMAS_PATH, python, withSeed } from './negmas-peers.fixtures.ts';

/** The leagues' entries are compared too, if `NEGMAS_PATH` or the interpreter has them. */
const hasEntries = spawnSync(python, ['-c', 'import anl_agents'], { env: { ...process.env, ...env } }).status === 0;
const entries = (year, names) => (hasEntries ? [[year, names.map((name) => `anl_agents.anl${year}.${name}`)]] : []);

const FIELDS = [
  [2024, ['probes.Considerate', 'negmas.sao.AspirationNegotiator']],
  [2026, ['probes.Counting', 'negmas.sao.AspirationNegotiator']],
  ...entries(2024, ['takafam.Shochan', 'team_moto.UOAgent', 'carc.CARCAgent', 'teamkb.AgentKB']),
  ...entries(2026, ['team_20462.MAIN_AGENT', 'team_21353.MAIN_AGENT', 'team_21589.MAIN_AGENT']),
];

describe.skipIf(!NEGMAS_PATH)("NegMAS's leagues", () => {
  afterAll(() => stopPrograms());

  test.each(FIELDS)('in %i, %j get the deals and scores of its own tournaments', async (league, names) => {
    const issue = (size) => categorical([...'abcdef'].slice(0, size));
    const space = outcomeSpace({ x: issue(5), y: issue(6), z: issue(4) });
    const [a, b] = randomUfunPair(space, { seed: league, reservedValues: [0.2, 0.3] });
    const { folder, ...scenario } = await inNegmasFiles(createScenario(space, { ufuns: { a, b } }));
    const strategies = names.map((name, seed) => ({ ...withSeed(agent(name), seed), name }));
    const [out, nSteps] = [tempFolder(), 30];
    await runTournament({ league, strategies, scenarios: [scenario], nSteps, repetitions: 1, out });

    const ours = await gamesIn(out);
    const seated = (players) => players.map((name) => ({ agent: name, seed: names.indexOf(name) }));
    const games = ours.map(({ players }) => ({ league, nSteps, parties: seated(players) }));
    const theirs = inOwnRunner({ folder, ...scenario }, games, 'league_runner.py');
    for (const [at, { players, details, scores, faults }] of ours.entries()) {
      expect
        .soft([faults, valuesOf(scenario.space, details.agreement)], `${players}`)
        .toEqual([[], theirs[at].agreement]);
      for (const score of league === 2024 ? ['utility'] : ['utility', 'accuracy', 'leagueScore']) {
        const expected = theirs[at][score].map((value) => expect.closeTo(value, 9));
        expect
          .soft(
            scores.map((seat) => seat[score]),
            `${players}: ${score}`,
          )
          .toEqual(expected);
      }
    }
    expect(ours.filter(({ details }) => details.agreement).length).toBeGreaterThan(1);
    if (league === 2026) expect(Math.max(...ours.map(({ scores }) => scores[0].accuracy))).toBeGreaterThan(0.5);
  });
});
