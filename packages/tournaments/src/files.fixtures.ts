import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that lasts as long as the test. */
export function tempFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'counteroffer-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function tempModule(source, name = 'player.mjs') {
  return tempFiles({ [name]: source })(name);
}

/** A module whose strategy offers at random and rejects, and has the given methods besides or instead. */
export function strategyModule(name, methods, preamble = '') {
  const negotiator = `{ propose: () => space.random(rng), respond: () => 'reject', ${methods} }`;
  return tempModule(
    `${preamble}\nexport default { name: '${name}', create: ({ space, rng, party, partyNames }) => (${negotiator}) };`,
  );
}

/** A folder of these files. Gives a function from a name in it to its path. */
export function tempFiles(files) {
  const folder = tempFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return (name) => path.join(folder, name);
}
