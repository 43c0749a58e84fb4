// What release 1.0.0 stored on other engines. On any engine, some of these samples have foreign last digits.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import * as library from 'counteroffer';
import * as scenarios from 'counteroffer/scenarios';
import { runTournament } from 'counteroffer/tournaments';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sessionsOf, tournamentOf } from './engines.fixtures.js';

const read = (name) => readFileSync(path.join(import.meta.dirname, 'samples', name), 'utf8');

describe.each(['node-20', 'node-24'])('a version 1 checkpoint from %s', (engine) => {
  const checkpoints = JSON.parse(read(`checkpoints-v1.${engine}.json`));
  const sessions = sessionsOf(library);

  test.each(Object.keys(checkpoints))('resumes with the saved offers, despite %s', (name) => {
    const saved = checkpoints[name].log.map(({ answers }) => answers.at(-1));
    const session = library.resumeSession(checkpoints[name], sessions[name]);
    expect(session.offers.map(({ outcome }) => outcome)).toEqual(saved);
    const again = library.resumeSession(JSON.stringify(session.checkpoint()), sessions[name]);
    const fork = session.fork();
    const result = session.run();
    expect(result.status).toBe('agreement');
    expect([again.run(), fork.run()]).toEqual([result, result]);
  });

  test.each(['a curve with powers', 'ties between outcomes'])(
    'is refused with a curve that is a little off: %s',
    (name) => {
      const strategy = library.parseStrategy('exponential:curve=0.12501');
      const parties = sessions[name].parties.map((party) => ({ ...party, strategy }));
      expect(() => library.resumeSession(checkpoints[name], { ...sessions[name], parties })).toThrow('now answers');
    },
  );
});

describe.each(['node-20', 'bun'])('a version 1 tournament from %s', (engine) => {
  /** A folder with the first game of each scenario, but for the last. */
  function halfPlayed() {
    const out = mkdtempSync(path.join(tmpdir(), 'counteroffer-'));
    onTestFinished(() => rmSync(out, { recursive: true }));
    const lines = read(`tournament-v1.${engine}.jsonl`).split('\n');
    writeFileSync(path.join(out, 'games.jsonl'), `${[0, 1, 3, 5, 7].map((at) => lines[at]).join('\n')}\n`);
    return out;
  }

  test('is finished', async () => {
    const progress = [];
    const onProgress = ({ done }) => progress.push(done);
    await runTournament({ ...tournamentOf(library, scenarios), out: halfPlayed(), onProgress });
    expect([progress[0], progress.at(-1)]).toEqual([4, 10]);
  });

  test.each([0, 1])('is refused if scenario %i is a little off', async (at) => {
    const options = tournamentOf(library, scenarios);
    const changed = tournamentOf(library, scenarios, 0.70001).scenarios[at];
    const run = runTournament({ ...options, scenarios: options.scenarios.with(at, changed), out: halfPlayed() });
    await expect(run).rejects.toThrow(`"${changed.name}" has changed`);
  });
});
