// 100 games against a chat server on loopback that takes 100 ms a call: one after another, and all at once. Both are the
// ordinary tournament on one worker, with its start-up, its results file and every offer and message kept.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { randomScenario } from 'counteroffer/scenarios';
import { readGames, runTournament } from 'counteroffer/tournaments';
import { duration, figure, report } from '../report.ts';

const [GAMES, STEPS, CALL_MILLISECONDS] = [100, 10, 100];
const WORDS = 'This is my best offer.';

let calls = 0;
// It keeps to the first offer that the prompt shows, so every game runs to its last step.
const server = createServer(async (request, response) => {
  calls++;
  const [body] = await Promise.all([text(request), setTimeout(CALL_MILLISECONDS)]);
  const [, offer] = /^- (\{.*\}) is worth/m.exec(JSON.parse(body).messages[0].content)!;
  const content = `{"action": "offer", "offer": ${offer}, "message": "${WORDS}"}`;
  response.end(JSON.stringify({ choices: [{ message: { content }, finish_reason: 'stop' }] }));
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const tournament = {
  strategies: ['tough', `chat:stand-in@http://127.0.0.1:${(server.address() as AddressInfo).port}/v1`],
  scenarios: [randomScenario({ seed: 0, issues: [10, 10, 10], reservedValue: 0.1 })],
  repetitions: GAMES / 2,
  selfPlay: false,
  nSteps: STEPS,
  keepOffers: true,
  workers: 1,
};

async function play(label: string, concurrency: number) {
  const out = mkdtempSync(path.join(tmpdir(), 'counteroffer-'));
  try {
    calls = 0;
    const start = performance.now();
    const result = await runTournament({ ...tournament, concurrency, out });
    const seconds = (performance.now() - start) / 1000;
    let transcripts = 0;
    for await (const game of readGames(out)) if (JSON.stringify(game).includes(WORDS)) transcripts++;
    if (transcripts !== GAMES) throw new Error(`Only ${transcripts} games have a transcript.`);
    report(`${result.games} games, ${label}`, duration(seconds), `${figure(calls)} calls`);
    return { result, seconds };
  } finally {
    rmSync(out, { recursive: true });
  }
}

const together = await play(`concurrency ${GAMES}`, GAMES);
const inTurn = await play('one after another', 1);
server.close();
if (!isDeepStrictEqual(together.result, inTurn.result)) throw new Error('The two runs gave different results.');
report('All at once against one after another', `${figure(inTurn.seconds / together.seconds)} ×`);
