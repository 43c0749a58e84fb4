import { loadScenario } from '@counteroffer/scenarios';
import { loadTournament, readGames, runTournament } from '@counteroffer/tournaments';
import { expect, test } from 'vitest';
import {
  built,
  eventually,
  linesIn,
  SCENARIOS,
  slowModule,
  strategyModule,
  tempFolder,
} from './tournament.fixtures.ts';

test('after kill -9, the same command resumes, and a second one on the folder is refused', async () => {
  const command = [
    'tournament',
    ...SCENARIOS,
    '--strategies',
    `micro,random,${slowModule()}`,
    '--repetitions',
    60,
    '--json',
  ];
  const [whole, out] = [tempFolder(), tempFolder()];
  const expected = await built(...command, '--out', whole, '--workers', 8).finished;

  const first = built(...command, '--out', out, '--workers', 1);
  await eventually(() => expect(linesIn(out).length).toBeGreaterThan(20));
  first.kill('SIGSTOP');
  expect((await built(...command, '--out', out).finished).err).toContain('Another tournament');
  await first.kill();
  const kept = linesIn(out);
  expect(kept.length).toBeLessThan(1080);

  const resumed = await built(...command, '--out', out).finished;
  expect(resumed.err).toContain(`Resuming: ${kept.length} of 1080`);
  expect(resumed.out).toBe(expected.out);
  expect(linesIn(out).slice(0, kept.length)).toEqual(kept);
  expect(linesIn(out).sort()).toEqual(linesIn(whole).sort());
});

test('stopped after 5 of 12 games, one of which hung, a new process plays only the other 7', async () => {
  // With this seed, it hangs in one game.
  const moody = strategyModule('moody', 'onStart() { console.log("playing"); if (rng.int(12) === 0) for (;;); }');
  const [out, stopper] = [tempFolder(), new AbortController()];
  const stopped = runTournament({
    ...{ strategies: ['tough', moody], scenarios: [await loadScenario(SCENARIOS[0])], selfPlay: false },
    ...{ nSteps: 2, repetitions: 6, seed: 13, timeBudget: 1, workers: 1, out, signal: stopper.signal },
    onProgress: ({ done }) => done === 5 && stopper.abort(new Error('enough')),
  });
  await expect(stopped).rejects.toThrow('enough');
  const games = [];
  for await (const { details, faults, scores } of readGames(out)) {
    games.push(`${details.status}: ${faults.map(({ cause }) => cause)}`);
    expect(scores).toMatchObject(Array(2).fill({ advantage: 0, agreementRate: 0 }));
  }
  expect(games.sort()).toEqual(['forfeit: timeout', ...Array(4).fill('timedOut: ')]);

  const settings = ['--no-self-play', '--steps', 2, '--repetitions', 6, '--seed', 13, '--time-budget', 1, '--json'];
  const command = ['tournament', SCENARIOS[0], '--strategies', `tough,${moody}`, ...settings];
  const resumed = await built(...command, '--out', out).finished;
  expect(resumed.err.match(/playing/g)).toHaveLength(7);
  expect(resumed.out).toBe((await built(...command).finished).out);
  expect(JSON.parse(resumed.out)).toMatchObject(await loadTournament(out));
});
