// What the README shows and says of its example is what happens.
import { readFileSync } from 'node:fs';
import { dealmaker, negotiate, paretoSeeker, timeBased } from 'counteroffer';
import { analyze } from 'counteroffer/analysis';
import { loadScenario } from 'counteroffer/scenarios';
import { expect, test } from 'vitest';
import { JOB_OFFER, run } from '../packages/cli/src/command-line.fixtures.ts';

const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
const [, flags] = /^npx counteroffer run \S+job-offer (.*)/m.exec(readme);

test('the command ends as shown', async () => {
  const [, shown] = /^```text\n(.*?)^```/ms.exec(readme);
  expect((await run(JOB_OFFER, ...flags.split(' '))).out.slice(-shown.length)).toBe(shown);
});

test('pnpm start runs the same', () => {
  const { scripts } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect(scripts.start.split('job-offer ')[1]).toBe(flags);
});

test('the deadline is no lucky one', async () => {
  const ufuns = (await loadScenario(JOB_OFFER)).profiles.map(({ ufun }) => ufun);
  const { judge } = analyze(ufuns);
  const [from, to] = /every deadline from (\d+) to (\d+) steps/.exec(readme).slice(1).map(Number);
  const deadlines = Array.from({ length: to - from + 1 }, (_, at) => from + at);
  const missesOf = (...strategies) => {
    const parties = ufuns.map((ufun, at) => ({ ufun, strategy: strategies[at] }));
    return deadlines.filter((nSteps) => judge(negotiate({ parties, nSteps }).agreement).distance.pareto > 0);
  };
  expect(missesOf(paretoSeeker(), dealmaker())).toEqual([]);
  expect(missesOf(timeBased(), timeBased()).length).toBeGreaterThan(deadlines.length / 2);
});
