// A tournament of NegoLog's agents here and in NegoLog's own runner, which has one worker. Each side starts its Python,
// imports the agents and writes its results.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { stopPrograms } from 'counteroffer/bridges';
import { loadScenario } from 'counteroffer/scenarios';
import { runTournament } from 'counteroffer/tournaments';
import { processorSeconds } from '../processor-time.ts';
import { python } from '../python.ts';
import { compare } from '../report.ts';

const { NEGOLOG_PATH, PYTHON = 'python3' } = process.env;
if (!NEGOLOG_PATH) {
  console.log("  Skipped. Set NEGOLOG_PATH to NegoLog's checkout, and PYTHON to a Python that has its requirements.");
  process.exit();
}
const checkout = path.resolve(NEGOLOG_PATH.split(path.delimiter)[0]!);
process.env.PYTHONPATH = NEGOLOG_PATH;

const agents = ['AgentGG', 'Atlas3Agent', 'HardHeaded', 'HybridAgent', 'MICROAgent', 'PonPokoAgent'];
const domains = ['5', '9'];
const nSteps = 200;

const start = performance.now();
const input = { checkout, agents, domains, nSteps };
const { facts: theirs, stop } = (await python<{ games: number; processor: number }>('negolog', input, PYTHON))!;
await stop();
const theirSeconds = (performance.now() - start) / 1000;

async function play(workers: number): Promise<void> {
  const out = mkdtempSync(path.join(tmpdir(), 'counteroffer-'));
  try {
    const folders = domains.map((name) => path.join(checkout, 'domains', `domain${name}`));
    const { games, faults } = await runTournament({
      strategies: agents.map((name) => `negolog:agents.${name}`),
      scenarios: await Promise.all(folders.map((folder) => loadScenario(folder))),
      selfPlay: false,
      python: PYTHON,
      nSteps,
      workers,
      out,
    });
    if (faults.length > 0) throw new Error(`Some games failed: ${JSON.stringify(faults)}`);
    if (games !== theirs.games) throw new Error(`We played ${games} games, and NegoLog ${theirs.games}.`);
  } finally {
    stopPrograms();
    rmSync(out, { recursive: true });
  }
}

for (const workers of [1, 2]) {
  const start = performance.now();
  const processor = await processorSeconds(() => play(workers));
  const seconds = (performance.now() - start) / 1000;
  compare(`${theirs.games} games, workers: ${workers}`, seconds, { "NegoLog's runner": theirSeconds });
  if (processor) compare('The same in processor time', processor, { "NegoLog's runner": theirs.processor });
}
