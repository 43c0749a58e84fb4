// The packed build in users' projects: without its optional peers, and with both ends of their ranges.
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { start, startRedis } from '../cli/src/commands/tournament.fixtures.ts';
import {
  ENTRY_POINTS,
  emptyFolder,
  JOB_OFFER,
  manifest,
  packInto,
  README_SCRIPT,
  ROOT,
  readPage,
} from './consumer.fixtures.ts';
import { node24 } from './node-24.fixtures.ts';

const NODES = { 'this Node': () => process.execPath, 'Node 24': node24 };
const COMMAND = 'node_modules/.bin/counteroffer';
const TOURNAMENT = ['tournament', JOB_OFFER, '--json', '--strategies'];

const example = (name) => path.join(ROOT, 'docs/examples', name);
const COMMANDS = [
  ['run', JOB_OFFER],
  ['analyze', JOB_OFFER],
  ['bench', JOB_OFFER, '--inverters', 'presorting'],
  ['tree', example('catering/client.yaml'), example('catering/offers.csv')],
  ['curve', example('catering/margins.csv')],
  ['world', '--days', '3'],
];

const peers = Object.entries(manifest.peerDependencies);
const OLDEST = peers.map(([name, range]) => `${name}@${/[\d.]+/.exec(range)[0]}`);
const NEWEST = peers.map(([name, range]) => `${name}@${range.split('|| ').at(-1)}`);
const OUR_TYPESCRIPT = `typescript@${manifest.devDependencies.typescript}`;

const moduleOf = (type = '') => `
  import { defineStrategy } from 'counteroffer';
  const greeting${type} = 'Hello';
  export default defineStrategy('mine', () => {
    console.log(greeting);
    return { propose: () => null, respond: () => 'accept' };
  });`;

const KIT_TEST = `
  import { alwaysAccept, negotiate, timeBased } from 'counteroffer';
  import { loadScenario } from 'counteroffer/scenarios';
  import { arbitraries, checkStrategy } from 'counteroffer/testing';
  import { matchers } from 'counteroffer/vitest';
  import * as fc from 'fast-check';
  import { expect, test } from 'vitest';

  expect.extend(matchers);

  test('laws', () => {
    checkStrategy(timeBased(), { runs: 20 });
    expect(() => checkStrategy(alwaysAccept())).toThrow('irrational');
  }, 60_000);

  test('matchers', async () => {
    const { profiles } = await loadScenario(${JSON.stringify(JOB_OFFER)});
    const result = negotiate({ nSteps: 50, parties: profiles.map(({ ufun }) => ({ ufun, strategy: timeBased() })) });
    expect(result).toReachAgreement();
    await expect(Promise.resolve(result)).resolves.not.toEndWith('timedOut');
    expect(() => expect(result).toEndWith('timedOut')).toThrow('the session to end with');
  }, 60_000);

  test('arbitraries shrink, and print as code', async () => {
    const { histories, scenarios } = arbitraries(fc);
    const check = async () => fc.assert(fc.property(histories, scenarios, () => false), { seed: 1 });
    await expect(check()).rejects.toThrow(/const history = ..;.*Shrunk [1-9]/s);
  }, 60_000);`;

/** A retry must meet the same snapshot again. */
const MOVES_TEST = `
  import { timeBased } from 'counteroffer';
  import { matchers } from 'counteroffer/vitest';
  import { expect, test } from 'vitest';

  expect.extend(matchers);
  test('moves', { retry: 1 }, () => expect(timeBased({ curve: Number(process.env.CURVE) })).toMatchMoveSnapshot());`;

/** The kit's own type tests, which fail if a peer's types are lost, with the imports that a user would write. */
const KIT_TYPES = readPage('packages/testing/src/kit.test-d.ts')
  .replaceAll("'@counteroffer/", "'counteroffer/")
  .replace('./index.ts', 'counteroffer/testing')
  .replace('./vitest.ts', 'counteroffer/vitest');

const STRICT = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: false,
  module: 'nodenext',
  target: 'es2022',
  noEmit: true,
};

const packing = emptyFolder();
let tarball = '';
beforeAll(() => {
  tarball = packInto(packing);
});

function projectWith(node, ...packages) {
  const project = emptyFolder();
  beforeAll(() => {
    project.write('package.json', '{ "type": "module" }');
    project.write('mine.js', moduleOf());
    project.write('typed.ts', moduleOf(': string'));
    project.using(node()).run('npm', 'install', tarball, ...packages);
  });
  return project;
}

/** What the compiler says of every entry point, the README's script, a misspelt issue and any further files. */
function compile({ run, write }, types, ...files) {
  const imports = ENTRY_POINTS.map((entry, at) => `export * as entry${at} from '${entry}';`);
  write('consumer.ts', [README_SCRIPT, ...imports, '// @ts-expect-error', 'result.agreement?.prize;'].join('\n'));
  write('tsconfig.json', JSON.stringify({ compilerOptions: { ...STRICT, types }, files: ['consumer.ts', ...files] }));
  return run('node_modules/.bin/tsc');
}

describe('without the optional peers', () => {
  const project = projectWith(node24);

  describe.each(Object.entries(NODES))('on %s', (nodeName, node) => {
    const run = (...args) => project.using(node()).run(...args);
    const json = (...args) => JSON.parse(run(COMMAND, ...args));

    test("the README's script runs", () => {
      project.write('readme.js', `${README_SCRIPT}\nconsole.log(result.status);`);
      expect(run('node', 'readme.js')).toBe('agreement\n');
    });

    test('every entry point loads', () => {
      const load = 'if (Object.keys(await import(entry)).length) console.log(entry);';
      project.write('load.js', `for (const entry of ${JSON.stringify(ENTRY_POINTS)}) ${load}`);
      expect(run('node', 'load.js').trim().split('\n')).toEqual(ENTRY_POINTS);
    });

    test.each(COMMANDS)('%s gives a result', (...args) => {
      expect(json(...args, '--json')).toMatchObject({ version: 1 });
    });

    test('a converted scenario gives the same negotiation', () => {
      run(COMMAND, 'convert', JOB_OFFER, `${nodeName}.yaml`);
      expect(json('run', `${nodeName}.yaml`, '--json').offers).toEqual(json('run', JOB_OFFER, '--json').offers);
    });

    test.each(['./mine.js', './typed.ts'])('%s plays, and what it logs stays out of the results', (file) => {
      expect(json('run', JOB_OFFER, '--strategies', `linear,${file}`, '--json').status).toBe('agreement');
      const [here, apart] = ['0', '2'].map((workers) => json(...TOURNAMENT, `micro,${file}`, '--workers', workers));
      expect(apart.ranking.map(({ name }) => name)).toEqual(['micro', 'mine']);
      expect(apart.ranking).toEqual(here.ranking);
    });

    test('a program plays, and the hosts get as far as looking for their agent', () => {
      const party = `program:"${path.join(JOB_OFFER, '../party.py')}"`;
      expect(json(...TOURNAMENT, `micro,${party}`)).toMatchObject({ games: 4, faults: [] });
      const playing = (agent) => () => json('run', JOB_OFFER, '--strategies', agent);
      expect(playing('negolog:nowhere.Agent')).toThrow(/cannot find NegoLog|no module 'nowhere'/);
      expect(playing('genius:nowhere.Agent')).toThrow(/CLASSPATH/);
    });

    test('a worker asks for bullmq', async () => {
      const { url } = await startRedis();
      expect(() => run(COMMAND, 'worker', '--redis', url)).toThrow('error: Redis needs the package bullmq.');
    });
  });

  test.each([OUR_TYPESCRIPT, 'typescript@latest'])('the declarations compile with %s alone', (typescript) => {
    project.run('npm', 'install', typescript);
    expect(compile(project, [])).toBe('');
  });
});

describe.each([
  ['oldest', [...OLDEST, OUR_TYPESCRIPT, '@types/node@20'], ['this Node', 'Node 24']],
  ['newest', [...NEWEST, 'typescript@latest', '@types/node@24'], ['Node 24']],
])('with the %s peers', (_, packages, nodes) => {
  const project = projectWith(node24, ...packages);
  beforeAll(() => project.write('kit.test.ts', KIT_TEST));

  test('the types are strict and exact', () => {
    project.write('kit-types.ts', KIT_TYPES);
    expect(compile(project, ['node'], 'kit.test.ts', 'kit-types.ts')).toBe('');
  });

  describe.each(nodes)('on %s', (name) => {
    test('tests that use the kit pass', () => {
      const { run } = project.using(NODES[name]());
      expect(run('node_modules/.bin/vitest', 'run', '--no-color')).toMatch(/Tests +3 passed \(3\)/);
    });

    test("move snapshots follow vitest's ways", () => {
      const { shell, write } = project.using(NODES[name]());
      write('moves.test.js', MOVES_TEST);
      const vitest = (setting, flag = '') =>
        shell(`${setting} node_modules/.bin/vitest run moves --no-color ${flag} 2>&1`);
      try {
        expect(() => vitest('CI=1 CURVE=4')).toThrow('none is written in CI');
        expect(vitest('CURVE=4', '-u')).toContain('1 written');
        expect(() => vitest('CI=1 CURVE=5')).toThrow(/at step \d+\.\n +then: the strategy offers/);
        expect(vitest('CURVE=5', '-u')).toContain('1 updated');
      } finally {
        shell('rm -rf moves.test.js __snapshots__');
      }
    });

    test("a user's module gives the local result on Redis, and a worker ends without the server", async () => {
      const [{ run, options }, redis] = [project.using(NODES[name]()), await startRedis()];
      const url = `${redis.url}/2`;
      const worker = start(COMMAND, ['worker', '--redis', url, '--workers', 1, '--strategies', './mine.js'], options);
      await worker.says('Ready for games');
      const args = [...TOURNAMENT, 'micro,./mine.js', '--repetitions', '5'];
      const remote = await start(COMMAND, [...args, '--redis', url], options).finished;
      expect(remote).toMatchObject({ code: 0, out: run(COMMAND, ...args) });
      expect(redis.ask('info', 'keyspace').match(/db\d+/g)).toEqual(['db2']);

      process.kill(redis.pid, 'SIGSTOP');
      expect(await worker.kill('SIGINT')).toMatchObject({ code: 0 });
    });
  });
});

describe('with a bullmq outside the range', () => {
  const { run } = projectWith(NODES['this Node'], '--legacy-peer-deps', 'bullmq@4');

  test('a worker names the versions', async () => {
    const { url } = await startRedis();
    const majors = manifest.peerDependencies.bullmq.match(/(?<=\^)\d+/g).join(' or ');
    expect(() => run(COMMAND, 'worker', '--redis', url)).toThrow(`error: Redis needs bullmq ${majors}, but 4.`);
  });
});

describe('the tarball', () => {
  const tool = (name, ...args) => packing.run(path.join(ROOT, 'node_modules/.bin', name), tarball, ...args);

  test('passes publint', () => {
    expect(tool('publint', '--strict')).toContain('All good');
  });

  test('has types that resolve for ES modules and bundlers', () => {
    expect(() => tool('attw', '--profile', 'esm-only', '--no-definitely-typed')).not.toThrow();
  });
});
