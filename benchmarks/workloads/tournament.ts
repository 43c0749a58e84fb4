// The same games on two workers and on one, start-up and the results file included. GAMES=1e6 plays a million.
// EARLIER_RELEASE names the folder of another built release, which then plays them too, by turns with this one.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import * as ownScenarios from 'counteroffer/scenarios';
import * as ownTournaments from 'counteroffer/tournaments';
import { median } from '../measure.ts';
import { duration, figure, report } from '../report.ts';

const TURNS = 3;
const strategies = ['boulware', 'linear', 'conceder', 'tough', 'micro', 'naiveTitForTat'];
const seeds = Array.from({ length: 10 }, (_, seed) => seed);
const repetitions = Math.ceil(Number(process.env.GAMES ?? 1e5) / (seeds.length * strategies.length ** 2));
const own = { ...ownScenarios, ...ownTournaments };

async function play(label: string, { randomScenario, runTournament }: typeof own, workers: number) {
  const scenarios = seeds.map((seed) => randomScenario({ seed, issues: [10, 10, 10], reservedValue: 0.1 }));
  const out = mkdtempSync(path.join(tmpdir(), 'counteroffer-'));
  try {
    const start = performance.now();
    const result = await runTournament({ strategies, scenarios, repetitions, nSteps: 100, workers, out });
    const seconds = (performance.now() - start) / 1000;
    const games = `${result.games.toLocaleString('en')} games, ${label}`;
    report(games, duration(seconds), `${figure(result.games / seconds)} a second`);
    return { result, seconds, bytes: statSync(path.join(out, 'games.jsonl')).size };
  } finally {
    rmSync(out, { recursive: true });
  }
}

const two = await play('two workers', own, 2);
report('  peak memory, without the workers', `${figure((process.resourceUsage().maxRSS * 1024) / 1e6)} MB`);
report('  results file', `${figure(two.bytes / 1e6)} MB`);
const one = await play('one worker', own, 1);
if (!isDeepStrictEqual(one.result, two.result)) throw new Error('One worker and two gave different results.');
report('Two workers against one', `${figure(one.seconds / two.seconds)} ×`);

const folder = process.env.EARLIER_RELEASE;
if (folder) {
  const load = (name: string) => import(pathToFileURL(path.resolve(folder, `dist/${name}.js`)).href);
  const earlier = { ...(await load('scenarios')), ...(await load('tournaments')) };
  const ratios: number[] = [];
  for (let turn = 0; turn < TURNS; turn++) {
    const before = await play('the earlier release', earlier, 2);
    if (!isDeepStrictEqual(before.result, two.result)) throw new Error('The two releases gave different results.');
    ratios.push((await play('this release', own, 2)).seconds / before.seconds);
  }
  report("This release's time against the earlier's", `${figure(median(ratios))} ×`, ratios.map(figure).join(', '));
}
