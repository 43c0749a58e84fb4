import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { emptyFolder, ROOT } from './consumer.fixtures.ts';
import { node24 } from './node-24.fixtures.ts';

const urlOf = (file) => JSON.stringify(pathToFileURL(path.join(ROOT, file)).href);

/** Saves into the folder that it is given, or resumes from it, and prints the offers and the count of stored games. */
const SCRIPT = `
import { readFileSync, writeFileSync } from 'node:fs';
import * as library from ${urlOf('dist/index.js')};
import * as scenarios from ${urlOf('dist/scenarios.js')};
import { runTournament } from ${urlOf('dist/tournaments.js')};
import { sessionsOf, tournamentOf } from ${urlOf('packages/release/engines.fixtures.js')};

const [mode, out] = process.argv.slice(2);
const counts = [];
await runTournament({ ...tournamentOf(library, scenarios), out, onProgress: ({ done }) => counts.push(done) });
const offers = Object.entries(sessionsOf(library)).map(([name, options]) => {
  const file = out + '/' + name + '.json';
  if (mode === 'resume') return library.resumeSession(readFileSync(file), options).offers;
  const session = library.createSession(options);
  session.run();
  writeFileSync(file, JSON.stringify(session.checkpoint()));
  return session.offers;
});
console.log(JSON.stringify({ offers, stored: counts[0] }));
`;

const { run, write } = emptyFolder();

test.each([
  ['this Node', 'Node 24'],
  ['Node 24', 'this Node'],
])('what is saved on %s resumes on %s', (from, to) => {
  write('engines.mjs', SCRIPT);
  const play = (engine, mode) =>
    JSON.parse(run(engine === 'Node 24' ? node24() : process.execPath, 'engines.mjs', mode, from));
  const { offers } = play(from, 'save');
  expect(play(to, 'resume')).toEqual({ offers, stored: 10 });
});
