import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { counteroffer, run } from '../command-line.fixtures.ts';
import { SCENARIOS, tempFolder } from './tournament.fixtures.ts';

async function results() {
  const out = tempFolder();
  const flags = '--strategies boulware,linear --steps 9 --workers 0 --keep-offers scenario=job-offer,player=linear';
  await counteroffer('tournament', ...SCENARIOS, ...flags.split(' '), '--out', out);
  return (...args) => counteroffer('replay', out, ...args);
}

test('lists the games, and shows one as run does', async () => {
  const [replay, page] = [await results(), path.join(tempFolder(), 'game.html')];
  expect((await replay()).out).toMatch(
    /^ +0 +job-offer +boulware, boulware +\w+\n +1 +job-offer +boulware, linear +\w+ +kept$/m,
  );

  for (const [game, strategies, how] of [
    ['1', 'boulware,linear', 'from its kept offers'],
    ['0', 'boulware', 'played again, to the same end'],
  ]) {
    const { out } = await replay(...SCENARIOS, '--game', game, '--workers', '0', '--report', page);
    const remark = `Game ${game} (9 steps), ${how}.`;
    expect(out).toBe(`${(await run(SCENARIOS[0], '--strategies', strategies, '--steps', '9')).out}\n${remark}\n`);
    expect(readFileSync(page, 'utf8')).toContain(remark);
  }
});

test('--json has the offers and the end that run gives', async () => {
  const replay = await results();
  const ran = await run(SCENARIOS[0], '--strategies', 'boulware,linear', '--steps', '9', '--json');
  const { offers, agreement, utilities, parties, reason, nSteps } = JSON.parse(ran.out);
  const replayed = JSON.parse((await replay(SCENARIOS[0], '--game', '1', '--json')).out);
  expect(replayed).toMatchObject({ isKept: true, offers, agreement, utilities, parties, reason, nSteps });
  expect((await replay('--game', '1')).err).toContain("Name the game's scenario");
});
