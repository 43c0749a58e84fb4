import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { loadScenario, writeScenario } from '@counteroffer/scenarios';
import { tempFiles } from '../../../tournaments/src/files.fixtures.ts';
import { foreignAgent } from '../node/foreign-agent.ts';

export const { NEGMAS_PATH = '', PYTHON: python = 'python3' } = process.env;
const HELPERS = path.join(import.meta.dirname, '../../peers/negmas');
export const env = { PYTHONPATH: [NEGMAS_PATH, HELPERS].join(path.delimiter), PYTHONHASHSEED: '0' };

export const agent = (name, options = {}) => foreignAgent(`negmas:${name}`, { python, env, options });

export const withSeed = (strategy, seed) => ({
  name: strategy.name,
  create: (context) => strategy.create({ ...context, rng: { int: () => seed } }),
});

/** Each side reads the same files with its own reader. */
export async function inNegmasFiles(scenario) {
  const files = await writeScenario(scenario, { format: 'negmas', drop: ['cap'] });
  const folder = tempFiles(Object.fromEntries(files.map(({ name, content }) => [name, content])))('');
  return { folder, ...(await loadScenario(folder)) };
}

export function inOwnRunner({ folder, profiles }, games, script = 'own_runner.py') {
  const input = games.map(({ league, nSteps, parties }) => ({
    folder,
    league,
    nSteps,
    parties: parties.map((party, at) => ({ options: {}, seed: 0, profile: profiles[at].name, ...party })),
  }));
  const output = execFileSync(python, [path.join(HELPERS, script)], {
    input: JSON.stringify(input),
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return JSON.parse(output.trim().split('\n').at(-1));
}
