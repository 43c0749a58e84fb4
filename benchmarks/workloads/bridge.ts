// The parties do not think, so a step's whole time is what one turn across the bridge costs.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { type AsyncStrategy, defineStrategy, negotiateAsync } from 'counteroffer';
import { foreignAgent, program } from 'counteroffer/bridges';
import { median } from '../measure.ts';
import { pairTables, ufunsOf } from '../problems.ts';
import { duration, figure, report } from '../report.ts';

const TURNS = 2000;
const [WARM_UPS, SAMPLES] = [3, 15];
const SCRIPTS = path.join(import.meta.dirname, '../python');
const { NEGMAS_PYTHON } = process.env;
const python = NEGMAS_PYTHON ?? 'python3';

const [first, second] = ufunsOf(pairTables(3));
const [outcome, counter] = [first!.space.at(0), first!.space.at(1)];
const partner = defineStrategy('firm', () => ({ propose: () => counter, respond: () => 'reject' }));

async function play(strategy: AsyncStrategy): Promise<void> {
  const parties = [
    { ufun: first!, strategy },
    { ufun: second!, strategy: partner },
  ];
  const { offers } = await negotiateAsync({ nSteps: TURNS, parties });
  if (offers.length !== 2 * TURNS) throw new Error(`${strategy.name} did not play to the deadline.`);
}

const echo = spawn(python, [path.join(SCRIPTS, 'echo.py')], { stdio: ['pipe', 'pipe', 'inherit'] });

/** Of lines as long as a turn's request. */
function roundTrips(): Promise<void> {
  const line = `${'x'.repeat(350)}\n`;
  return new Promise((resolve) => {
    let left = TURNS;
    echo.stdout.removeAllListeners('data').on('data', () => (--left > 0 ? echo.stdin.write(line) : resolve()));
    echo.stdin.write(line);
  });
}

const plain = program([python, path.join(SCRIPTS, 'firm_party.py')], { options: { outcome } });
const negmas = foreignAgent('negmas:firm_negotiator.Firm', { python, cwd: SCRIPTS, options: { outcome } });
const tasks = [
  { label: 'A bare round trip through pipes', run: roundTrips },
  { label: 'A turn of a plain Python program', run: () => play(plain) },
  ...(NEGMAS_PYTHON ? [{ label: 'A turn of a NegMAS agent', run: () => play(negmas) }] : []),
].map((task) => ({ ...task, seconds: [] as number[] }));

// They take turns, so that all meet the same noise.
for (let sample = -WARM_UPS; sample < SAMPLES; sample++) {
  for (const { run, seconds } of tasks) {
    const start = performance.now();
    await run();
    if (sample >= 0) seconds.push((performance.now() - start) / 1000 / TURNS);
  }
}
echo.stdin.end();

const bare = median(tasks[0]!.seconds);
for (const { label, seconds } of tasks) report(label, duration(median(seconds)), `${figure(median(seconds) / bare)} ×`);
